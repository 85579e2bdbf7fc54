"""A methods paragraph, from what ran."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from nmrquant import __version__
from nmrquant.fitting.mcmc.diagnostics import LARGEST_RHAT, LEAST_ESS
from nmrquant.pipeline.sheet import listed
from nmrquant.reporting.citations import REFERENCES
from nmrquant.reporting.comparison import LEAST_DETECTED
from nmrquant.stages.quantify.quantifier import standards_in
from nmrquant.stages.report.findings import UNASSIGNED_BIN_PPM, Findings
from nmrquant.stages.report.review import review_sentences

_REFERENCES = {"landmarks": "common metabolites", "manual": "a shift that was set by hand"}
_BASELINES = {"auto": "automatically, keeping broad signals", "linear": "with a straight line"}
_NORMALISATIONS = {
    "total": "their total area",
    "pqn": "their probabilistic quotient (Dieterle et al. 2006)",
    "reference": "the area of the reference",
}
_BINS = {
    "dynamic": "dynamic adaptive bins (Anderson et al. 2011)",
    "intelligent": "adaptive intelligent bins (De Meyer et al. 2008)",
    "gaussian": "Gaussian bins {width_ppm:g} ppm apart (Anderson et al. 2008)",
    "uniform": "uniform bins of {width_ppm:g} ppm",
    "file": "given bins",
}
_GIBBS = (
    "The joint assignment of signals to compounds was sampled by Gibbs sampling; estimates, 95% intervals and limits "
    "come from that posterior."
)
_STAGES = {
    "preprocess": "preprocessing",
    "bin": "binning",
    "deconvolve": "the fit",
    "quantify": "quantification",
    "pick": "peak picking",
}
_MAX_NAMES = 12
_SCALINGS = {"unit": "unit variance", "pareto": "Pareto scaling", "none": "centred only"}


def methods(found: Findings, analyses: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """The paragraph, and the references that it cites."""
    parts = {"preprocess": _processing, "bin": _bins, "deconvolve": _fit, "quantify": _quantities, "pick": _picks}
    sentences = [sentence for stage in found.artifacts for sentence in parts[stage](found)]
    sentences += _describe_exclusions(found)
    text = " ".join([f"Data were analysed with nmrquant {__version__}.", *sentences, *_statistics(found, analyses)])
    return {"methods": text, "references": [full for short, full in sorted(REFERENCES.items()) if short in text]}


def _processing(found: Findings) -> Iterator[str]:
    settings, acquisitions = found.config.preprocess, found.each("preprocess", "acquisition")
    facts = [
        f"{_and(f'{mhz:.0f}' for mhz in found.each('preprocess', 'mhz'))} MHz",
        *_span("{} K", (each["temperature_K"] for each in acquisitions), ".0f"),
        *_span("{} scans", (each["scans"] for each in acquisitions)),
        *filter(None, [_and(each["pulse_program"] for each in acquisitions)]),
    ]
    count, from_fid = len(found.samples), set(found.each("preprocess", "from_fid"))
    yield f"They comprised {count} ¹H NMR {'spectrum' if count == 1 else 'spectra'} ({'; '.join(facts)})."
    if True in from_fid:
        broadening = "the stored" if settings.broadening_hz == "stored" else f"{settings.broadening_hz:g} Hz of"
        filled = f", zero-filled {settings.zero_fill}-fold" if settings.zero_fill > 1 else ""
        yield f"FIDs were given {broadening} exponential broadening{filled}, transformed and {_phased(settings.phase)}."
    if False in from_fid:
        yield _describe_processed_spectra(found)
    if settings.baseline != "none":
        yield f"Baselines were corrected {_BASELINES.get(settings.baseline, f'by {settings.baseline} (pybaselines)')}."
    if settings.remove_water:
        yield "The residual water signal was subtracted."
    if references := _and(
        _REFERENCES.get(each, each) for each in found.each("preprocess", "reference") if each != "none"
    ):
        yield f"Shifts were referenced to {references}."
    if settings.target_linewidth_hz:
        yield f"Reference deconvolution aimed at lines of {settings.target_linewidth_hz:g} Hz."
    if excluded := found.config.excluded_ppm:
        yield f"The analysis left out {_and(f'{low:g}–{high:g}' for low, high in excluded)} ppm."


def _describe_processed_spectra(found: Findings) -> str:
    """By the angles that were applied: by default, a spectrum is phased again only if it is plainly out of phase."""
    records = zip(found.samples, found.each("preprocess", "from_fid"), found.each("preprocess", "quality"), strict=True)
    is_phased = {name: bool(row["phase0_deg"] or row["phase1_deg"]) for name, from_fid, row in records if not from_fid}
    names, method = [name for name in is_phased if is_phased[name]], _phased(found.config.preprocess.phase)
    if not names:
        return "Processed spectra were read with their stored phases."
    if len(names) == len(is_phased):
        return f"Processed spectra were {method}."
    return f"Of the processed spectra, {_count(names)} {method}, and the others kept their stored phases."


def _count(names: Sequence[str], noun: str = "") -> str:
    """Such as `2 samples (a, b) were`."""
    is_plural = len(names) > 1
    counted = f"{len(names)} {noun}{'s' * is_plural}" if noun else len(names)
    return f"{counted} ({listed(names, _MAX_NAMES)}) {'were' if is_plural else 'was'}"


def _describe_exclusions(found: Findings) -> Iterator[str]:
    for stage, artifact in found.artifacts.items():
        if names := [failure.sample for failure in artifact.failures if failure.stage == stage]:
            yield f"{_count(names, 'sample')} left out after failing in {_STAGES[stage]}."
    for soundness, outcome in (("unsound", "left out of all statistics"), ("accepted", "kept by choice")):
        pairs = zip(found.samples, found.verdicts, strict=True)
        if names := [name for name, verdict in pairs if verdict.soundness == soundness]:
            yield f"{_count(names, 'unsound sample')} {outcome}."


def _phased(phase: object) -> str:
    if isinstance(phase, tuple):
        return "phased by {:g}° and {:g}°".format(*phase)
    return {"stored": "given their stored phases", "none": "left unphased"}.get(str(phase), "phased automatically")


def _comparable(found: Findings) -> str:
    settings = found.config.preprocess
    steps = [
        settings.align == "rspa" and "recursive segment-wise alignment (Veselkov et al. 2009)",
        settings.normalise != "none" and f"division of the spectra by {_NORMALISATIONS[settings.normalise]}",
    ]
    return f", after {_and(steps)}" if any(steps) else ""


def _bins(found: Findings) -> Iterator[str]:
    settings, count = found.config.bin, len(found.artifacts["bin"].shared["ppm_low"])
    what = "The unassigned signal was" if settings.source == "unassigned" else "Spectra were"
    kind = _BINS[settings.method].format(width_ppm=settings.width_ppm)
    yield f"{what} integrated in {count} {kind}{_comparable(found)}."


def _fit(found: Findings) -> Iterator[str]:
    settings, shared = found.config.deconvolve, found.artifacts["deconvolve"].shared
    if found.by_region:
        yield (
            f"The areas of {len(shared['ppm_low'])} regions were found by localized deconvolution (Anderson et al. "
            f"2012), which fits Gaussian-Lorentzian peaks and a piecewise-linear baseline{_comparable(found)}."
        )
        if "pilots" in shared:
            yield (
                f"All spectra shared one set of peaks and one form of baseline, learned from {len(shared['pilots'])} "
                "of them; heights and small shifts were each spectrum's own."
            )
        return
    yield (
        f"Templates of {len(shared['metabolites'])} metabolites, simulated at the spectrometer's field, were fitted "
        "together with a wavelet model of unassigned signal, after Astle et al. 2012, and reported for "
        f"{settings.range_ppm[0]:g} to {settings.range_ppm[1]:g} ppm."
    )
    if found.artifacts["deconvolve"].provenance.inputs.get("deconvolve.priors"):
        yield "Priors for positions, widths and levels were loaded from an earlier study."
    elif shared.get("priors"):
        pilot_count = f"{len(shared['pilot_names'])} " if "pilot_names" in shared else ""
        yield f"Priors for positions, widths and levels were learned from {pilot_count}pilot spectra of the study."
    else:
        yield "Each spectrum was fitted on its own, under the library's priors."
    if settings.overrides:
        yield f"Multiplets placed or left out by hand: {_and(each.metabolite for each in settings.overrides)}."
    yield from _sampling(found) if found.is_sampled else _selection(found) if found.method == "bquant" else [_GIBBS]
    yield from review_sentences(found)


def _sampling(found: Findings) -> Iterator[str]:
    mcmc = found.config.deconvolve.mcmc
    chains = f"{mcmc.chains} Markov chain{'s' * (mcmc.chains > 1)}"
    tempered = f" at {len(mcmc.temperatures)} temperatures" if len(mcmc.temperatures) > 1 else ""
    start = "started from the fast fit" if mcmc.start == "fast" else "annealed from an empty model"
    priors = ", under that paper's priors," if mcmc.priors == "paper" else ""
    yield (
        f"Amounts, positions and widths were sampled{priors} by {chains}{tempered}, {start}, with {mcmc.burn_in} "
        f"iterations of burn-in and {mcmc.draws} draws in {mcmc.draws * mcmc.thin} iterations each."
    )
    if found.joins_replicates:
        yield "Replicate spectra shared their amounts."
    yield (
        "Estimates are posterior medians with 95% credible intervals; presence and detection limits are those of the "
        f"fast fit. Amounts with a split R-hat above {LARGEST_RHAT:g} or fewer than {LEAST_ESS:g} effective draws were "
        "flagged (Vehtari et al. 2021)."
    )


def _selection(found: Findings) -> Iterator[str]:
    bquant = found.config.deconvolve.bquant
    scope = "each group on its own" if any(found.design.groups) else "all spectra together"
    yield (
        "With the positions from that fit, metabolites were identified and quantified by Bayesian variable selection "
        f"in a linear mixed model (BQuant; Zheng et al. 2011), {scope}. At most {bquant.candidates_per_region} "
        f"candidates a region passed the screening, and {bquant.chains} Gibbs chains gave {bquant.draws} draws each."
    )


def _quantities(found: Findings) -> Iterator[str]:
    settings, standards = found.config.quantify, [each for each in standards_in(found.study).values() if each]
    if standards:
        level = "".join(_span(" at {} mM", (each.concentration_mM for each in standards)))
        if settings.standard and settings.standard.endogenous:
            level = " at each sample's known level"
        external = " in a separate spectrum (PULCON)" if settings.standard and settings.standard.external else ""
        yield f"Concentrations were calibrated against {_and(each.name for each in standards)}{level}{external}."
    else:
        yield "No concentration standard was used, so values are relative."
    dilutions = [each["dilution"] for each in found.each("quantify", "calibration") if each]
    if set(dilutions) != {1}:
        yield from _span("The dilution factor was {}.", dilutions)
    if settings.ratio_to:
        yield f"They were also expressed per mole of {settings.ratio_to}."
    if settings.corrections or settings.known_mixture:
        origin = "learned from a mixture of known content" if settings.known_mixture else "that were supplied"
        yield f"Values were multiplied by correction factors {origin}, for the compounds that had one."
    else:
        yield "Areas were not corrected for relaxation."
    shared = found.artifacts["quantify"].shared
    if count := len(shared.get("unknown_features", ())):
        subject = "1 recurring unknown multiplet was" if count == 1 else f"{count} recurring unknown multiplets were"
        yield f"In the signal that the templates left, {subject} measured in every sample."
    if signals := [each["signal"] for each in shared.get("broad_signals", ())]:
        yield f"The areas of broad signals were fitted to the signal that the templates left ({_and(signals)})."


def _picks(found: Findings) -> Iterator[str]:
    count, least = len(found.artifacts["pick"].samples), found.config.pick.min_probability
    yield (
        f"Peaks of the 2D {'spectrum' if count == 1 else 'spectra'} were picked by Bayesian model selection (Cheng "
        f"et al. 2014), and kept if their posterior probability was at least {least:g}. Probabilities of faint and "
        "overlapped peaks were calibrated on each plane (empirical Bayes). Peaks were classed as main, minor, side "
        "chain or artefact from their sizes, shifts and neighbours."
    )
    if found.config.pick.main_only:
        yield "Only the main ones were kept."


def _statistics(found: Findings, analyses: Sequence[dict[str, Any]]) -> Iterator[str]:
    def described(analysis: dict[str, Any]) -> str:
        name, facts = analysis["name"], [_SCALINGS[analysis["scaling"]]]
        if analysis["logarithmic"]:
            facts.insert(0, f"logarithms of those detected in {LEAST_DETECTED:.0%} of the samples or more")
        if name == "Unassigned signal":
            facts.insert(0, f"bins of {UNASSIGNED_BIN_PPM:g} ppm{_comparable(found)}")
        return f"{name[0].lower()}{name[1:]} ({'; '.join(facts)})"

    if analyses:
        yield f"Principal components were computed for {_and(map(described, analyses))}."
    if models := [model for analysis in analyses for model in analysis["opls"] if "q2" in model]:
        singly = {model["folds"] == model["subjects"] for model in models}
        scheme = " or ".join("leaving out one subject at a time" if each else "in ten folds" for each in sorted(singly))
        yield (
            "Groups were compared by OPLS-DA (Trygg and Wold 2002) with one predictive and one orthogonal component. "
            f"Q² was cross-validated {scheme}, with any replicates in one fold, and tested against "
            f"{found.config.report.permutations} permutations of the groups."
        )


def _and(names: Iterable[Any]) -> str:
    """The different ones, as `a, b and c`."""
    *others, last = list(dict.fromkeys(filter(None, names))) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def _span(pattern: str, numbers: Iterable[float | None], style: str = "g") -> Iterator[str]:
    """The pattern with the range of the numbers in it, if any is known."""
    if known := [number for number in numbers if number is not None]:
        yield pattern.format("–".join(dict.fromkeys(format(end, style) for end in (min(known), max(known)))))
