"""The `bin` section."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from nmrquant.config.methods import MethodSection
from nmrquant.config.section import ConfigPath, PpmRange


class BinSection(MethodSection):
    method: Literal["dynamic", "uniform", "intelligent", "gaussian", "file"] = Field(
        "dynamic", description="How the bins are placed."
    )
    range_ppm: PpmRange = Field((0.5, 9.5), description="What is binned.")
    source: Literal["spectrum", "unassigned"] = Field(
        "spectrum", description="`unassigned` bins what the fitted metabolites leave, and so runs `deconvolve` first."
    )
    max_span_ppm: float = Field(
        0.04, ge=0.001, le=10, description="The greatest distance between a bin's outermost peaks."
    )
    margin_ppm: float = Field(0.001, gt=0, le=1, description="The distance that an edge keeps from peaks.")
    peak_threshold: float = Field(5.0, ge=1, description="How far a peak rises, in standard deviations of the noise.")
    width_ppm: float = Field(0.04, ge=0.0001, description="The spacing of the bins.")
    sigma_ppm: float | None = Field(
        None, ge=0.00001, description="A kernel's standard deviation. Left out, half of `width_ppm`."
    )
    resolution: float = Field(0.5, ge=0.05, le=1, description="A lower value gives more bins.")
    file: ConfigPath | None = Field(
        None, description="A table of bins, or an earlier run's `bins.csv` or `bin.h5`. It implies `method: file`."
    )

    methods_of = {
        "range_ppm": ("dynamic", "uniform", "intelligent", "gaussian"),
        "max_span_ppm": ("dynamic",),
        "margin_ppm": ("dynamic",),
        "peak_threshold": ("dynamic",),
        "width_ppm": ("uniform", "gaussian"),
        "sigma_ppm": ("gaussian",),
        "resolution": ("intelligent",),
        "file": ("file",),
    }

    @model_validator(mode="before")
    @classmethod
    def _a_file_implies_its_method(cls, raw: Any) -> Any:
        return {"method": "file"} | raw if isinstance(raw, dict) and raw.get("file") is not None else raw

    @model_validator(mode="after")
    def _values_agree(self) -> Self:
        if self.method == "file" and self.file is None:
            raise ValueError("`method: file` needs `file`: a table with ppm_low and ppm_high, or an earlier bin.h5")
        if 2 * self.margin_ppm > self.max_span_ppm:
            raise ValueError("margin_ppm may be at most half of max_span_ppm")
        if (self.sigma_ppm or 0) > 10 * self.width_ppm:
            raise ValueError("sigma_ppm may be at most 10 times width_ppm; beyond that, neighbouring bins are alike")
        return self
