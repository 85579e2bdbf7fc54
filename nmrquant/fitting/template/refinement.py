"""Compiled: the small moves of a compound that is present, in its multiplets' shapes and areas and in its amount."""

import numpy as np

from nmrquant.fitting.template.assignment import (
    BITS_PER_NAT,
    IMPOSSIBLE_BITS,
    compute_amounts,
    compute_level_bits,
    draw_lane,
    normalise_bits,
    subtract_compound,
)
from nmrquant.fitting.template.likelihood import Residual, scan_gains, subtract_multiplets
from nmrquant.fitting.template.simd import LANES, Vector, accumulate_maximum, get_lane, get_lane_indices, load, set_lane
from nmrquant.fitting.template.state import (
    BROADENING,
    COVERED,
    LATENT_COUNT,
    LOG_RESPONSE,
    LOG_WIDTH,
    OWNING,
    POSITION,
    Record,
    Records,
    State,
    as_variable,
    compute_prior_cost,
    compute_student_cost,
)
from nmrquant.kernels import compiled_subroutine

# Under this signal to noise, a multiplet's shape changes the residual too little to be worth a move.
SEEN_SIGNAL_TO_NOISE = 2.5
FULLY_REFINED_SIGNAL_TO_NOISE = 15.0
MAX_COOLING = 6.0
# Binding and viscosity broaden a whole compound, but nothing narrows one: on that side the spread is this share.
NARROWING_SD = 0.5


@compiled_subroutine
def _compute_gains(residual: Residual, state: State, first: int, stop: int, amounts: Vector) -> Vector:
    zero, one = as_variable(0), as_variable(1)
    scan_gains(residual, state.multiplets, first, stop, zero, one, amounts, state.weights, zero)
    return load(state.weights, 0)


