"""Compiled: the moves that decide which compound owns a signal.

A compound is taken out of the residual, and every amount and position of it is weighed at once: against absence, and
against an unknown multiplet of the same pattern. Weights are in bits.
"""

import numpy as np

from nmrquant.fitting.template.likelihood import Residual, get_fitted_height, scan_gains, subtract_multiplets
from nmrquant.fitting.template.simd import (
    LANES,
    Singles,
    Vector,
    accumulate_maximum,
    approximate_exp2,
    approximate_log2,
    broadcast,
    get_lane,
    get_lane_indices,
    load,
    maximum,
    set_lane,
    store,
    sum_lanes,
)
from nmrquant.fitting.template.state import (
    BLUR,
    BROADENING,
    COVERED,
    LOG_RESPONSE,
    LOG_WIDTH,
    MISSING,
    OWNING,
    POSITION,
    Record,
    Records,
    State,
    as_variable,
    compute_student_cdf,
    compute_student_cost,
    get_expected,
)
from nmrquant.kernels import compiled_subroutine

BITS_PER_NAT = float(1 / np.log(2))
IMPOSSIBLE_BITS = np.float32(-1e9)
# Unknown multiplets grow rarer with their signal to noise s, as (1 + s / USUAL_PROMINENCE) ** -RARITY_EXPONENT.
USUAL_PROMINENCE, RARITY_EXPONENT = 6.0, 2.0
# A signal that lies on another template's counts as if the clutter were this share of that one's height.
OVERLAP_SHARE = 0.15
# Most scans reach this many standard deviations from the expected position, and the others to the limits.
NEAR_SDS = 3.0
# An amount so many bits less likely than the best one is ruled out.
RULED_OUT_BITS = 10.0


@compiled_subroutine
def compute_amounts(log_amounts: Vector) -> Vector:
    """From equally spaced logs. The first amount is replaced by zero."""
    amounts, amount = broadcast(0.0), np.exp(np.float64(get_lane(log_amounts, 1)))
    ratio = np.exp((get_lane(log_amounts, LANES - 1) - get_lane(log_amounts, 1)) / (LANES - 2.0))
    for lane in range(1, LANES):
        amounts, amount = set_lane(amounts, lane, amount), amount * ratio
    return amounts


@compiled_subroutine
def normalise_bits(bits: Vector) -> tuple[Vector, float]:
    """The probabilities, and the log of the weights' sum."""
    top = get_lane(accumulate_maximum(bits), LANES - 1)
    weights = approximate_exp2(bits - top)
    total = sum_lanes(weights)
    return weights / total, top + get_lane(approximate_log2(broadcast(total)), 0)


@compiled_subroutine
def draw_lane(probabilities: Vector) -> int:
    remaining, last_possible = np.random.random(), 0
    for lane in range(LANES):
        remaining -= get_lane(probabilities, lane)
        if remaining < 0:
            return lane
        last_possible = lane if get_lane(probabilities, lane) > 1e-7 else last_possible
    return last_possible


@compiled_subroutine
def compute_level_bits(compound: Record, log_amounts: Vector) -> Vector:
    """The log of the prior's density at each amount."""
    deviations = (log_amounts - compound["log_level"]) / compound["log_level_sd"]
    return np.log2(0.375 / compound["log_level_sd"]) - approximate_log2(1.0 + deviations * deviations * 0.25) * 2.5


@compiled_subroutine
def subtract_compound(residual: Residual, state: State, compound: Record, sign: float) -> None:
    """A `sign` of -1 returns its signal to the residual."""
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[index]
        if compound["amount"] > 0 and cluster["role"] != MISSING:
            subtract_multiplets(
                residual, state.multiplets, cluster["first"], cluster["stop"], sign * compound["amount"]
            )


@compiled_subroutine
def _compute_common_response(multiplets: Records, compound: Record) -> float:
    """The mean departure of its log responses, which another amount would take up."""
    total, weights = 0.0, 1e-30
    for index in range(compound["first_multiplet"], compound["stop_multiplet"]):
        multiplet = multiplets[index]
        weight = 1 / (multiplet["sd"][LOG_RESPONSE] ** 2 + (compound["amount"] * multiplet["precision"] + 1e-3) ** -2)
        total += weight * (multiplet["parameters"][LOG_RESPONSE] - multiplet["mean"][LOG_RESPONSE])
        weights += weight
    return total / weights


