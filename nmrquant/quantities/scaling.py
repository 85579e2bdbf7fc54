"""Carry an estimate and its interval into another unit, and hold them to what their status promises."""

from math import hypot, isfinite, nan

from nmrquant.fitting.template.results import NOT_OBSERVABLE, Verdict
from nmrquant.quantities.calibration import NORMAL_95

MMOL_PER_MOL = 1000.0


def scaled(verdict: Verdict, factor: float, relative_sd: float) -> Verdict:
    """Multiply by a factor whose own uncertainty widens each side of the interval."""
    amount, doubt = verdict.amount, NORMAL_95 * relative_sd * verdict.amount
    lower = amount - min(hypot(amount - verdict.lower, doubt), amount)
    upper = amount + hypot(verdict.upper - amount, doubt)
    return verdict._replace(
        amount=amount * factor, lower=lower * factor, upper=upper * factor, lod=verdict.lod * factor
    )


def widened(verdict: Verdict, factor: float, relative_sd: float) -> Verdict:
    """Stretch each side of the interval by a factor, and then add an uncertainty that all values share."""
    amount = verdict.amount
    lower, upper = max(amount - factor * (amount - verdict.lower), 0.0), amount + factor * (verdict.upper - amount)
    return scaled(verdict._replace(lower=lower, upper=upper), 1.0, relative_sd)


def consistent(verdict: Verdict) -> Verdict:
    """Finite, with 0 <= lower <= amount <= upper and a positive limit. `detected` needs an interval above zero."""
    amount, lower, upper, lod = verdict[:4]
    if verdict.status == "not_observable" or not all(map(isfinite, (amount, lower, upper, lod))) or lod <= 0:
        return NOT_OBSERVABLE
    held = verdict._replace(amount=max(amount, 0.0), lower=max(min(lower, amount), 0.0), upper=max(upper, amount, 0.0))
    is_disordered = lower > upper or upper < 0
    return unclaimed(held) if is_disordered or (held.status == "detected" and held.lower == 0) else held


def unclaimed(verdict: Verdict) -> Verdict:
    return verdict._replace(status="ambiguous") if verdict.status in ("detected", "below_lod") else verdict


def ratio(verdict: Verdict, denominator: Verdict) -> tuple[float, float, float]:
    """In mmol per mol, with its interval. The standard cancels, so both come as fitted."""
    if denominator.status != "detected" or not denominator.amount > 0:
        return nan, nan, nan
    if verdict is denominator:
        return MMOL_PER_MOL, MMOL_PER_MOL, MMOL_PER_MOL
    relative_sd = (denominator.upper - denominator.lower) / (2 * NORMAL_95 * denominator.amount)
    return scaled(verdict, MMOL_PER_MOL / denominator.amount, relative_sd)[:3]
