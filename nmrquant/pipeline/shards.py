"""Which items are a shard's, and the receipts from which a merge knows that all shards have run."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from nmrquant.artifacts import atomic_path, digest
from nmrquant.errors import DataError
from nmrquant.pipeline.plan import differences
from nmrquant.pipeline.sheet import listed

_RECEIPT_NAME = re.compile(r"shard-([1-9]\d*)-of-([1-9]\d*)\.json")


@dataclass(frozen=True)
class Shard:
    """Number `index` of `count`, from 1."""

    index: int
    count: int

    def __str__(self) -> str:
        return f"{self.index}/{self.count}"

    @property
    def share(self) -> slice:
        return slice(self.index - 1, None, self.count)


class Receipts:
    """Those of one stage, judged against the inputs that it has now."""

    def __init__(self, stage: str, folder: Path, inputs: dict[str, Any]) -> None:
        self._stage, self._folder = stage, folder
        spectra = {key: value for key, value in inputs.items() if key.startswith("spectrum ")}
        self._inputs = {key: value for key, value in inputs.items() if key not in spectra}
        self._inputs["the spectra"] = digest(spectra)

    def write(self, shard: Shard, failed: dict[str, str]) -> None:
        """`failed` has the cause for each of the shard's items that did."""
        with atomic_path(self._path(shard)) as temporary:
            temporary.write_text(json.dumps({"inputs": self._inputs, "failed": failed}))

    def clear(self) -> None:
        for shard in self._present():
            self._path(shard).unlink(missing_ok=True)

    def any_current(self) -> bool:
        return any(not self._objection(shard) for shard in self._present())

    def checked(self) -> dict[str, str]:
        """The items that failed in a full set of shards. Raises if there is no such set."""
        counts = {shard.count for shard in self._present()}
        if not counts:
            raise DataError(f"No shard of {self._stage} has finished. Run `nmrquant {self._stage}` with --shard I/N.")
        # An earlier attempt may have been split differently.
        sets = [[Shard(index, count) for index in range(1, count + 1)] for count in sorted(counts)]
        objections = min(({shard: self._objection(shard) for shard in shards} for shards in sets), key=_share_unfit)
        if reasons := dict.fromkeys(filter(None, objections.values())):
            lines = [
                f"{listed([str(shard) for shard in objections if objections[shard] == reason], 20)}: {reason}"
                for reason in reasons
            ]
            remedy = f"Run those with this config, or let `nmrquant {self._stage}` do what is left without shards."
            raise DataError("\n  ".join([f"The shards of {self._stage} cannot be merged.", *lines]) + f"\n{remedy}")
        return {name: cause for shard in objections for name, cause in self._read(shard)[1].items()}

    def _objection(self, shard: Shard) -> str | None:
        try:
            inputs, _ = self._read(shard)
        except FileNotFoundError:
            return "not finished"
        except KeyError, TypeError, ValueError:
            return "its receipt is damaged"
        changed = differences(inputs, self._inputs)
        return f"made from another config or other data, differing in {changed}" if changed else None

    def _read(self, shard: Shard) -> tuple[dict[str, Any], dict[str, str]]:
        receipt = json.loads(self._path(shard).read_bytes())
        return dict(receipt["inputs"]), dict(receipt["failed"])

    def _present(self) -> list[Shard]:
        names = (_RECEIPT_NAME.fullmatch(path.name) for path in self._folder.glob("shard-*"))
        return [Shard(*map(int, name.groups())) for name in names if name]

    def _path(self, shard: Shard) -> Path:
        return self._folder / f"shard-{shard.index}-of-{shard.count}.json"


def _share_unfit(objections: dict[Shard, str | None]) -> float:
    return sum(map(bool, objections.values())) / len(objections)
