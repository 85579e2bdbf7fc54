"""Compiled: sweeps of the sampler over all compounds, and the record that they leave."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nmrquant.fitting.template.assignment import (
    NEAR_SDS,
    choose_rival,
    draw_compound,
    exchange_compounds,
    normalise_bits,
    subtract_compound,
    weigh_compound,
)
from nmrquant.fitting.template.likelihood import Residual, subtract_multiplets
from nmrquant.fitting.template.refinement import SEEN_SIGNAL_TO_NOISE, refine_compound
from nmrquant.fitting.template.simd import LANES, Singles, store
from nmrquant.fitting.template.state import (
    BROADENING,
    LOG_RESPONSE,
    LOG_WIDTH,
    OFFSET,
    OWN_PH,
    OWNING,
    PARAMETER_COUNT,
    POSITION,
    Record,
    Records,
    State,
    as_variable,
    get_expected,
)
from nmrquant.kernels import compiled_subroutine, compiled_without_allocation
from nmrquant.spectra import Floats, Integers

# The share of visits at which a shape that the data no longer hold is forgotten; at which positions are scanned to
# their limits; and at which a compound that is seen is challenged by a rival.
RESET_RATE, FULL_SCAN_RATE, EXCHANGE_RATE = 0.2, 0.1, 0.25
# Under this signal to noise, a compound gives way to a rival by itself.
EXCHANGED_SIGNAL_TO_NOISE = 6.0


class Trace(NamedTuple):
    """A row a sweep."""

    # By compound: the amounts that were weighed, and their probabilities, which are zero if it was not visited.
    lattices: Singles
    probabilities: Singles
    # By compound, the amount that was drawn. By multiplet, its parameters, and its cluster's role.
    amounts: Floats
    parameters: Singles
    roles: NDArray[np.int8]


@compiled_subroutine
def _reset_multiplets(multiplets: Records, compound: Record, first: int, stop: int, first_parameter: int) -> None:
    """Give them their expected shapes, and draw their responses. They must be out of the residual."""
    for index in range(first, stop):
        multiplet = multiplets[index]
        for parameter in range(first_parameter, PARAMETER_COUNT):
            expected = get_expected(multiplet, compound, parameter)
            multiplet["parameters"][parameter] = min(
                max(expected, multiplet["low"][parameter]), multiplet["high"][parameter]
            )
        multiplet["parameters"][LOG_RESPONSE] += 0.5 * multiplet["sd"][LOG_RESPONSE] * np.random.standard_normal()


@compiled_subroutine
def _compute_signal_to_noise(multiplets: Records, first: int, stop: int, amount: float) -> float:
    power = 0.0
    for index in range(first, stop):
        power += multiplets[index]["precision"] ** 2
    return amount * np.sqrt(power)


@compiled_subroutine
def _forget_unseen(state: State, compound: Record) -> None:
    """If none of its clusters is seen, its latent values are drawn anew too."""
    multiplets, is_seen = state.multiplets, False
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[index]
        signal_to_noise = _compute_signal_to_noise(multiplets, cluster["first"], cluster["stop"], compound["amount"])
        if cluster["role"] == OWNING and signal_to_noise >= SEEN_SIGNAL_TO_NOISE:
            is_seen = True
        else:
            _reset_multiplets(multiplets, compound, cluster["first"], cluster["stop"], as_variable(LOG_WIDTH))
    if not is_seen:
        latents = compound["latents"]
        latents[OFFSET], latents[OWN_PH] = _draw_student(), _draw_student()
        latents[BROADENING] = 0.5 * np.random.standard_normal()
        _reset_multiplets(
            multiplets, compound, compound["first_multiplet"], compound["stop_multiplet"], as_variable(POSITION)
        )


@compiled_subroutine
def _draw_student() -> float:
    """With 4 degrees of freedom: a chi-square of as many is the sum of two exponentials."""
    return np.random.standard_normal() / np.sqrt(-0.5 * np.log(np.random.random() * np.random.random() + 1e-300))


@compiled_subroutine
def _refine_if_seen(residual: Residual, state: State, compound: Record, old_amount: float) -> float:
    """A tall compound that has just jumped lies on a coarse lattice. It settles before another takes what it leaves.

    Returns its signal to noise.
    """
    first, stop, amount = compound["first_multiplet"], compound["stop_multiplet"], compound["amount"]
    signal_to_noise = _compute_signal_to_noise(state.multiplets, first, stop, amount)
    if signal_to_noise < SEEN_SIGNAL_TO_NOISE:
        return signal_to_noise
    has_jumped = abs(amount - old_amount) > 0.01 * amount
    for _ in range(1 + has_jumped * min(int(signal_to_noise / 12), 3)):
        refine_compound(residual, state, compound)
    return signal_to_noise


@compiled_subroutine
def _record(state: State, trace: Trace, sweep: int) -> None:
    for index in range(len(state.compounds)):
        trace.amounts[sweep, index] = state.compounds[index]["amount"]
    for cluster in state.clusters:
        for index in range(cluster["first"], cluster["stop"]):
            multiplet = state.multiplets[index]
            trace.roles[sweep, index] = cluster["role"]
            for parameter in range(PARAMETER_COUNT):
                trace.parameters[sweep, index, parameter] = multiplet["parameters"][parameter]


@compiled_without_allocation
def run_sweeps(residual: Residual, state: State, order: Integers, trace: Trace, seed: int, evidence: Floats) -> None:
    """One for each row of `trace`, over the compounds of `order`.

    If `evidence` is not empty, nothing moves: it gets, for each absent compound of `order`, the bits by which the
    residual is likelier if that compound may be present. One entry point for both compiles in half the time.
    """
    np.random.seed(seed)
    for index in range(len(evidence)):
        bits = weigh_compound(residual, state, state.compounds[order[index]], NEAR_SDS)[1]
        evidence[index] = normalise_bits(bits)[1]
    for sweep in range(len(trace.amounts)):
        for index in order:
            compound = state.compounds[index]
            old_amount = compound["amount"]
            # Visits are evenly spaced, from a phase that differs between compounds and runs.
            if (0.618034 * (index + seed % 1000) + sweep * compound["offer_rate"]) % 1 < compound["offer_rate"]:
                subtract_compound(residual, state, compound, -1.0)
                # The first sweep tries the shapes that the caller has set.
                if sweep and np.random.random() < RESET_RATE:
                    _forget_unseen(state, compound)
                reach_sds = np.inf if np.random.random() < FULL_SCAN_RATE else NEAR_SDS
                amounts, bits = weigh_compound(residual, state, compound, reach_sds)
                probabilities, _ = normalise_bits(bits)
                draw_compound(residual, state, compound, amounts, probabilities)
                store(trace.lattices, (sweep * len(state.compounds) + index) * LANES, amounts)
                store(trace.probabilities, (sweep * len(state.compounds) + index) * LANES, probabilities)
            if (
                _refine_if_seen(residual, state, compound, old_amount) > EXCHANGED_SIGNAL_TO_NOISE
                and np.random.random() < EXCHANGE_RATE
            ):
                rival = choose_rival(state, compound)
                if rival >= 0:
                    old_amount, old_rival_amount = compound["amount"], state.compounds[rival]["amount"]
                    if exchange_compounds(residual, state, compound, state.compounds[rival]):
                        _refine_if_seen(residual, state, state.compounds[rival], old_rival_amount)
                        _refine_if_seen(residual, state, compound, old_amount)
        _record(state, trace, sweep)


@compiled_without_allocation
def subtract_runs(
    residual: Residual, multiplets: Records, starts: Integers, amounts: Floats, precision: Floats
) -> None:
    """For each run of multiplets from one of `starts` to the next: subtract its amount, and store any precision."""
    for index in range(len(amounts)):
        if len(precision):
            precision[index] = subtract_multiplets(
                residual, multiplets, starts[index], starts[index + 1], amounts[index]
            )
        elif amounts[index]:
            subtract_multiplets(residual, multiplets, starts[index], starts[index + 1], amounts[index])
