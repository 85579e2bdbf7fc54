"""The sampler's state and priors as arrays of records, and the prior's densities.

Multiplets are ordered by compound and, within it, by cluster: a run of overlapping multiplets that is placed as one.
Amounts are areas of one proton in the frame, and positions are in its points.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, cast

import numpy as np

from nmrquant.fitting.template.simd import Singles
from nmrquant.kernels import compiled_subroutine

# A structured array, and one element of it.
Records = Any
Record = Any
# Numba compiles a function again for each literal that it is called with, unless the literal is cast.
as_variable = cast(Callable[[int], int], np.int64)

# A multiplet's parameters: its centre of mass; the log of its Lorentzian width; the relative change of its splittings;
# the variance of an added Gaussian; and the log of its area over amount x protons.
POSITION, LOG_WIDTH, STRETCH, BLUR, LOG_RESPONSE = range(5)
PARAMETER_COUNT = 5
# The latent values that a compound's multiplets share, each in standard deviations: the error of its entry's shifts,
# the error of its pKa, and a factor on its widths.
OFFSET, OWN_PH, BROADENING = range(3)
LATENT_COUNT = 3
# A cluster owns the signal where it lies, or lies under an unknown multiplet, or is lost to exchange or saturation.
OWNING, COVERED, MISSING = range(3)

MULTIPLET = np.dtype(
    [
        ("owner", np.int32),
        ("first_line", np.int32),
        ("stop_line", np.int32),
        *((name, np.float64, PARAMETER_COUNT) for name in ("parameters", "mean", "sd", "low", "high")),
        ("loadings", np.float64, LATENT_COUNT),
        ("protons", np.float64),
        # The signal to noise at unit amount, where it was last placed.
        ("precision", np.float64),
        ("saved_position", np.float64),
    ],
    align=True,
)
CLUSTER = np.dtype(
    [
        # Its multiplets.
        ("first", np.int64),
        ("stop", np.int64),
        ("role", np.int64),
        ("saved_role", np.int64),
        # The compound's cluster that is weighed at this turn: the best measured one comes first.
        ("ranked", np.int64),
        # The signal to noise at unit amount; and the same against the clutter alone, without template error.
        ("precision", np.float64),
        ("prominence", np.float64),
        # Of unknown multiplets with its pattern and near the clutter's height: how many a point and unit of log amount.
        ("unknown_rate", np.float64),
        # The log2 of the share of that rate that is left for the tallest.
        ("min_rarity_bits", np.float64),
        ("missing_rate", np.float64),
        # Its height at unit amount in the floor channel; and two of its main lines, from its first and last multiplets.
        ("height", np.float64),
        ("main_lines", np.float64, 2),
        # Where its last weighing lies in the workspace, and the shifts that it covered.
        ("row", np.int64),
        ("min_shift", np.int64),
        ("shift_count", np.int64),
    ]
)
COMPOUND = np.dtype(
    [
        ("first_cluster", np.int64),
        ("stop_cluster", np.int64),
        ("first_multiplet", np.int64),
        ("stop_multiplet", np.int64),
        # Zero for one that is absent, or too faint to matter.
        ("amount", np.float64),
        ("latents", np.float64, LATENT_COUNT),
        ("prevalence", np.float64),
        ("log_level", np.float64),
        ("log_level_sd", np.float64),
        # The range of log amounts that is tried. Under it a compound counts as absent.
        ("log_min_amount", np.float64),
        ("log_max_amount", np.float64),
        # The share of the sweeps in which it is weighed. At 0 it is no rival either.
        ("offer_rate", np.float64),
    ]
)


class State(NamedTuple):
    multiplets: Records
    clusters: Records
    compounds: Records
    # What `weigh_compound` leaves for `draw_compound`: a row for each shift of each cluster, and a column an amount.
    # The first table has the weight of the role OWNING, and the second that of COVERED.
    weights: Singles
    # Scratch space: two arrays with a value for each of those rows.
    by_row: Singles


@compiled_subroutine
def compute_student_cost(deviation: float) -> float:
    """In nats, of Student's t with 4 degrees of freedom. One value may be far off without dragging others along."""
    return 2.5 * np.log(1 + 0.25 * deviation * deviation)


@compiled_subroutine
def compute_student_cdf(deviation: float) -> float:
    reduced = deviation / np.sqrt(1 + 0.25 * deviation * deviation)
    return 0.5 + 0.375 * reduced * (1 - reduced * reduced / 12)


@compiled_subroutine
def get_expected(multiplet: Record, compound: Record, parameter: int) -> float:
    """The prior mean of a parameter, given its compound's latent values."""
    expected, loadings, latents = multiplet["mean"][parameter], multiplet["loadings"], compound["latents"]
    if parameter == POSITION:
        return expected + loadings[OFFSET] * latents[OFFSET] + loadings[OWN_PH] * latents[OWN_PH]
    return expected + loadings[BROADENING] * latents[BROADENING] if parameter == LOG_WIDTH else expected


@compiled_subroutine
def compute_prior_cost(multiplet: Record, compound: Record, parameter: int) -> float:
    """In nats. A response is normal, for an excess of signal is an unknown peak's, and a lack has its own role."""
    expected = get_expected(multiplet, compound, parameter)
    deviation = (multiplet["parameters"][parameter] - expected) / multiplet["sd"][parameter]
    return 0.5 * deviation * deviation if parameter == LOG_RESPONSE else compute_student_cost(deviation)