@compiled_subroutine
def _compute_atypicality(multiplets: Records, cluster: Record, common_response: float) -> float:
    """In nats: how much likelier an unknown multiplet is to have the cluster's present shape and relative area."""
    nats, protons = 0.0, 0.0
    for index in range(cluster["first"], cluster["stop"]):
        multiplet, ratio = multiplets[index], 1.0
        for parameter in range(LOG_WIDTH, BLUR):
            variance = (
                multiplet["sd"][parameter] ** 2 + (parameter == LOG_WIDTH) * multiplet["loadings"][BROADENING] ** 2
            )
            square = (multiplet["parameters"][parameter] - multiplet["mean"][parameter]) ** 2 / variance
            # Student's t, against the same at twice the spread.
            ratio *= (4 + square) / (4 + square / 4)
        response = multiplet["parameters"][LOG_RESPONSE] - multiplet["mean"][LOG_RESPONSE] - common_response
        own = 2.5 * np.log(ratio) + 0.5 * (response / multiplet["sd"][LOG_RESPONSE]) ** 2
        nats, protons = nats + own * multiplet["protons"], protons + multiplet["protons"]
    return nats / protons


@compiled_subroutine
def _choose_shifts(multiplets: Records, compound: Record, cluster: Record, reach_sds: float, by_row: Singles) -> None:
    """Set the cluster's window, and write the prior of each of its shifts into the first array of `by_row`."""
    low, high, near_low, near_high = -1e9, 1e9, 0.0, 0.0
    for index in range(cluster["first"], cluster["stop"]):
        multiplet = multiplets[index]
        position, reach = multiplet["parameters"][POSITION], reach_sds * multiplet["sd"][POSITION]
        low, high = max(low, multiplet["low"][POSITION] - position), min(high, multiplet["high"][POSITION] - position)
        expected = get_expected(multiplet, compound, as_variable(POSITION)) - position
        # The multiplets of a compound that lies far from the library's positions have moved unevenly.
        reach += 0.3 * abs(expected + position - multiplet["mean"][POSITION])
        near_low, near_high = min(near_low, expected - reach), max(near_high, expected + reach)
    cluster["min_shift"] = min(int(max(low, near_low)), 0)
    cluster["shift_count"] = max(int(min(high, near_high)), 0) - cluster["min_shift"] + 1
    first, stop = cluster["row"], cluster["row"] + cluster["shift_count"]
    for row in range(first, stop, LANES):
        bits = broadcast(0.0)
        for index in range(cluster["first"], cluster["stop"]):
            multiplet = multiplets[index]
            distance = multiplet["parameters"][POSITION] - get_expected(multiplet, compound, as_variable(POSITION))
            deviations = (get_lane_indices() + (distance + cluster["min_shift"] + row - first)) / multiplet["sd"][
                POSITION
            ]
            bits -= approximate_log2(1.0 + deviations * deviations * 0.25) * 2.5
        store(by_row, row, approximate_exp2(bits))
    total = 0.0
    for row in range(first, stop):
        total += by_row[0, row]
    for row in range(first, stop, LANES):
        store(by_row, row, load(by_row, row) / total)


@compiled_subroutine
def _weigh_cluster(residual: Residual, state: State, cluster: Record, amounts: Vector, rate_bits: float) -> Vector:
    """Turn its table of gains into weights. Returns its Bayes factor at each amount."""
    weights, by_row, multiplets = state.weights, state.by_row, state.multiplets
    first, stop, unknown = cluster["row"], cluster["row"] + cluster["shift_count"], by_row.shape[1]
    low = multiplets[cluster["first"]]["parameters"][POSITION] + cluster["main_lines"][0] + cluster["min_shift"] - first
    high = (
        multiplets[cluster["stop"] - 1]["parameters"][POSITION]
        + cluster["main_lines"][1]
        + cluster["min_shift"]
        - first
    )
    for row in range(first, stop):
        # What is left of another template's peak is no rarity, however tall it is.
        overlap = (
            min(get_fitted_height(residual, low + row), get_fitted_height(residual, high + row)) / cluster["height"]
        )
        prominence = amounts * (1 / (USUAL_PROMINENCE / (cluster["prominence"] + 1e-20) + OVERLAP_SHARE * overlap))
        rarity = maximum(approximate_log2(1.0 + prominence) * -RARITY_EXPONENT, cluster["min_rarity_bits"])
        rates = set_lane(rarity + rate_bits, 0, IMPOSSIBLE_BITS)
        by_row[1, row + 2] = normalise_bits(load(weights, row * LANES) + rates)[1]
    by_row[1, first] = by_row[1, first + 1] = by_row[1, stop + 2] = by_row[1, stop + 3] = IMPOSSIBLE_BITS
    # An unknown multiplet within two points, about a line width, would explain the same signal.
    for row in range(unknown + first, unknown + stop, LANES):
        top = broadcast(0.0)
        for neighbour in range(5):
            top = maximum(top, load(by_row, row + neighbour))
        total = approximate_exp2(0.0 - top)
        for neighbour in range(5):
            total += approximate_exp2(load(by_row, row + neighbour) - top)
        store(by_row, row, top + approximate_log2(total))
    factor = broadcast(cluster["missing_rate"])
    for row in range(first, stop):
        gains, prior = load(weights, row * LANES), by_row[0, row] * (1 - cluster["missing_rate"])
        owning = approximate_exp2(gains - by_row[1, row]) * prior
        # Under an unknown multiplet there is room for any amount up to the one that fits best.
        room = approximate_exp2(gains - accumulate_maximum(gains))
        covered = room * (1.0 - approximate_exp2(broadcast(-by_row[1, row]))) * prior
        store(weights, row * LANES, owning)
        store(weights, (weights.shape[1] + row) * LANES, covered)
        factor += owning + covered
    return factor