@compiled_subroutine
def _refine_multiplet(residual: Residual, state: State, compound: Record, index: int) -> None:
    """A Metropolis step in each parameter of its shape, with its area summed out; then its area is drawn."""
    multiplet, amount = state.multiplets[index], compound["amount"]
    parameters, sds = multiplet["parameters"], multiplet["sd"]
    signal_to_noise = amount * subtract_multiplets(residual, state.multiplets, index, index + 1, -amount)
    # What is uncertain in a tall multiplet is its template, which is the same in every sweep. Sampling it would only
    # add noise to the estimate, so it is cooled towards its mode.
    cooling = min(1 + (signal_to_noise / FULLY_REFINED_SIGNAL_TO_NOISE / 2) ** 2, MAX_COOLING)
    step = (0.5 + np.random.random()) / np.sqrt(cooling * (signal_to_noise**2 + sds[LOG_RESPONSE] ** -2))
    changes = (get_lane_indices() - LANES // 2) * step
    deviations = (changes + (parameters[LOG_RESPONSE] - multiplet["mean"][LOG_RESPONSE])) / sds[LOG_RESPONSE]
    prior_bits = set_lane(deviations * deviations * (-0.5 * BITS_PER_NAT), 0, IMPOSSIBLE_BITS)
    amounts, width = compute_amounts(changes) * amount, np.exp(parameters[LOG_WIDTH])
    probabilities, bits = normalise_bits(
        (_compute_gains(residual, state, index, index + 1, amounts) + prior_bits) * cooling
    )
    for parameter in range(LOG_RESPONSE):
        # A weak multiplet's shape is loosely held, and need not be tried as often.
        if np.random.random() * FULLY_REFINED_SIGNAL_TO_NOISE > signal_to_noise:
            continue
        # About the change that alters the curve by as much as its own size.
        unit = (0.5 * width + 1, 2.0, 0.2, width * width + 2)[parameter]
        step = 3 * np.random.random() / np.sqrt((signal_to_noise / unit) ** 2 + sds[parameter] ** -2) / cooling**0.25
        old, new = parameters[parameter], parameters[parameter] + step * np.random.standard_normal()
        if not multiplet["low"][parameter] <= new <= multiplet["high"][parameter]:
            continue
        prior_gain = compute_prior_cost(multiplet, compound, parameter)
        parameters[parameter] = new
        prior_gain -= compute_prior_cost(multiplet, compound, parameter)
        trial = normalise_bits((_compute_gains(residual, state, index, index + 1, amounts) + prior_bits) * cooling)
        if np.log2(np.random.random() + 1e-300) < trial[1] - bits + cooling * BITS_PER_NAT * prior_gain:
            probabilities, bits = trial
        else:
            parameters[parameter] = old
    parameters[LOG_RESPONSE] += get_lane(changes, draw_lane(probabilities))
    multiplet["precision"] = subtract_multiplets(residual, state.multiplets, index, index + 1, amount)


@compiled_subroutine
def _is_area_measured(multiplets: Records, cluster: Record, amount: float) -> bool:
    """Whether the data fix the cluster's area more closely than its compound's amount does."""
    for index in range(cluster["first"], cluster["stop"]):
        if amount * multiplets[index]["precision"] * multiplets[index]["sd"][LOG_RESPONSE] > 1:
            return cluster["role"] == OWNING
    return False


@compiled_subroutine
def _refine_amount(residual: Residual, state: State, compound: Record) -> None:
    """Draw it from a fine lattice. Measured areas stay, and their responses change; the other areas follow it."""
    multiplets, amount, information = state.multiplets, compound["amount"], compound["log_level_sd"] ** -2 + 4
    for index in range(compound["first_multiplet"], compound["stop_multiplet"]):
        variance = 1 / (amount * multiplets[index]["precision"] + 1e-9) ** 2
        information += 1 / (variance + multiplets[index]["sd"][LOG_RESPONSE] ** 2)
    changes = (get_lane_indices() - LANES // 2) * ((0.3 + 0.7 * np.random.random()) / np.sqrt(information))
    amounts, bits = compute_amounts(changes) * amount, compute_level_bits(compound, changes + np.log(amount))
    subtract_compound(residual, state, compound, -1.0)
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[index]
        if _is_area_measured(multiplets, cluster, amount):
            for member in range(cluster["first"], cluster["stop"]):
                multiplet = multiplets[member]
                response = multiplet["parameters"][LOG_RESPONSE] - multiplet["mean"][LOG_RESPONSE]
                deviations = (response - changes) / multiplet["sd"][LOG_RESPONSE]
                bits -= deviations * deviations * (0.5 * BITS_PER_NAT)
        elif cluster["role"] <= COVERED:
            gains = _compute_gains(residual, state, cluster["first"], cluster["stop"], amounts)
            bits += gains - accumulate_maximum(gains) if cluster["role"] == COVERED else gains
    change = get_lane(changes, draw_lane(normalise_bits(set_lane(bits, 0, IMPOSSIBLE_BITS))[0]))
    change = max(change, compound["log_min_amount"] + 1e-3 - np.log(amount))
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[index]
        if _is_area_measured(multiplets, cluster, amount):
            for member in range(cluster["first"], cluster["stop"]):
                multiplets[member]["parameters"][LOG_RESPONSE] -= change
    compound["amount"] *= np.exp(change)
    subtract_compound(residual, state, compound, 1.0)


@compiled_subroutine
def _compute_latent_cost(multiplets: Records, compound: Record, latent: int) -> float:
    """Only the widths that are seen count. The others follow the latent value when they are next reset."""
    value, parameter = compound["latents"][latent], LOG_WIDTH if latent == BROADENING else POSITION
    cost = compute_student_cost(value / NARROWING_SD if latent == BROADENING and value < 0 else value)
    for index in range(compound["first_multiplet"], compound["stop_multiplet"]):
        is_seen = compound["amount"] * multiplets[index]["precision"] >= SEEN_SIGNAL_TO_NOISE
        if (is_seen or parameter == POSITION) and multiplets[index]["loadings"][latent] != 0:
            cost += compute_prior_cost(multiplets[index], compound, parameter)
    return cost


@compiled_subroutine
def refine_compound(residual: Residual, state: State, compound: Record) -> None:
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[index]
        for member in range(cluster["first"], cluster["stop"]):
            if (
                cluster["role"] == OWNING
                and compound["amount"] * state.multiplets[member]["precision"] >= SEEN_SIGNAL_TO_NOISE
            ):
                _refine_multiplet(residual, state, compound, member)
    _refine_amount(residual, state, compound)
    for latent in range(LATENT_COUNT):
        old, gain = compound["latents"][latent], _compute_latent_cost(state.multiplets, compound, latent)
        compound["latents"][latent] += 2 * np.random.random() * np.random.standard_normal()
        if np.log(np.random.random() + 1e-300) >= gain - _compute_latent_cost(state.multiplets, compound, latent):
            compound["latents"][latent] = old
