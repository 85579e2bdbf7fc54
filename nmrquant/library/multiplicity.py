"""A multiplet as a spectroscopist would list it: s, d, t, q, dd and so on."""

from collections import Counter
from math import prod

from nmrquant.library.compound import Compound, Group

# Smaller couplings broaden a line of a biofluid without splitting it, and closer ones look alike.
_RESOLVED_HZ = 1.5
# Partners this close in shift distort each other's pattern beyond a first-order name, at the usual fields.
_STRONGLY_COUPLED_PPM = 0.05
_LETTERS = {1: "d", 2: "t", 3: "q"}


def multiplicity(compound: Compound, group: Group) -> str:
    """By the first-order rules; `m` where they give no short name."""
    partners = _partners(compound, group)
    if partners is None or len(partners) > 2:
        return "m"
    letters = [_LETTERS.get(count) for count in partners]
    return "m" if None in letters else "".join(filter(None, letters)) or "s"


def main_group(compound: Compound) -> Group:
    """The multiplet with the tallest lines."""

    def height(group: Group) -> float:
        partners = _partners(compound, group)
        share = 0.1 if partners is None else prod((count + 1) ** -0.7 for count in partners)
        return 0 if group.exchangeable else group.protons * group.response * share

    return max(compound.groups.values(), key=height)


def _partners(compound: Compound, group: Group) -> list[int] | None:
    """How many spins share each size of coupling, the largest first. None if the pattern is not first order."""
    if group.lines:
        return [] if len(group.lines) == 1 else None
    own, owners = next(iter(group.spins)), {label: each for each in compound.groups.values() for label in each.spins}
    couplings = [(abs(hz), count) for count, hz in group.splittings]
    for first, second, hz in compound.couplings_hz:
        other = {first: second, second: first}.get(own)
        if other is None or other in group.spins or abs(hz) < _RESOLVED_HZ:
            continue
        if other in owners and abs(owners[other].shift_ppm - group.shift_ppm) < _STRONGLY_COUPLED_PPM:
            return None
        if compound.heteronuclei.get(other) == "14N":
            return None
        couplings.append((abs(hz), owners[other].spins[other] if other in owners else 1))
    counts: Counter[float] = Counter()
    for hz, count in sorted(couplings, reverse=True):
        if hz >= _RESOLVED_HZ:
            counts[next((size for size in counts if size - hz < _RESOLVED_HZ), hz)] += count
    return list(counts.values())