@compiled_subroutine
def _get_max_plausible(amounts: Vector, bits: Vector) -> float:
    """If the compound is present at all."""
    threshold, lane = (
        get_lane(accumulate_maximum(set_lane(bits, 0, IMPOSSIBLE_BITS)), LANES - 1) - RULED_OUT_BITS,
        LANES - 1,
    )
    while lane > 0 and get_lane(bits, lane) < threshold:
        lane -= 1
    return get_lane(amounts, lane)


@compiled_subroutine
def weigh_compound(residual: Residual, state: State, compound: Record, reach_sds: float) -> tuple[Vector, Vector]:
    """Amounts on a lattice through its present one, and the log of each one's posterior weight.

    The compound must be out of the residual. The first amount is zero, and stands for all under the lattice too.
    """
    multiplets, log_min, log_amount = state.multiplets, compound["log_min_amount"], np.log(compound["amount"] + 1e-300)
    log_step = (max(compound["log_max_amount"], log_amount + 0.01) - log_min) / (LANES - 1)
    phase = ((log_amount - log_min) / log_step) % 1 if compound["amount"] > 0 else np.random.random()
    log_amounts = (get_lane_indices() + (phase - 1)) * log_step + log_min
    amounts, prevalence = compute_amounts(log_amounts), compound["prevalence"]
    faint = compute_student_cdf((log_min - compound["log_level"]) / compound["log_level_sd"])
    bits = compute_level_bits(compound, log_amounts) + np.log2(prevalence * log_step + 1e-300)
    bits, row = set_lane(bits, 0, np.log2(1 - prevalence * (1 - faint) + 1e-300)), as_variable(0)
    common_response = _compute_common_response(multiplets, compound)
    for rank in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[state.clusters[rank]["ranked"]]
        cluster["row"] = row
        _choose_shifts(multiplets, compound, cluster, reach_sds, state.by_row)
        first, stop, count = cluster["first"], cluster["stop"], cluster["shift_count"]
        is_seen = cluster["precision"] * _get_max_plausible(amounts, bits) > 1
        for skipped in range(row, row if is_seen else row + count):
            store(state.weights, skipped * LANES, broadcast(state.by_row[0, skipped]))
            store(state.weights, (state.weights.shape[1] + skipped) * LANES, broadcast(0.0))
        row += count
        if not is_seen:
            continue
        scan_gains(
            residual, multiplets, first, stop, cluster["min_shift"], count, amounts, state.weights, cluster["row"]
        )
        rate_bits = np.log2(cluster["unknown_rate"] * log_step + 1e-300)
        rate_bits += BITS_PER_NAT * _compute_atypicality(multiplets, cluster, common_response)
        bits += approximate_log2(_weigh_cluster(residual, state, cluster, amounts, rate_bits))
    return amounts, bits


