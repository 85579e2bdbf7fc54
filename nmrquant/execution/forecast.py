"""How long a run still needs, from the pace of what it has done."""

from collections.abc import Sequence
from dataclasses import dataclass

# What a stage without slow steps takes for a spectrum, roughly. It counts until that stage has a pace of its own.
_QUICK_STAGE_SECONDS = 0.05


@dataclass
class Pace:
    """Of items that cost about the same."""

    since: float
    worked: int = 0
    until: float = 0.0

    def count(self, now: float) -> None:
        self.worked, self.until = self.worked + 1, now

    def restart(self, now: float) -> None:
        self.since, self.worked = now, 0

    def seconds_for(self, items: int, now: float) -> float | None:
        """None before the first is done."""
        if not self.worked:
            return None
        each = (self.until - self.since) / self.worked
        return max(0.0, items * each - min(now - self.until, each))


@dataclass(frozen=True)
class Outlook:
    """What follows the present stage."""

    # The next stage with slow steps, whose cost nothing so far foretells.
    next_slow: str | None = None
    quick_seconds: float = 0.0

    @classmethod
    def of(cls, later: Sequence[tuple[str, bool]], spectra_a_worker: float) -> Outlook:
        """`later` has each stage's name, and whether it is slow."""
        quick = next((number for number, (_, slow) in enumerate(later) if slow), len(later))
        return cls(later[quick][0] if quick < len(later) else None, quick * spectra_a_worker * _QUICK_STAGE_SECONDS)

    def describe(self, stage_seconds: float) -> str:
        until = f"before {self.next_slow}" if self.next_slow else "in the run"
        return f"about {duration(stage_seconds + self.quick_seconds)} left {until}"


def duration(seconds: float) -> str:
    if seconds < 100:
        return f"{max(seconds, 1):.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"
