"""The files made from report.h5."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from nmrquant.artifacts import Artifact, atomic_path, write_csv
from nmrquant.artifacts.redaction import ELIDED, PathRedactor
from nmrquant.config.paths import find_paths, mask_paths
from nmrquant.reporting.design import list_factor_columns
from nmrquant.reporting.document import render_page
from nmrquant.reporting.table import Summary
from nmrquant.reporting.unassigned import UnassignedPeak

# The page's data that a report.h5 of release 0.1.0 lacks.
_ADDED_SINCE_0_1: dict[str, Any] = {"review_log": [], "doubtful_matches": [], "queue": []}


def export_statistics(artifact: Artifact, path: Path) -> None:
    keys = ("unit", *Summary._fields, "replicate_cv", "excluded_samples")
    rows = ((each["name"], *map(each.get, keys)) for each in artifact.shared["metabolites"])
    write_csv(path, ("metabolite", *keys), rows)


def page_content(artifact: Artifact) -> tuple[dict[str, Any], dict[str, Any]]:
    """The text and the data of `render_page`."""
    shared, made = artifact.shared, artifact.provenance
    config = yaml.safe_load(made.config)
    data = _ADDED_SINCE_0_1 | {key: shared[key] for key in shared if key != "text" and not key.startswith("number_")}
    data["numbers"] = {key: shared[f"number_{key}"] for key in shared["numbers"]}
    data["unassigned_areas"] = shared["text"].get("unassigned_areas", {})  # release 0.1.0 had none
    for plane in data["planes"]:
        plane["peaks"] = [{"kind": ""} | peak for peak in plane["peaks"]]  # release 0.1.0 had no kinds
    data["samples"] = [_sample(artifact, name) for name in artifact.samples]
    # Releases before 0.3 stored any column of the sheet, and absolute paths.
    columns = list_factor_columns(config.get("report", {}).get("colour_by", ()))
    data["factors"] = {key: cells for key, cells in data["factors"].items() if key in columns}
    redactor = PathRedactor(
        None, (path for paths in find_paths(config).values() for path in paths if path.is_absolute())
    )
    mask_paths(config, ELIDED)
    shown_config = yaml.safe_dump(config, sort_keys=False, allow_unicode=True)
    return redactor.redact(shared["text"]) | {"config": shown_config, "created": made.created}, data


def export_page(artifact: Artifact, path: Path) -> None:
    text, data = page_content(artifact)
    traces = (
        (number, artifact.sample(sample["name"])["traces"].tobytes())
        for number, sample in enumerate(data["samples"])
        if sample["has_curves"]
    )
    with atomic_path(path) as temporary, temporary.open("w", encoding="utf-8", errors="replace") as file:
        file.writelines(render_page(text, data, traces))


def _sample(artifact: Artifact, name: str) -> dict[str, Any]:
    record = artifact.sample(name)
    return {
        "name": name,
        "note": record["note"],
        "divisor": record["divisor"],
        "review": record.get("review", []),
        "is_excluded": record.get("is_excluded", False),
        "has_curves": record.shape("traces") > (0,),
    }


def export_methods(artifact: Artifact, path: Path) -> None:
    text = artifact.shared["text"]
    with atomic_path(path) as temporary:
        temporary.write_text("\n".join([text["methods"], "", *text["references"], ""]), "utf-8", "replace")


def export_unassigned_peaks(artifact: Artifact, path: Path) -> None:
    peaks = (
        peak | {"tallest_in": artifact.samples[peak["tallest_in"]]} for peak in artifact.shared["unassigned_peaks"]
    )
    rows = ([*map(peak.get, UnassignedPeak._fields), "; ".join(peak.get("could_be", ()))] for peak in peaks)
    write_csv(path, (*UnassignedPeak._fields, "could_be"), rows)


def export_models(artifact: Artifact, path: Path) -> None:
    keys = ("subjects", "folds", "r2", "q2", "p_value", "refusal")
    rows = (
        (analysis["name"], *model["groups"], *map(model.get, keys))
        for analysis in artifact.shared["analyses"]
        for model in analysis["opls"]
    )
    write_csv(path, ("table", "first_group", "second_group", *keys), rows)


def export_scores(artifact: Artifact, path: Path) -> None:
    rows = (
        (analysis["name"], component, artifact.samples[sample], score)
        for analysis in artifact.shared["analyses"]
        for component, samples, scores, _ in _components(analysis)
        for sample, score in zip(samples, scores, strict=True)
    )
    write_csv(path, ("table", "component", "sample", "score"), rows)


def export_loadings(artifact: Artifact, path: Path) -> None:
    rows = (
        (analysis["name"], component, feature, loading)
        for analysis in artifact.shared["analyses"]
        for component, _, _, loadings in _components(analysis)
        for feature, loading in zip(analysis["labels"], loadings, strict=True)
    )
    write_csv(path, ("table", "component", "feature", "loading"), rows)


def _components(analysis: dict[str, Any]) -> Iterator[tuple[str, list[int], list[float], list[float]]]:
    """(name, samples, scores, loadings) of each principal and predictive component."""
    pca = analysis["pca"]
    for number, (scores, loadings) in enumerate(zip(pca["scores"], pca["loadings"], strict=True), 1):
        yield f"PC{number}", pca["samples"], scores, loadings
    for model in analysis["opls"]:
        if "scores" in model:
            yield "{1} against {0}".format(*model["groups"]), model["samples"], model["scores"], model["loadings"]


EXPORTS = {
    "statistics": export_statistics,
    "html": export_page,
    "methods": export_methods,
    "unassigned-peaks": export_unassigned_peaks,
    "models": export_models,
    "scores": export_scores,
    "loadings": export_loadings,
}
