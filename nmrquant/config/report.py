"""The `report` section."""

from typing import Annotated, Literal

from pydantic import Field

from nmrquant.config.section import OneOrMore, Section

Labels = Annotated[tuple[Annotated[str, Field(coerce_numbers_to_str=True)], ...], OneOrMore]


class ReportSection(Section):
    title: str = Field("nmrquant report", coerce_numbers_to_str=True, description="The page's heading.")
    curves_mb: float = Field(
        20, ge=0, le=400, description="How much of the page may be curves and contours. Its tables hold every sample."
    )
    show: Labels = Field((), description="Samples whose curves are in the page whatever its size.")
    compare: Labels = Field(
        (),
        description="The groups that OPLS-DA compares, pair by pair, the reference first. Left out, all, up to four.",
    )
    colour_by: Labels = Field(
        (),
        description="Columns of the sample sheet that may colour the PCA, and so enter the page, besides "
        "[ours](report.md#sharing-it).",
    )
    scaling: Literal["auto", "unit", "pareto", "none"] = Field(
        "auto", description="For PCA and OPLS-DA. `auto` is `unit` for concentrations and `pareto` for areas."
    )
    permutations: int = Field(999, ge=19, le=10000, description="How often the groups are shuffled to test Q².")
