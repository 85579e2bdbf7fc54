"""How long a review takes to answer, on a study of your own. Nothing is saved beside its config.

    python benchmarks/review.py CONFIG [--samples 3] [--open-as 1000]

In each sample, the six most abundant metabolites and six ambiguous ones get a correction each. `--open-as` also times
the start on a mock of the study that repeats its samples; the spectra must then be folders.
"""

import argparse
import itertools
import tempfile
import time
from collections import defaultdict
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from nmrquant.artifacts import Artifact, ArtifactWriter
from nmrquant.pipeline.plan import Plan
from nmrquant.pipeline.study import Study
from nmrquant.server.review.app import page
from nmrquant.server.review.edits import Edit
from nmrquant.server.review.project import Project
from nmrquant.server.review.session import Session
from nmrquant.stages.deconvolve.corrected import Changes
from nmrquant.stages.deconvolve.stored import StoredFit

SECONDS = defaultdict(list)


@contextmanager
def timed(label):
    start = np.array([time.process_time(), time.perf_counter()])
    yield
    SECONDS[label].append([time.process_time(), time.perf_counter()] - start)


def edits_for(state):
    pairs = [(c, f) for c, f in zip(state.whole.candidates, state.findings, strict=True) if np.isfinite(f.log_odds)]
    pairs.sort(key=lambda pair: -pair[1].verdict.amount)
    chosen = pairs[:6] + [pair for pair in pairs[6:] if pair[1].verdict.status == "ambiguous"][:6]
    for (candidate, finding), action in zip(chosen, itertools.cycle(("move", "present", "absent", "amount"))):
        group = int(np.isfinite(finding.fitted_ppm).argmax())
        place = {"multiplet": list(candidate.compound.groups)[group], "position_ppm": finding.fitted_ppm[group] + 0.004}
        more = {"move": place, "amount": {"concentration": 0.1}}.get(action, {})
        yield Edit(action=action, metabolite=candidate.name, **more), finding.fitted_ppm[group]


def correct(session, count):
    results = session.latest()
    for number, name in enumerate(results.samples[:count]):
        with timed("A sample's first fit, in the background"):
            state = results.fits.state(name, Changes())
        fresh = np.array([state.findings[index].verdict[:5] for index in results.rows[: results.stored_rows]])
        same = np.array_equal(fresh, StoredFit(results.stored, name).record["estimates"], equal_nan=True)
        print(f"{name}: the fit in memory {'is' if same else 'IS NOT'} the stored one")
        for edit, ppm in edits_for(state):
            with timed("The compounds for a peak"):
                session.suggestions(results, number, ppm)
            with timed("A correction: refit, values, curves and saving"):
                session.edit(results, session.state(results)["revision"], number, [edit])


def mock_study(project, folder, count):
    """Its spectra are links, and its artifacts hold all that a start reads."""
    original = Study(project.config())
    sources = list(itertools.islice(itertools.cycle(original.sources), count))
    names, rows = [f"s{number:04}" for number in range(count)], np.arange(count) % len(original.sources)
    for name, source in zip(names, sources, strict=True):
        home = next(parent for parent in (source.path, *source.path.parents) if parent.name == source.name)
        for file in filter(Path.is_file, home.rglob("*")):
            (link := folder / "spectra" / name / file.relative_to(home)).parent.mkdir(parents=True, exist_ok=True)
            link.symlink_to(file)
    mock = Project(project.config_path, [f"input.paths=[{folder / 'spectra'}]", f"output={folder / 'results'}"], 1)
    plan = Plan(study := Study(mock.config()), mock.config().named_stages)
    study.checkpoint_folder.mkdir(parents=True)
    study.remember_fingerprints()
    for stage in plan.stages:
        with Artifact(original.artifact_path(stage)) as old:
            made = replace(old.provenance, inputs=plan.inputs(stage))
            with ArtifactWriter.create(study.artifact_path(stage), made) as out:
                shared = dict(old.shared)
                out.add_shared(
                    **{k: v[rows] if k.startswith("number_") or k == "status" else v for k, v in shared.items()}
                )
                for name, source in zip(names, sources, strict=True):
                    own = dict(old.sample(source.name), traces=np.empty(0, np.uint8)) if stage == "report" else {}
                    out.add_sample(name, **own)
    return mock


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("config", type=Path)
    parser.add_argument("--samples", type=int, default=3)
    parser.add_argument("--open-as", type=int, metavar="N")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        project = Project(options.config, [f"deconvolve.corrections={Path(folder) / 'corrections.yaml'}"], 1)
        project.prepare()
        with closing(Session(project)) as session:
            correct(session, options.samples)
        if options.open_as:
            mock = mock_study(project, Path(folder), options.open_as)
            with timed(f"Opening {options.open_as} spectra, until the page is sent"):
                mock.prepare()
                with closing(Session(mock)) as session:
                    size = len(page(session).body)
            print(f"Its page has {size / 1e6:.1f} MB")
    for label, seconds in SECONDS.items():
        (cpu, wall), (most_cpu, most_wall) = np.median(seconds, axis=0), np.max(seconds, axis=0)
        print(f"{label} ({len(seconds)}): CPU {cpu:.2f} s, at most {most_cpu:.2f}; wall {wall:.2f}, {most_wall:.2f}")


if __name__ == "__main__":
    main()
