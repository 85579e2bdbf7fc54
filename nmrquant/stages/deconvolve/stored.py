"""The layout of deconvolve.h5, and the tables made from it."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact, ArtifactWriter, write_columns_csv, write_csv
from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.curves import FittedLines
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.reference import ReferencePeak
from nmrquant.fitting.template.results import SampleFit, Verdict
from nmrquant.spectra import Floats

MULTIPLET_COLUMNS = ("library_ppm", "fitted_ppm", "response", "lorentzian_hz")


def add_plan(out: ArtifactWriter, rows: Sequence[Candidate], ppm: Floats, method: str = "batman") -> None:
    out.add_shared(
        method=method,
        ppm=ppm,
        metabolites=[candidate.name for candidate in rows],
        compounds=[candidate.compound.name for candidate in rows],
        groups=[list(candidate.compound.groups) for candidate in rows],
    )


def sample_values(fit: SampleFit, unassigned: Floats, unknown: Floats, span: slice, points: int) -> dict[str, Any]:
    curves = np.full((2, points), np.nan, np.float32)
    curves[:, span] = unassigned, unknown
    rows = [(f.library_ppm, f.fitted_ppm, np.exp(f.log_response), f.lorentzian_hz) for f in fit.findings]
    return {
        "estimates": np.array([finding.verdict[:5] for finding in fit.findings]),
        "statuses": [finding.verdict.status for finding in fit.findings],
        "multiplets": np.concatenate([np.column_stack(row) for row in rows]),
        "conditions": {
            "ph": fit.conditions.ph,
            "offset_ppm": fit.conditions.offset_ppm,
            "saturated_ppm": fit.conditions.saturated_ppm,
        },
        "line_shape": asdict(fit.shape),
        "reference_peak": asdict(fit.reference),
        "unassigned": curves[0],
        "unknown": curves[1],
    } | {f"line_{name}": array for name, array in asdict(fit.lines).items()}


class StoredFit:
    """One sample of deconvolve.h5."""

    def __init__(self, artifact: Artifact, sample: str) -> None:
        self.artifact, self.record = artifact, artifact.sample(sample)

    @property
    def verdicts(self) -> list[Verdict]:
        """In the order of `shared["metabolites"]`."""
        rows = zip(self.record["estimates"].tolist(), self.record["statuses"], strict=True)
        return [Verdict._make([*numbers, status]) for numbers, status in rows]

    @property
    def shape(self) -> LineShape:
        return _shape(self.record["line_shape"])

    @property
    def reference_peak(self) -> ReferencePeak:
        stored = self.record["reference_peak"]
        numbers = (np.nan if stored[key] is None else stored[key] for key in ("ppm", "width_hz", "area", "area_sd"))
        return ReferencePeak(stored["state"], _shape(stored["shape"]), *numbers)

    @property
    def lines(self) -> FittedLines:
        return FittedLines(*(self.record[f"line_{field.name}"] for field in fields(FittedLines)))

    def multiplets(self) -> Iterator[tuple[str, str, Floats]]:
        """(metabolite, group, values in the order of MULTIPLET_COLUMNS) for each multiplet in the fitted range."""
        shared = self.artifact.shared
        labels = [
            (name, group)
            for name, groups in zip(shared["metabolites"], shared["groups"], strict=True)
            for group in groups
        ]
        for (name, group), values in zip(labels, self.record["multiplets"], strict=True):
            if np.isfinite(values[0]):
                yield name, group, values


def _shape(values: dict[str, Any]) -> LineShape:
    shoulders = tuple(map(tuple, values["shoulders"]))
    return LineShape(values["lorentzian_hz"], values["gaussian_hz"], shoulders, values["phase_rad"])


def export_multiplets(artifact: Artifact, path: Path) -> None:
    rows = (
        (sample, name, *values, group)
        for sample in artifact.samples
        for name, group, values in StoredFit(artifact, sample).multiplets()
    )
    write_csv(path, ("sample", "metabolite", *MULTIPLET_COLUMNS, "group"), rows)


def export_conditions(artifact: Artifact, path: Path) -> None:
    def row(sample: str) -> tuple[object, ...]:
        fit = StoredFit(artifact, sample)
        conditions = fit.record["conditions"]
        return (
            sample,
            round(conditions["ph"], 2),
            conditions["offset_ppm"],
            conditions["saturated_ppm"],
            fit.shape.width_hz,
            fit.reference_peak.state,
        )

    write_csv(
        path,
        ("sample", "apparent_ph", "offset_ppm", "saturated_ppm", "linewidth_hz", "reference_peak"),
        map(row, artifact.samples),
    )


def export_unassigned(artifact: Artifact, path: Path) -> None:
    axes = {"ppm": artifact.shared["ppm"]}
    write_columns_csv(path, axes, artifact.samples, lambda name, rows: artifact.sample(name).part("unassigned", rows))
