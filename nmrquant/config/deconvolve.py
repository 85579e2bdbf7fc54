"""The `deconvolve` section."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag, model_validator

from nmrquant.config.bquant import BQuantSection
from nmrquant.config.mcmc import PAPER_SHIFT_LIMIT_PPM, McmcSection
from nmrquant.config.methods import MethodSection
from nmrquant.config.section import ConfigPath, PpmRange, Section, spelled_as


def _list_or_file(value: Any) -> str:
    return "<list>" if isinstance(value, list | tuple) else "<file>"


# Names, or the path of a file that lists them.
Names = Annotated[
    Annotated[tuple[str, ...], Tag("<list>")] | Annotated[ConfigPath, Tag("<file>")], Discriminator(_list_or_file)
]
Samples = Annotated[
    Annotated[tuple[Annotated[str, Field(coerce_numbers_to_str=True)], ...], Tag("<list>")]
    | Annotated[ConfigPath, Tag("<file>")],
    Discriminator(_list_or_file),
]
Accepted = Annotated[
    Annotated[tuple[Annotated[str, Field(coerce_numbers_to_str=True)], ...], Tag("<list>")]
    | Annotated[Literal["all"], Tag("<file>")],
    Discriminator(_list_or_file),
]


class OverrideSection(Section):
    """A user's word on one multiplet, which is named by its library shift."""

    metabolite: str = Field(description="The compound, by any of its names.")
    library_ppm: float = Field(description="The multiplet, by its shift in `nmrquant library show` to within 0.03 ppm.")
    sample: Annotated[str, Field(coerce_numbers_to_str=True)] | None = Field(
        None, description="For that sample alone. It is applied after the overrides for all."
    )
    position_ppm: float | None = Field(
        None, description="Where it lies on the sample's axis: within 0.002 ppm, unless `limit_ppm` is given."
    )
    limit_ppm: float | None = Field(None, gt=0, le=1, description="How far it may move.")
    include: bool = Field(True, description="`false` leaves it out of the fit. Its signal then counts as unknown.")

    @model_validator(mode="after")
    def _changes_something(self) -> OverrideSection:
        if self.position_ppm is None and self.limit_ppm is None and self.include:
            raise ValueError("give position_ppm, limit_ppm or `include: false`")
        if not self.include and (self.position_ppm is not None or self.limit_ppm is not None):
            raise ValueError("a multiplet with `include: false` has no position or limit. Remove one or the other")
        return self


class RegionSection(Section):
    range_ppm: PpmRange = Field(description="Peaks centred here belong to the region.")
    name: Annotated[str, Field(coerce_numbers_to_str=True, pattern=r"\S")] | None = Field(
        None, description="Its name in the results."
    )
    protons: float | None = Field(
        None, gt=0, description="How many protons its signal stands for. With a standard, this gives a concentration."
    )


def _word_or_number(value: Any) -> str:
    return "<word>" if isinstance(value, str) else "<number>"


# Regions, or the path of a table of them.
Regions = Annotated[
    Annotated[tuple[RegionSection, ...], Tag("<list>")] | Annotated[ConfigPath, Tag("<file>")],
    Discriminator(_list_or_file),
]
Buffer = Annotated[
    Annotated[Literal["auto"], Tag("<word>")] | Annotated[float, Field(ge=0, le=1), Tag("<number>")],
    Discriminator(_word_or_number),
]


