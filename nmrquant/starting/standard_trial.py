"""Try a study's standard before any fit: in a few spectra, and in what the files of the rest state."""

from dataclasses import dataclass, field, replace

import numpy as np

from nmrquant.errors import DataError
from nmrquant.fitting.template.reference import LEAST_SIGNAL_TO_NOISE, confirmed, measure_reference
from nmrquant.library.multiplicity import main_group
from nmrquant.pipeline.preprocessed import region_mask
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.survey import Seen, Survey, seen_in
from nmrquant.processing import process
from nmrquant.quantities import calibration
from nmrquant.quantities.calibration import Calibration
from nmrquant.quantities.external import Measurement, transferred
from nmrquant.readers import Source, read
from nmrquant.spectra import Mask, Spectrum
from nmrquant.stages.preprocess.stage import manual_axis, processing_settings
from nmrquant.stages.quantify.quantifier import standards_in
from nmrquant.stages.quantify.standards import SampleStandard, find_missing_cells, stated_settings

SPECTRA_PROCESSED = 3
# How far from the library's shift a compound's main signal is looked for.
SEARCH_PPM = 0.06
_UNIT_SCALE = Calibration(1.0, 0.0)


@dataclass
class Trial:
    """By sample: why the standard will fail, or else what its results will be noted with, which may be nothing."""

    failures: dict[str, str] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.failures) + len(self.notes)


def try_standard(study: Study, found: Survey) -> Trial:
    """Empty if there is no standard. Raises DataError for an external standard that cannot be used."""
    standards, trial = standards_in(study), Trial(failures=find_missing_cells(study))
    sources, stated = {source.name: source for source in study.sources}, study.config.quantify.standard
    external = _external(study, sources[stated.external]) if stated and stated.external is not None else None
    names = [name for name in found.seen if name not in trial.failures]
    processed = {names[round(place)] for place in np.linspace(0, len(names) - 1, SPECTRA_PROCESSED)} if names else set()
    for name in names:
        standard, seen = standards.get(name), found.seen[name]
        try:
            if external and stated:
                # The standard's own spectrum would pass, and hide that no sample does.
                if name == stated.external and len(names) > 1:
                    continue
                measured = transferred(*external, _measurement(study, sources[name], seen), stated.assume_equal)
            elif standard and standard.concentration_mM is None:
                measured = calibration.from_eretic_factor(seen.acquisition)
            elif standard and name in processed:
                measured = _measured(study, sources[name], standard)
            else:
                continue
        except DataError as error:
            trial.failures[name] = str(error)
            continue
        echo_s, corrected = (
            seen.acquisition.echo_time_s,
            study.config.quantify.corrections or study.config.quantify.known_mixture,
        )
        loss = f"values are {calibration.t2_note(echo_s)}" if echo_s and not corrected else ""
        trial.notes[name] = "; ".join(filter(None, (measured.note, loss)))
    return trial


def _external(study: Study, source: Source) -> tuple[Calibration, Measurement]:
    standard = standards_in(study)[source.name]
    try:
        seen = seen_in(read(source, study.config.input.mhz))
        return _measured(study, source, standard) if standard else _UNIT_SCALE, _measurement(study, source, seen)
    except DataError as error:
        raise DataError(f"The external standard {source.name} cannot be used: {error}") from None


def _measurement(study: Study, source: Source, seen: Seen) -> Measurement:
    return Measurement(seen.acquisition, seen.mhz, source.format, seen.from_fid, stated_settings(study, source.name))


def _measured(study: Study, source: Source, standard: SampleStandard) -> Calibration:
    config = study.config
    data = read(source, config.input.mhz)
    if standard.concentration_mM is None:
        return calibration.from_eretic_factor(data.acquisition)
    processed = process(data, replace(processing_settings(config), manual_axis=manual_axis(config, source.name)))
    spectrum, noise = processed.spectrum, processed.noise
    usable = ~region_mask(spectrum.ppm, (*config.excluded_ppm, *spectrum.missing_ppm))
    if standard.kind == "eretic":
        at_ppm = config.quantify.standard.ppm if config.quantify.standard else None
        return calibration.from_eretic_peak(spectrum, noise, at_ppm, standard.concentration_mM)
    if standard.kind == "singlet":
        peak = confirmed(measure_reference(spectrum, usable, noise), processed.bearings.standard_ppm)
        return calibration.from_reference_peak(standard.name, peak, standard.concentration_mM)
    return _compound_seen(study, standard.name, spectrum, usable, noise)


def _compound_seen(study: Study, name: str, spectrum: Spectrum, usable: Mask, noise: float) -> Calibration:
    """Only the fit can measure a compound. This asks whether anything stands where its signals belong."""
    compound, (low, high) = study.library.find(name), study.config.deconvolve.range_ppm
    fitted = usable & (spectrum.ppm >= low) & (spectrum.ppm <= high)
    windows = (fitted & (np.abs(spectrum.ppm - group.shift_ppm) < SEARCH_PPM) for group in compound.groups.values())
    heights = [np.ptp(spectrum.real[window]) for window in windows if window.any()]
    at_ppm = main_group(compound).shift_ppm
    if not heights:
        raise DataError(
            f"the standard, {name} ({at_ppm:.2f} ppm), has no signal in what is fitted. Check deconvolve.range_ppm and "
            "preprocess.exclude_ppm."
        )
    if max(heights) < LEAST_SIGNAL_TO_NOISE / 2 * noise:
        raise DataError(
            f"nothing stands above the noise where {name} belongs ({at_ppm:.2f} ppm). Check quantify.standard."
        )
    return _UNIT_SCALE
