"""The tables of unknown features and of broad signals, from quantify.h5."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact, write_csv
from nmrquant.features.areas import Areas
from nmrquant.pipeline.stage import Export

# An artifact that was made from these inputs holds the areas. Those of release 0.1.0 and of other methods do not.
UNKNOWN_INPUT, BROAD_INPUT = "unknown features", "broad signals"
FEATURE_FILES = {
    "unknown_features.csv": "unknown-features",
    "unknown_areas.csv": "unknown-areas",
    "broad_signals.csv": "broad-signals",
}
FEATURE_STATUSES = ("no_data", "hidden", "found", "not_found")
# Of a broad signal's height. Beyond it the model does not describe the spectrum there.
POOR_MISFIT = 0.25
_UNFILTERED = "the files state no CPMG filter, and without one the area includes some protein"


def feature_exports(inputs: Mapping[str, Any]) -> dict[str, Export]:
    unknown = {"unknown-features": _features, "unknown-areas": _areas, "unknown-long": _measurements}
    return {
        **(unknown if UNKNOWN_INPUT in inputs else {}),
        **({"broad-signals": _broad_signals} if BROAD_INPUT in inputs else {}),
    }


def feature_rows(artifact: Artifact) -> list[dict[str, Any]]:
    """The rows of unknown_features.csv."""
    unit = artifact.shared["area_unit"]
    return [
        feature
        | {
            "ppm": round(feature["ppm"], 4),
            "spread_ppm": round(feature["spread_ppm"], 4),
            "couplings_hz": "; ".join(f"{hz:.1f}" for hz in feature["couplings_hz"]),
            "width_hz": round(feature["width_hz"], 1),
            "unit": unit,
            "partners": "; ".join(f"{name} ({correlation:.2f})" for name, correlation in feature["partners"]),
        }
        for feature in artifact.shared["unknown_features"]
    ]


def _features(artifact: Artifact, path: Path) -> None:
    shape = ("feature", "ppm", "spread_ppm", "multiplicity", "couplings_hz", "width_hz")
    header = (*shape, "samples", "median_area", "unit", "replicate_cv", "partners")
    write_csv(path, header, ([row[key] for key in header] for row in feature_rows(artifact)))


def _areas(artifact: Artifact, path: Path) -> None:
    """All numbers, so an unsound sample's cells are empty: no note would reach the program that reads them."""

    def row(name: str) -> tuple[object, ...]:
        record = artifact.sample(name)
        return name, *record["unknown_areas"][:, 0] * (np.nan if record["verdict"] == "unsound" else 1)

    write_csv(path, ("sample", *_feature_names(artifact)), map(row, artifact.samples))


def _measurements(artifact: Artifact, path: Path) -> None:
    names, unit = _feature_names(artifact), artifact.shared["area_unit"]

    def rows(sample: str) -> Iterator[tuple[object, ...]]:
        record = artifact.sample(sample)
        own, note = Areas(*record["unknown_areas"].T), record["note"]
        statuses = np.take(FEATURE_STATUSES, _classify_areas(own))
        for name, area, sd, ppm, status in zip(names, own.area, own.sd, own.ppm, statuses, strict=True):
            yield sample, name, area, sd, unit, ppm, status, note

    header = ("sample", "feature", "area", "sd", "unit", "ppm", "status", "note")
    write_csv(path, header, (row for sample in artifact.samples for row in rows(sample)))


def _classify_areas(areas: Areas) -> np.ndarray:
    """Indexes into FEATURE_STATUSES."""
    return np.select([np.isnan(areas.sd), np.isnan(areas.area), areas.is_found], [0, 1, 2], 3).astype(np.uint8)


def read_feature_values(artifact: Artifact | None, samples: Sequence[str]) -> dict[str, Any]:
    """The report's arrays of (samples, features). A sample that the artifact lacks has no data."""
    if artifact is None or not (features := artifact.shared.get("unknown_features")):
        return {}
    missing = np.full((len(features), len(Areas._fields)), np.nan)
    stacked = np.array([artifact.sample(name)["unknown_areas"] if name in artifact else missing for name in samples])
    areas = Areas(*np.moveaxis(stacked, 2, 0))
    return {
        "feature_area": areas.area,
        "feature_sd": areas.sd,
        "feature_ppm": areas.ppm,
        "feature_status": _classify_areas(areas),
        "feature_statuses": FEATURE_STATUSES,
    }


def _feature_names(artifact: Artifact) -> list[str]:
    return [feature["feature"] for feature in artifact.shared["unknown_features"]]


def _broad_signals(artifact: Artifact, path: Path) -> None:
    signals, unit = artifact.shared["broad_signals"], artifact.shared["area_unit"]

    def rows(sample: str) -> Iterator[tuple[object, ...]]:
        record = artifact.sample(sample)
        # The calibration's remark may be on what small molecules lose in a CPMG, which is far too little here.
        doubts = record["note"].removesuffix(record["remark"]).removesuffix("; ")
        remarks = [each for each in record["remark"].split("; ") if "CPMG filter" not in each]
        echo_s = record["echo_time_s"]
        filtered = f"what a CPMG filter of {1000 * echo_s:.0f} ms leaves of the signal" if echo_s else _UNFILTERED
        for signal, (area, misfit) in zip(signals, record["broad_areas"].tolist(), strict=True):
            note = "; ".join(filter(None, [doubts, _trouble(area, misfit), filtered, *remarks]))
            yield sample, signal["signal"], area, unit, signal["replicate_cv"], round(misfit, 3), note

    header = ("sample", "signal", "area", "unit", "replicate_cv", "misfit", "note")
    write_csv(path, header, (row for sample in artifact.samples for row in rows(sample)))


def _trouble(area: float, misfit: float) -> str:
    if np.isnan(area):
        return "its region is excluded, or outside deconvolve.range_ppm"
    return "" if misfit <= POOR_MISFIT else "the signal is absent or has another shape, so do not use this area"


def headline(artifact: Artifact | None) -> dict[str, Any]:
    """What the report shows: the features, the commonest and largest first, and each broad signal's median."""
    if artifact is None or "unknown_features" not in artifact.shared:
        return {}
    features = [row | {"column": column} for column, row in enumerate(feature_rows(artifact))]
    broad = artifact.shared.get("broad_signals", [])
    features.sort(key=lambda row: -np.nan_to_num(row["samples"] * row["median_area"]))
    records = map(artifact.sample, artifact.samples if broad else ())
    if areas := [record["broad_areas"][:, 0] for record in records if record["verdict"] != "unsound"]:
        medians = np.ma.median(np.ma.masked_invalid(areas), axis=0).filled(np.nan).tolist()
        broad = [signal | {"median_area": median} for signal, median in zip(broad, medians, strict=True)]
    unit = artifact.shared["area_unit"]
    return {"count": len(features), "features": features, "broad": broad if areas else [], "unit": unit}
