"""The numbers in a row of one of BATMAN's tables. A bad cell raises ValueError."""

import math

# BATMAN takes this number, any lower one, and `n` as "not set".
UNSET = -50


def codes_in(row: dict[str, str]) -> list[int]:
    codes = numbers_in(row, "couple_code")
    if not codes or not all(code.is_integer() for code in codes):
        raise ValueError(f'couple_code is {row["couple_code"]!r}. Expected whole numbers, such as 0, 2 or "1,1".')
    return [int(code) for code in codes]


def area_in(row: dict[str, str]) -> float:
    area = number_in(row, "relative_intensity")
    if area is None or area <= 0:
        raise ValueError(f"relative_intensity is {row['relative_intensity']!r}. Give the multiplet's protons.")
    return area


def number_in(row: dict[str, str], column: str) -> float | None:
    values = numbers_in(row, column)
    if len(values) > 1:
        raise ValueError(f"{column} is {row[column]!r}. Expected one number, with a decimal point.")
    return values[0] if values and values[0] > UNSET else None


def numbers_in(row: dict[str, str], column: str) -> list[float]:
    """Commas separate the items of a list here, so a decimal comma cannot be allowed."""
    text = row[column].replace("\u2212", "-").strip(" ,")
    if text.lower() in ("", "n", "na"):
        return []
    try:
        values = [float(item) for item in text.split(",")]
    except ValueError:
        values = [math.nan]
    if not all(map(math.isfinite, values)):
        raise ValueError(f"{column} is {row[column]!r}. Expected numbers separated by commas, or n.")
    return values
