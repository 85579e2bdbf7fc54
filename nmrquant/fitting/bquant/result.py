"""A sample's fit, with the group's answers in place of the search's."""

from dataclasses import fields, replace

import numpy as np

from nmrquant.binning import Bins
from nmrquant.fitting.bquant.reduction import inside
from nmrquant.fitting.bquant.selection import IDENTIFIED
from nmrquant.fitting.bquant.shifts import Profiles
from nmrquant.fitting.template.curves import SATELLITE, FittedLines
from nmrquant.fitting.template.results import NOT_OBSERVABLE, Finding, SampleFit, Verdict
from nmrquant.spectra import Mask


def revised_fit(search: SampleFit, profiles: Profiles, verdicts: dict[int, Verdict], cells: Bins) -> SampleFit:
    """`verdicts` are those of the sampled candidates, and `cells` what was fitted."""
    counts = [len(finding.library_ppm) for finding in search.findings]
    owners, amounts, findings = np.repeat(np.arange(len(counts)), counts), np.zeros(len(counts)), []
    for candidate, finding in enumerate(search.findings):
        own = owners == candidate
        places = np.where(np.isnan(profiles.fitted_ppm[own]), finding.library_ppm, profiles.fitted_ppm[own])
        seen = inside(places, cells)
        if candidate in verdicts:
            verdict = _with_hidden(verdicts[candidate], finding.verdict)
            amounts[candidate] = np.nan_to_num(verdict.amount)
        else:
            verdict = _screened_out(finding.verdict) if seen.any() else NOT_OBSERVABLE
        findings.append(_finding(finding, verdict, profiles, own, drawn=amounts[candidate] > 0))
    lines = replace(profiles.lines, owner=owners[profiles.lines.owner])
    lines, satellites = replace(lines, area=lines.area * amounts[lines.owner]), search.lines.owned_by(SATELLITE)
    joined = (np.r_[getattr(lines, f.name)[lines.area > 0], getattr(satellites, f.name)] for f in fields(FittedLines))
    return replace(search, findings=tuple(findings), lines=FittedLines(*joined))


def _with_hidden(verdict: Verdict, search: Verdict) -> Verdict:
    """The sampler looked in one place. What the search could have overlooked elsewhere still bounds the amount."""
    if verdict.status != "below_lod":
        return verdict
    return verdict._replace(upper=np.fmax(verdict.upper, search.upper), lod=np.fmax(verdict.lod, search.lod))


def _screened_out(verdict: Verdict) -> Verdict:
    """The search's own word, but nothing is detected that the group does not bear out."""
    if verdict.status == "not_observable":
        return verdict
    status = "ambiguous" if verdict.status == "detected" else verdict.status
    return verdict._replace(lower=0.0, probability=min(verdict.probability, IDENTIFIED / 2), status=status)


def _finding(search: Finding, verdict: Verdict, profiles: Profiles, own: Mask, drawn: bool) -> Finding:
    fitted_ppm, log_response, lorentzian_hz = (
        np.where(drawn, values[own], np.nan)
        for values in (profiles.fitted_ppm, profiles.log_response, profiles.lorentzian_hz)
    )
    return replace(
        search, verdict=verdict, fitted_ppm=fitted_ppm, log_response=log_response, lorentzian_hz=lorentzian_hz
    )