@compiled_subroutine
def draw_compound(residual: Residual, state: State, compound: Record, amounts: Vector, probabilities: Vector) -> None:
    """Draw its amount, and its clusters' roles and positions, from the last weighing. Put it into the residual."""
    lane, weights = draw_lane(probabilities), state.weights
    compound["amount"] = get_lane(amounts, lane)
    if lane == 0:
        return
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        cluster = state.clusters[index]
        total, cluster["role"], shift = cluster["missing_rate"], MISSING, 0
        for row in range(cluster["row"], cluster["row"] + cluster["shift_count"]):
            total += weights[OWNING, row, lane] + weights[COVERED, row, lane]
        remaining = total * np.random.random() - cluster["missing_rate"]
        for row in range(cluster["row"], cluster["row"] + cluster["shift_count"]):
            if remaining >= 0:
                cluster["role"] = OWNING if remaining < weights[OWNING, row, lane] else COVERED
                shift = cluster["min_shift"] + row - cluster["row"]
            remaining -= weights[OWNING, row, lane] + weights[COVERED, row, lane]
        for multiplet in range(cluster["first"], cluster["stop"]):
            state.multiplets[multiplet]["parameters"][POSITION] += shift
    subtract_compound(residual, state, compound, 1.0)


@compiled_subroutine
def choose_rival(state: State, holder: Record) -> int:
    """A compound that could own one of the holder's taller multiplets; -1 if there is none."""
    multiplets, contested, total = state.multiplets, state.multiplets[holder["first_multiplet"]], 0.0
    for index in range(holder["first_multiplet"], holder["stop_multiplet"]):
        weight = (multiplets[index]["precision"] * multiplets[index]["protons"]) ** 2
        total += weight
        if np.random.random() * total < weight:
            contested = multiplets[index]
    position, area, rival, total = contested["parameters"][POSITION], holder["amount"] * contested["protons"], -1, 0.0
    for index in range(len(multiplets)):
        multiplet = multiplets[index]
        if (
            multiplet["low"][POSITION] < position < multiplet["high"][POSITION]
            and multiplet["owner"] != contested["owner"]
        ):
            # A rival matters if it could hold a good part of the area.
            owner, log_needed = state.compounds[multiplet["owner"]], np.log(area / multiplet["protons"])
            log_amount = min(log_needed, owner["log_max_amount"] - 1)
            excess = max(log_amount - owner["log_level"], 0.0) / owner["log_level_sd"]
            distance = (position - multiplet["mean"][POSITION]) / (2 * multiplet["sd"][POSITION] + 4)
            nats = 2 * (log_needed - log_amount) + compute_student_cost(excess) + compute_student_cost(distance)
            weight = np.exp(-nats) * owner["prevalence"] * (owner["offer_rate"] > 0)
            total += weight
            rival = multiplet["owner"] if np.random.random() * total < weight else rival
    return rival


@compiled_subroutine
def _save_placement(state: State, compound: Record) -> None:
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        state.clusters[index]["saved_role"] = state.clusters[index]["role"]
    for index in range(compound["first_multiplet"], compound["stop_multiplet"]):
        state.multiplets[index]["saved_position"] = state.multiplets[index]["parameters"][POSITION]


@compiled_subroutine
def _restore_placement(state: State, compound: Record) -> None:
    for index in range(compound["first_cluster"], compound["stop_cluster"]):
        state.clusters[index]["role"] = state.clusters[index]["saved_role"]
    for index in range(compound["first_multiplet"], compound["stop_multiplet"]):
        state.multiplets[index]["parameters"][POSITION] = state.multiplets[index]["saved_position"]


@compiled_subroutine
def exchange_compounds(residual: Residual, state: State, holder: Record, rival: Record) -> bool:
    """Place the rival first and the holder after it, if the two are as likely in that order as in the present one.

    It is a configurational-bias move (Siepmann and Frenkel, Mol. Phys. 1992): each order weighs the product of the two
    compounds' total weights. Returns whether it was accepted.
    """
    subtract_compound(residual, state, rival, -1.0)
    old_bits = normalise_bits(weigh_compound(residual, state, rival, NEAR_SDS)[1])[1]
    subtract_compound(residual, state, holder, -1.0)
    old_bits += normalise_bits(weigh_compound(residual, state, holder, NEAR_SDS)[1])[1]
    old_amount = rival["amount"]
    _save_placement(state, rival)
    amounts, bits = weigh_compound(residual, state, rival, NEAR_SDS)
    probabilities, rival_bits = normalise_bits(bits)
    draw_compound(residual, state, rival, amounts, probabilities)
    amounts, bits = weigh_compound(residual, state, holder, NEAR_SDS)
    probabilities, holder_bits = normalise_bits(bits)
    if np.log2(np.random.random() + 1e-300) < rival_bits + holder_bits - old_bits:
        draw_compound(residual, state, holder, amounts, probabilities)
        return True
    subtract_compound(residual, state, rival, -1.0)
    rival["amount"] = old_amount
    _restore_placement(state, rival)
    subtract_compound(residual, state, rival, 1.0)
    subtract_compound(residual, state, holder, 1.0)
    return False
