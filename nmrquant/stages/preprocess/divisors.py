"""What `preprocess.normalise` divides each spectrum by."""

from collections.abc import Callable, Mapping

import numpy as np

from nmrquant.artifacts import digest
from nmrquant.errors import DataError
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.study import Study
from nmrquant.processing import normalisation
from nmrquant.processing.axis import outside_regions, shift_axis
from nmrquant.processing.settings import Regions
from nmrquant.spectra import Spectrum
from nmrquant.stages.preprocess.records import ProcessedRecord

# The columns of the sample sheet that turn an area over the standard's into one of the undiluted sample.
SCALE_COLUMNS = ("dilution", "standard_mM")
# A smaller loss of range than this, as from the rounding of an export's limits, is not reported.
MIN_REPORTED_LOSS_PPM = 0.2

Records = Mapping[str, ProcessedRecord]


def digest_reference_inputs(study: Study) -> str | None:
    """What `normalise: reference` reads from the sample sheet. No later stage may ignore it, as samples can fail."""
    if study.config.preprocess.normalise != "reference":
        return None
    columns = [column.lower() for column in SCALE_COLUMNS if column.lower() in study.sheet.filled_columns]
    return digest({column: [study.sheet.row(each.name).get(column) for each in study.sources] for column in columns})


def compute_divisors(job: Job, records: Records, offsets_ppm: Mapping[str, float]) -> dict[str, float]:
    """The divisor of each sample that has one. The others are recorded as failed."""
    method, divisors = job.config.preprocess.normalise, {}
    if method == "none":
        return dict.fromkeys(records, 1.0)
    compute_divisor = (
        (lambda name: _compute_reference_divisor(job.study, name, records[name]))
        if method == "reference"
        else _prepare_area_divisors(job, records, offsets_ppm)
    )
    for name in records:
        try:
            divisors[name] = compute_divisor(name)
        except DataError as error:
            job.fail(name, str(error))
    job.require_survivors(len(divisors))
    return divisors


def _compute_reference_divisor(study: Study, name: str, record: ProcessedRecord) -> float:
    bearings, spectrum = record.described["bearings"], record.spectrum()
    if np.isnan(bearings.standard_ppm) or bearings.is_standard_bound:
        cause = "the standard is bound to protein" if bearings.is_standard_bound else "no TSP or DSS line was found"
        raise DataError(f"cannot normalise to the standard: {cause}. Set `preprocess.normalise` to pqn or total.")
    low_ppm, high_ppm = bearings.standard_ppm + np.array(normalisation.STANDARD_RANGE_PPM)
    divisor = normalisation.reference_area(spectrum.ppm, spectrum.real, (low_ppm, high_ppm))
    for column in SCALE_COLUMNS:
        study.sheet.require_cell(name, column)
        divisor /= study.sheet.get_number(name, column) or 1.0
    return divisor


def _prepare_area_divisors(job: Job, records: Records, offsets_ppm: Mapping[str, float]) -> Callable[[str], float]:
    """For `total` and `pqn`, which must count the same regions in every spectrum."""
    unsound = {name for name, record in records.items() if record.is_damaged}

    def load_spectrum(name: str) -> Spectrum:
        return shift_axis(records[name].spectrum(), offsets_ppm[name])

    # The zeros of a thresholded spectrum are no gaps that the others should lose.
    gaps = {name: normalisation.find_gaps(load_spectrum(name), name not in unsound) for name in records}
    exclude_ppm, spectra = (*job.config.excluded_ppm, *_merge_gaps(job, gaps)), map(load_spectrum, records)
    areas = np.array([normalisation.integrate_quotient_bins(each.ppm, each.real, exclude_ppm) for each in spectra])
    divisors, what = areas.sum(axis=1), "total area"
    if job.config.preprocess.normalise == "pqn" and (divisors > 0).any():
        is_sound = (divisors > 0) & [name not in unsound for name in records]
        is_reference = is_sound if is_sound.any() else divisors > 0
        divisors, what = normalisation.compute_probabilistic_quotients(areas, is_reference), "median quotient"
    by_name = dict(zip(records, divisors, strict=True))
    return lambda name: normalisation.require_positive(by_name[name], what)


def _merge_gaps(job: Job, gaps: Mapping[str, Regions]) -> Regions:
    """The regions that some spectrum lacks. A loss of range is noted."""
    grid_ppm, step_ppm = np.linspace(*normalisation.METABOLITE_RANGE_PPM, 10_000, retstep=True)
    is_counted = outside_regions(grid_ppm, job.config.excluded_ppm)
    is_covered = {name: is_counted & outside_regions(grid_ppm, own) for name, own in gaps.items()}
    is_common = np.all(list(is_covered.values()), axis=0)
    widths_ppm = {name: mask.sum() * step_ppm for name, mask in is_covered.items()}
    widest_ppm = max(widths_ppm.values())
    if widest_ppm and not is_common.any():
        raise DataError("preprocess.normalise: the spectra have no range in common. Run them in separate configs.")
    if widest_ppm - is_common.sum() * step_ppm > MIN_REPORTED_LOSS_PPM:
        narrowest = min(widths_ppm, key=widths_ppm.__getitem__)
        job.note(
            f"Normalisation counts the {is_common.sum() * step_ppm:.1f} ppm that all spectra have, of up to "
            f"{widest_ppm:.1f}. The narrowest is {narrowest}."
        )
    # Merged, since every region costs a pass over every spectrum.
    merged: list[tuple[float, float]] = []
    for low_ppm, high_ppm in sorted(gap for own in gaps.values() for gap in own):
        if merged and low_ppm <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(merged[-1][1], high_ppm)
        else:
            merged.append((low_ppm, high_ppm))
    return tuple(merged)