class DeconvolveSection(MethodSection):
    method: Literal["batman", "bquant", "localized"] = Field("batman", description="How the spectra are taken apart.")
    inference: Literal["fast", "mcmc"] = Field(
        "fast", description="`fast` samples the assignments; `mcmc` then runs BATMAN's sampler, and takes longer."
    )
    metabolites: Names | None = Field(
        None, description="The rows, in your spelling of any synonym. Except for `mixture`, the panel is still fitted."
    )
    extra_metabolites: Names = Field((), description="Added to the panel.")
    whole_library: bool = Field(False, description="Also offer every other compound of the library, as a rare one.")
    search_library: bool = Field(
        True,
        description="The fast fit offers the rest of the library what the panel leaves. Plain finds get rows, "
        "unless `metabolites` is given.",
    )
    solvent: Annotated[Literal["auto", "H2O", "D2O"], spelled_as("auto", "H2O", "D2O")] = Field(
        "auto",
        description="In `D2O`, exchangeable protons and their couplings are left out. `auto` believes a file that "
        "names D2O if the matrix is `extract` or `mixture`.",
    )
    range_ppm: PpmRange = Field(
        (0.5, 9.5),
        description="What is reported, or for `mixture` fitted. For `localized`, the bins whose middle lies here.",
    )
    shift_limit_ppm: float | None = Field(
        None,
        gt=0,
        le=1,
        description="Replaces every multiplet's own limit on its distance from the expected place. Its prior spread "
        "becomes a third of this, up to 0.015 ppm.",
    )
    share_shifts: bool = Field(True, description="With three spectra or more, the cohort sets each sample's priors.")
    learn_from: Samples | None = Field(
        None,
        description="The samples among which the pilots are chosen: a list, or a table with a `sample` column. Left "
        "out, all. With it, added spectra leave the earlier fits as they are.",
    )
    priors: ConfigPath | None = Field(
        None,
        description="An earlier cohort's priors, from `export --format priors`. No pilots are fitted, and a sample's "
        "numbers do not depend on its batch.",
    )
    overrides: tuple[OverrideSection, ...] = Field((), description="Your word on single multiplets.")
    corrections: ConfigPath | None = Field(
        None,
        description="The file that [`nmrquant review`](review.md) writes. Left out, `NAME.corrections.yaml` beside "
        "`NAME.yaml`, or else [the review of the same spectra](review.md#the-file); `null` applies none.",
    )
    accept_unsound: Accepted = Field(
        (),
        description="Overrules the [verdict](verdict.md): these samples, or `all`, keep their statuses and may be "
        "pilots, whatever speaks against them. The cause stays in `note`.",
    )
    regions: Regions | None = Field(
        None,
        description="Replaces the bins, or for `bquant` the whole range. Regions may overlap; a table may have `name` "
        "and `protons` columns.",
    )
    extra_regions: Regions = Field((), description="As `regions`, added after the others.")
    share_peaks: bool | None = Field(
        None,
        description="Whether three spectra or more share one set of peaks and a form of baseline. Left out, they do "
        "unless `buffer_ppm` is a number.",
    )
    buffer_ppm: Buffer = Field(
        "auto", description="A number fits each spectrum alone, with this much on each side of a region."
    )
    baseline: Literal["free", "positive"] = Field("free", description="`positive` keeps it at or above zero.")
    widest_peak_hz: float | None = Field(
        None,
        ge=1,
        le=200,
        description="Left out, 10 or five line widths, whichever is more. The baseline's knots are twice this apart.",
    )
    mcmc: McmcSection = Field(McmcSection(), description="The sampler of `inference: mcmc`.")
    bquant: BQuantSection = Field(BQuantSection(), description="The screening and the sampler of `method: bquant`.")

    methods_of = {
        **dict.fromkeys(("metabolites", "extra_metabolites", "whole_library", "corrections"), ("batman", "bquant")),
        **dict.fromkeys(("inference", "mcmc", "search_library"), ("batman",)),
        "bquant": ("bquant",),
        "regions": ("localized", "bquant"),
        **dict.fromkeys(("shift_limit_ppm", "share_shifts", "priors", "solvent", "overrides"), ("batman", "bquant")),
        **dict.fromkeys(("extra_regions", "share_peaks", "buffer_ppm", "baseline", "widest_peak_hz"), ("localized",)),
    }

    def applies(self, key: str) -> bool:
        return super().applies(key) and (key != "mcmc" or self.inference == "mcmc")

    @model_validator(mode="before")
    @classmethod
    def _sampler_settings(cls, raw: Any) -> Any:
        if not isinstance(raw, dict) or "mcmc" not in raw:
            return raw
        mcmc = {} if raw["mcmc"] is None else raw["mcmc"]
        if raw.get("method", "batman") == "batman" and raw.get("inference", "fast") == "fast":
            raise ValueError("the inference is fast, but mcmc is for `inference: mcmc`. Remove it, or add that line")
        paper = isinstance(mcmc, dict) and mcmc.get("priors") == "paper" and raw.get("shift_limit_ppm") is None
        return raw | {"mcmc": mcmc} | ({"shift_limit_ppm": PAPER_SHIFT_LIMIT_PPM} if paper else {})

    @model_validator(mode="after")
    def _range_chooses_bins(self) -> DeconvolveSection:
        ranged = self.range_ppm != type(self).model_fields["range_ppm"].default
        if self.method == "localized" and self.regions is not None and ranged:
            raise ValueError("range_ppm chooses among the bins, which `regions` replaces. Remove one of the two")
        return self

    @model_validator(mode="after")
    def _priors_replace_pilots(self) -> DeconvolveSection:
        if self.priors and self.learn_from is not None:
            raise ValueError(
                "with saved priors no pilots are fitted, so learn_from does nothing. Remove one of the two"
            )
        return self

    @property
    def joins_replicates(self) -> bool:
        return (self.method, self.inference) == ("batman", "mcmc") and self.mcmc.join_replicates

    @property
    def is_correctable(self) -> bool:
        return (self.method, self.inference) == ("batman", "fast")

    @model_validator(mode="after")
    def _shared_peaks_have_no_buffer(self) -> DeconvolveSection:
        if self.share_peaks and self.buffer_ppm != "auto":
            raise ValueError("a fixed buffer_ppm fits each spectrum alone, so no peaks are shared. Remove one of them")
        return self
