"""Symmetric positive definite matrices in which each row is zero before some column (skyline, or envelope, storage).

Row i holds columns first[i] to i, and entry (i, j) is values[origin[i] + j]. The Cholesky factor has the same form.
"""

from dataclasses import dataclass

import numpy as np
from numba import uint64
from scipy.sparse import csr_array

from nmrquant.kernels import compiled_without_allocation
from nmrquant.spectra import Floats, Integers

# A pivot is kept above this share of its diagonal entry, so that rounding cannot end a factorisation.
LEAST_PIVOT = 1e-12


@dataclass(frozen=True)
class Skyline:
    first: Integers
    origin: Integers
    values: Floats

    @classmethod
    def zeros(cls, first: Integers) -> Skyline:
        rows = np.arange(len(first))
        ends = np.cumsum(rows - first + 1)
        return cls(first, ends - 1 - rows, np.zeros(ends[-1]))

    @property
    def diagonal(self) -> Integers:
        """Where the diagonal lies in `values`."""
        return self.origin + np.arange(len(self.first))

    def quadratic_forms(self, vectors: csr_array) -> Floats:
        """v'Mv for each row v."""
        size, lengths = len(self.first), np.arange(len(self.first)) - self.first + 1
        columns = np.arange(len(self.values)) - np.repeat(self.origin, lengths)
        lower = csr_array((self.values, columns, np.r_[0, np.cumsum(lengths)]), shape=(size, size))
        return 2 * ((vectors @ lower) * vectors).sum(axis=1) - (vectors * vectors) @ self.values[self.diagonal]

    def factor(self, added_diagonal: Floats) -> Skyline:
        """The lower Cholesky factor of this matrix plus a diagonal one."""
        values = self.values.copy()
        values[self.diagonal] += added_diagonal
        _factorise(self.first, self.origin, values)
        return Skyline(self.first, self.origin, values)


def solve(factor: Skyline, right: Floats) -> Floats:
    solution = right.copy()
    _substitute(factor.first, factor.origin, factor.values, solution)
    return solution


def stored_inverse(factor: Skyline) -> Skyline:
    """The entries of the matrix's inverse that lie inside its skyline, by Takahashi's recurrence."""
    size, values = len(factor.first), factor.values.copy()
    _invert(factor.first, factor.origin, values, np.empty(size, np.int64), np.empty(size), np.empty(size))
    return Skyline(factor.first, factor.origin, values)


@compiled_without_allocation
def _factorise(first: Integers, origin: Integers, values: Floats) -> None:
    for row in range(len(first)):
        for column in range(first[row], row + 1):
            start = first[row] if first[row] > first[column] else first[column]
            entry = left = values[origin[row] + column]
            # Unsigned indices spare the test for negative ones, which would keep the loop from being vectorised.
            for inner in range(start, column):
                left -= values[uint64(origin[row] + inner)] * values[uint64(origin[column] + inner)]
            if column < row:
                values[origin[row] + column] = left / values[origin[column] + column]
            else:
                values[origin[row] + row] = (left if left > LEAST_PIVOT * entry else LEAST_PIVOT * entry) ** 0.5


@compiled_without_allocation
def _substitute(first: Integers, origin: Integers, values: Floats, right: Floats) -> None:
    for row in range(len(first)):
        left = right[row]
        for column in range(first[row], row):
            left -= values[uint64(origin[row] + column)] * right[uint64(column)]
        right[row] = left / values[origin[row] + row]
    for row in range(len(first) - 1, -1, -1):
        right[row] = known = right[row] / values[origin[row] + row]
        for column in range(first[row], row):
            right[uint64(column)] -= values[uint64(origin[row] + column)] * known


@compiled_without_allocation
def _invert(first: Integers, origin: Integers, values: Floats, below: Integers, ratios: Floats, sums: Floats) -> None:
    """`below` lists the later rows that reach the present column, last row first."""
    count = 0
    for column in range(len(first) - 1, -1, -1):
        pivot, kept = values[origin[column] + column], 0
        for place in range(count):
            if first[below[place]] <= column:
                below[kept] = below[place]
                ratios[kept], sums[kept] = values[origin[below[kept]] + column] / pivot, 0.0
                kept += 1
        for place in range(kept):
            row = origin[below[place]]
            total = values[row + below[place]] * ratios[place]
            for other in range(place + 1, kept):
                entry = values[uint64(row + below[uint64(other)])]
                total += entry * ratios[uint64(other)]
                sums[uint64(other)] += entry * ratios[place]
            sums[place] += total
        variance = 1 / (pivot * pivot)
        for place in range(kept):
            values[origin[below[place]] + column] = -sums[place]
            variance += sums[place] * ratios[place]
        values[origin[column] + column] = variance
        below[kept], count = column, kept + 1
