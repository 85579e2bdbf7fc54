"""One entry of the template library, as it stands in its YAML file."""

from collections import Counter
from math import prod
from typing import Annotated, Any, Final, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator

from nmrquant.spectra import Matrix

REFERENCE_PH = 7.4
# Library shifts have DSS at 0. With TSP at 0 instead, every signal lies this much higher.
TSP_OFFSET_PPM = 0.0160
MOST_FIRST_ORDER_LINES = 10**6
# Version 2 only adds fields, so a file of version 1 is read as it stands.
FORMAT_VERSION: Final = 2

Evidence = Literal["pure_spectrum", "real_samples", "tabulated", "recalled", "ungraded"]
# What an entry's positions and patterns rest on, from the best grade down.
EVIDENCE_MEANINGS: dict[Evidence, str] = {
    "pure_spectrum": "matches a measured spectrum of the pure compound",
    "real_samples": "seen in real samples and assigned by its pattern, but not matched to a pure spectrum",
    "tabulated": "from a published table or a fit, completed by recall, and not confirmed whole on any spectrum",
    "recalled": "recalled by a language model and not checked against a source",
    "ungraded": "an entry of your own that states no grade",
}


def _not_boolean(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("expected a number, not yes or no")
    return value


Number = Annotated[float, BeforeValidator(_not_boolean)]
Count = Annotated[int, BeforeValidator(_not_boolean), Field(ge=1, le=64)]
Hertz = Annotated[Number, Field(ge=-5000, le=5000)]


class Entry(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True)


class Titration(Entry):
    """One protonation step, as a group's shift sees it."""

    pka: Number = Field(ge=-5, le=20)
    acid_minus_base_ppm: Number
    # The change of the pKa when the ionic strength doubles from that of a biofluid, 0.15 M.
    pka_per_salt: Number = 0.0


class InMatrix(Entry):
    """How a group differs in one kind of sample."""

    offset_ppm: Number = 0.0
    spread_ppm: Number | None = Field(None, gt=0)
    width_hz: Number | None = Field(None, ge=0)


class Group(Entry):
    """Protons that share one chemical shift, and so give one multiplet."""

    # DSS scale, at REFERENCE_PH.
    shift_ppm: Number = Field(ge=-5, le=20)
    # Label to count of magnetically equivalent protons: {H3: 3} is a methyl, {H2: 1, H6: 1} half of an AA'BB'.
    spins: dict[str, Count] = Field(min_length=1)
    # Share of the molecules that hold this group: an anomer's or a rotamer's mole fraction.
    weight: Number = Field(1.0, gt=0)
    # Standard deviation of the position between studies and samples, once pH is accounted for.
    spread_ppm: Number = Field(0.003, gt=0)
    # Lorentzian width beyond that of the reference peak.
    width_hz: Number = Field(0.3, ge=0)
    # Share of the nominal area that is seen in H2O under presaturation, and its relative uncertainty.
    response: Number = Field(1.0, gt=0)
    response_spread: Number = Field(0.05, gt=0)
    # Bound to N or O: in D2O the group is gone, and its couplings with it.
    exchangeable: bool = False
    titration: tuple[Titration, ...] = ()
    matrices: dict[Matrix, InMatrix] = Field(default_factory=dict)
    # Where there is no spin system: first-order (partners, J in Hz), or measured (offset in Hz, share of the area).
    splittings: tuple[tuple[Count, Hertz], ...] = ()
    lines: tuple[tuple[Hertz, Annotated[Number, Field(gt=0)]], ...] = ()

    @model_validator(mode="after")
    def _has_one_pattern(self) -> Self:
        if self.lines and self.splittings:
            raise ValueError("give `lines` or `splittings`, not both")
        if prod(partners + 1 for partners, _ in self.splittings) > MOST_FIRST_ORDER_LINES:
            raise ValueError("`splittings` gives too many lines; leave out the smallest")
        return self

    @property
    def protons(self) -> float:
        return self.weight * sum(self.spins.values())

    def shift_at(self, ph: float, salt: float = 0.0) -> float:
        """The shift at another pH, by Henderson-Hasselbalch. `salt` counts doublings of the ionic strength."""
        return self.shift_ppm + sum(
            step.acid_minus_base_ppm
            * (_protonated(step.pka + salt * step.pka_per_salt, ph) - _protonated(step.pka, REFERENCE_PH))
            for step in self.titration
        )


def _protonated(pka: float, ph: float) -> float:
    return 1 / (1 + 10 ** (ph - pka))


class Compound(Entry):
    format_version: Literal[1, 2] = FORMAT_VERSION
    name: str
    synonyms: tuple[str, ...] = ()
    formula: str | None = None
    mass_g_mol: Number | None = Field(None, gt=0)
    # `other_hmdb` holds further accessions, separated by spaces: secondary ones, and those of other enantiomers.
    identifiers: dict[Literal["hmdb", "other_hmdb", "chebi", "inchikey"], str] = {}
    kind: Literal["spin_system", "first_order", "empirical"] = "spin_system"
    # The field at which `lines` were measured. They keep their spacing in Hz, which is true near that field only.
    measured_mhz: Number | None = Field(None, gt=0)
    source: str = Field(min_length=1)
    checked: str = "unchecked"
    evidence: Evidence = "ungraded"
    # A buffer, standard, anticoagulant, solvent or contaminant: handling can put it into a sample of any matrix.
    additive: bool = False
    groups: dict[str, Group] = Field(min_length=1)
    # Label to nucleus; these labels may appear in the couplings.
    heteronuclei: dict[str, Literal["31P", "14N", "19F"]] = {}
    couplings_hz: tuple[tuple[str, str, Hertz], ...] = ()

    @property
    def protons(self) -> float:
        return sum(group.protons for group in self.groups.values())

    def in_d2o(self) -> Compound | None:
        """Without its exchangeable protons and their couplings. None if it has no others, as with urea."""
        kept = {name: group for name, group in self.groups.items() if not group.exchangeable}
        if len(kept) == len(self.groups):
            return self
        lost = {label for group in self.groups.values() if group.exchangeable for label in group.spins}
        couplings = tuple(coupling for coupling in self.couplings_hz if lost.isdisjoint(coupling[:2]))
        return self.model_copy(update={"groups": kept, "couplings_hz": couplings}) if kept else None

    def field_warning(self, mhz: float) -> str | None:
        """A caution if the entry's measured lines come from a field more than 10% away."""
        if self.measured_mhz is None or abs(mhz / self.measured_mhz - 1) <= 0.1:
            return None
        return (
            f"{self.name} was measured at {self.measured_mhz:g} MHz, and its multiplets may look different at "
            f"{mhz:g} MHz. Import it from a spectrum at this field."
        )

    @field_validator("format_version", mode="before")
    @classmethod
    def _may_be_quoted(cls, value: Any) -> Any:
        return int(value) if isinstance(value, str) and value.isdecimal() else value

    @field_validator("name", "synonyms")
    @classmethod
    def _is_a_name(cls, value: str | tuple[str, ...]) -> str | tuple[str, ...]:
        for name in [value] if isinstance(value, str) else value:
            if not (name.isprintable() and any(map(str.isalnum, name))):
                raise ValueError(f"{name!r} is no name: it must be one line, with a letter or a digit")
        return value

    @model_validator(mode="after")
    def _labels_are_consistent(self) -> Self:
        labels = Counter([*(label for group in self.groups.values() for label in group.spins), *self.heteronuclei])
        if repeated := [label for label, count in labels.items() if count > 1]:
            raise ValueError(f"groups: the label {repeated[0]!r} is used twice; each spin needs its own")
        pairs = set()
        for index, (first, second, _) in enumerate(self.couplings_hz):
            if unknown := [label for label in (first, second) if label not in labels]:
                raise ValueError(f"couplings_hz.{index}: {unknown[0]!r} is none of the labels {', '.join(labels)}")
            if first == second:
                raise ValueError(
                    f"couplings_hz.{index}: {first!r} is coupled to itself, which has no effect; remove it"
                )
            if frozenset((first, second)) in pairs:
                raise ValueError(f"couplings_hz.{index}: {first!r} and {second!r} are coupled twice; remove one")
            pairs.add(frozenset((first, second)))
        return self

    @model_validator(mode="after")
    def _kind_is_truthful(self) -> Self:
        coupled = {label for first, second, _ in self.couplings_hz for label in (first, second)}
        for name, group in self.groups.items():
            if group.lines and self.kind != "empirical":
                raise ValueError(f"groups.{name}.lines: an entry with measured lines must say `kind: empirical`")
            if group.lines and coupled & set(group.spins):
                raise ValueError(f"groups.{name}.lines: measured lines hold their splittings; remove the couplings")
        return self
