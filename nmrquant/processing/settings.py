"""What the user may choose about processing, and the limits that turn a quality figure into a warning."""

from dataclasses import dataclass, field
from typing import Literal

from nmrquant.spectra import Matrix

PhaseChoice = Literal["auto", "stored", "none"] | tuple[float, float] | None
BaselineMethod = Literal["auto", "none", "linear", "arpls", "asls", "airpls", "snip"]
ReferenceChoice = Literal["auto", "TSP", "DSS", "glucose", "none"]
Reference = Literal["TSP", "DSS", "glucose", "landmarks", "manual", "none"]
Regions = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class QualityLimits:
    """A figure beyond its limit is marked `warning`."""

    # A well shimmed sample gives about 1 Hz; at 2 Hz the small couplings that identify compounds are lost.
    linewidth_hz: float = 2.0
    # If the tallest line is below this, few others reach the usual limit of quantification of 10.
    signal_to_noise: float = 100.0
    # 3 degrees moves the area within ten widths of a neighbouring line by several percent.
    phase_deg: float = 3.0
    # Depth of the lowest stretch of baseline below zero, in noise standard deviations.
    baseline_noise: float = 5.0
    # Residual water with more area than all the metabolites has tails that reach well beyond the excluded region.
    water_ratio: float = 1.0


@dataclass(frozen=True)
class ManualAxis:
    """Either `offset_ppm`, which is added to the file's axis, or a `line` to put at `ppm`."""

    offset_ppm: float | None = None
    # A compound, "tallest", or roughly where the line lies on the file's axis.
    line: str | float | None = None
    ppm: float | None = None


@dataclass(frozen=True)
class ProcessingSettings:
    """Everything that `process` does to one spectrum. The defaults need no knowledge of the sample."""

    # Exponential broadening of a FID. "stored" takes the operator's. A processed spectrum is never broadened.
    broadening_hz: float | Literal["stored"] = 0.3
    # A FID is padded to at least this multiple of its length. 2 keeps all of its information in the real part.
    zero_fill: int = 2
    # None is "auto", except that a processed spectrum is turned only if it is plainly out of phase.
    # Angles are TopSpin's PHC0 and PHC1.
    phase: PhaseChoice = None
    baseline: BaselineMethod = "auto"
    reference: ReferenceChoice = "auto"
    # The standard that the user says is in the tube. It settles what `reference="auto"` calls the line at 0 ppm.
    standard: Literal["TSP", "DSS"] | None = None
    # It takes the place of `reference`.
    manual_axis: ManualAxis | None = None
    # The kind of sample, which says what compounds the spectrum must show.
    matrix: Matrix = "mixture"
    # Plasma and serum: protein binds the standard and moves its line, so "auto" goes by glucose.
    protein_rich: bool = False
    # The excluded regions, on the referenced axis. A tall line in one steers neither phase nor baseline.
    exclude_ppm: Regions = ()
    remove_water: bool = False
    # Reference deconvolution: the standard's line, and with it every other, becomes a Lorentzian this wide.
    target_linewidth_hz: float | None = None
    # Divide by the number of scans, the receiver gain and the sweep width, where the files state them.
    scale_by_acquisition: bool = True
    limits: QualityLimits = field(default_factory=QualityLimits)
