"""The whole config file."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, PrivateAttr, model_validator

from nmrquant.config.bin import BinSection
from nmrquant.config.deconvolve import DeconvolveSection
from nmrquant.config.execution import ExecutionSection
from nmrquant.config.input import InputSection
from nmrquant.config.matrices import EXCLUDED_PPM
from nmrquant.config.pick import PickSection
from nmrquant.config.preprocess import PreprocessSection
from nmrquant.config.quantify import QuantifySection
from nmrquant.config.report import ReportSection
from nmrquant.config.section import ConfigPath, OneOrMore, Section, spelled_as
from nmrquant.spectra import Matrix

STAGE_SECTIONS = ("preprocess", "bin", "deconvolve", "quantify", "report", "pick")


class Config(Section):
    input: InputSection
    matrix: Annotated[Matrix, spelled_as(*EXCLUDED_PPM)] = Field(
        "mixture",
        description="Picks the panel of metabolites, their usual levels, the excluded regions and how the axis is "
        "referenced.",
    )
    library: Annotated[tuple[ConfigPath, ...], OneOrMore] = Field(
        (), description="Folders of your own templates, laid over the built-in ones in this order."
    )
    output: ConfigPath = Field(
        Path("results"), validate_default=True, description="The folder for artifacts and tables."
    )
    seed: int = Field(0, ge=0, lt=2**63, description="The same inputs and seed give the same numbers.")
    preprocess: PreprocessSection = PreprocessSection()
    bin: BinSection = BinSection()
    deconvolve: DeconvolveSection = DeconvolveSection()
    quantify: QuantifySection = QuantifySection()
    report: ReportSection = ReportSection()
    pick: PickSection = PickSection()
    execution: ExecutionSection = ExecutionSection()

    _directory: Path = PrivateAttr()
    _file_path: Path | None = PrivateAttr()

    def model_post_init(self, context: Any, /) -> None:
        self._directory = (context or {}).get("folder", Path.cwd())
        self._file_path = (context or {}).get("file_path")

    @property
    def directory(self) -> Path:
        """What its paths were relative to."""
        return self._directory

    @property
    def file_path(self) -> Path | None:
        """None for a config that was given as a dict."""
        return self._file_path

    @model_validator(mode="before")
    @classmethod
    def _fill_empty_sections(cls, raw: Any) -> Any:
        if not isinstance(raw, dict):
            return raw
        return raw | {name: {} for name in ("input", "execution", *STAGE_SECTIONS) if name in raw and raw[name] is None}

    @model_validator(mode="before")
    @classmethod
    def _let_planes_stand_in_for_input(cls, raw: Any) -> Any:
        """A config that only picks needs no paths but the planes'."""
        if not isinstance(raw, dict) or set(raw) & set(STAGE_SECTIONS) - {"report"} != {"pick"}:
            return raw
        given, pick = raw.get("input") or {}, raw["pick"]
        if isinstance(given, dict) and isinstance(pick, dict) and pick.get("paths"):
            return raw | {"input": {"paths": pick["paths"]} | given}
        return raw

    @property
    def named_stages(self) -> tuple[str, ...]:
        """The stages that the file names; preprocess if it names none."""
        return tuple(name for name in STAGE_SECTIONS if name in self.model_fields_set) or ("preprocess",)

    @property
    def excluded_ppm(self) -> tuple[tuple[float, float], ...]:
        """The user's excluded regions, or else the matrix's."""
        own = self.preprocess.exclude_ppm
        return EXCLUDED_PPM[self.matrix] if own is None else own

    def resolved(self, stages: tuple[str, ...]) -> dict[str, Any]:
        """Plain data with every default filled in, holding the sections of these stages only."""
        data = self.model_dump(mode="json", exclude={"execution", *STAGE_SECTIONS} - set(stages))
        if "preprocess" in data:
            data["preprocess"]["exclude_ppm"] = [list(region) for region in self.excluded_ppm]
        return data
