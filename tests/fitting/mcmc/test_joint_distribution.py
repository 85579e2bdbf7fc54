"""Geweke's test (J. Am. Stat. Assoc. 2004): a right move leaves the joint distribution of state and data as it is.

Each trial starts from an exact draw of both, so trials are independent and every move can be tested alone.
"""

from functools import cache

import numpy as np
import pytest

from nmrquant.fitting.mcmc import gibbs, moves
from nmrquant.fitting.mcmc.chain import blank_chain
from nmrquant.fitting.mcmc.changes import begin_moves, end_moves, redraw
from nmrquant.fitting.mcmc.posterior import LOG_WIDTH, POSITION
from nmrquant.fitting.mcmc.sampler import Population, Start
from nmrquant.fitting.mcmc.settings import Schedule
from nmrquant.fitting.mcmc.sweeps import iterate
from tests.fitting.mcmc import tiny

TRIALS, HOT = 1000, 1.5
# Some 700 statistics are tested in all, and chance would exceed this once in 200 runs.
LARGEST_Z = 4.5
POSTERIOR = tiny.replicates()
SPECTRA, COMPOUNDS, MULTIPLETS, _ = POSTERIOR
OF_COEFFICIENT = np.repeat([0, 1], SPECTRA.bands[:, -1] - SPECTRA.bands[:, 0])
BOUNDED = SPECTRA.floor > -10
STEPS = np.tile([0.0, 1.0, 0.3], (2, 5, 1))
DONORS = MULTIPLETS.mean[:, POSITION] + np.array([[1.0], [-0.5]])


def prior_templates(rng, count=20 * TRIALS):
    amount_tightness = rng.chisquare(COMPOUNDS.degrees, (count, 2)) / COMPOUNDS.degrees
    tightness = rng.chisquare(MULTIPLETS.degrees, (count, 5, 3)) / MULTIPLETS.degrees
    amounts = rng.normal(COMPOUNDS.mean, COMPOUNDS.sd / np.sqrt(amount_tightness))
    common = rng.normal(0, MULTIPLETS.spectrum_width_sd, (count, 2))
    own = rng.normal(0, MULTIPLETS.compound_width_sds, (count, 2, 2))
    parameters = rng.normal(MULTIPLETS.mean, MULTIPLETS.sd / np.sqrt(tightness))
    parameters[..., LOG_WIDTH] += common[:, MULTIPLETS.spectrum] + own[:, MULTIPLETS.spectrum, MULTIPLETS.compound]
    allowed = (amounts > 0).all(1) & ((parameters > MULTIPLETS.low) & (parameters < MULTIPLETS.high)).all((1, 2))
    return [part[allowed][:TRIALS] for part in (amounts, parameters, amount_tightness, tightness, common, own)]


def prior_unknown(rng, s, temperature, count=20 * TRIALS):
    """Equation 7 of the paper, by rejection. Heat adds to the rate of the precision."""
    rates, floor = SPECTRA.shrinkage_rates[s == OF_COEFFICIENT], SPECTRA.floor[slice(*SPECTRA.starts[s : s + 2])]
    rate = SPECTRA.precision_rates[s] + len(rates) * (1 - 1 / temperature)
    precision = rng.gamma(SPECTRA.precision_shape, 2 / rate, (count, 1))
    shrinkage = rng.gamma(SPECTRA.shrinkage_shape, 2 / rates, (count, len(rates)))
    wavelets = rng.standard_normal(shrinkage.shape) / np.sqrt(precision * shrinkage)
    limits = floor - np.abs(rng.standard_normal((count, len(floor)))) / np.sqrt(precision * SPECTRA.stiffness)
    allowed = (wavelets @ tiny.wavelet_matrix(len(floor), 2) >= limits).all(1)
    return [part[allowed][:TRIALS] for part in (wavelets, shrinkage, limits, precision)]


@cache
def joint_draws(temperature):
    rng = np.random.default_rng(1)
    templates = prior_templates(rng, 100 * TRIALS)
    unknown = list(map(np.hstack, zip(*(prior_unknown(rng, s, temperature) for s in (0, 1)), strict=True)))
    noise = rng.normal(0, np.sqrt(temperature * SPECTRA.noise / unknown[-1][:, OF_COEFFICIENT]))
    chain, data = blank_chain(POSTERIOR, templates[0][0], templates[1][0]), []
    SPECTRA.data[:] = 0
    for trial in range(TRIALS):
        chain.templates.amounts[:], chain.templates.parameters[:] = templates[0][trial], templates[1][trial]
        redraw(POSTERIOR, chain)
        data.append(unknown[0][trial] + noise[trial] - chain.unknown.residual)
    return list(zip(*templates, *unknown, data, strict=True))


def variables(chain):
    return *chain.templates[:6], *chain.unknown[1:3], *chain.unknown[4:]


def place(chain, values):
    for target, value in zip(variables(chain), values, strict=True):
        target[:] = value
    redraw(POSTERIOR, chain)


def statistics(chain):
    """Bounded, so that their means are soon normal."""
    templates, unknown, _ = chain
    precision = unknown.precisions[OF_COEFFICIENT]
    misfit = precision * (unknown.residual - unknown.wavelets) ** 2 / SPECTRA.noise
    sizes = precision * unknown.shrinkage * unknown.wavelets**2
    clearance = (unknown.signal - unknown.limits)[BOUNDED]
    moved = (templates.parameters - MULTIPLETS.mean).ravel()
    parts = [templates.amounts, moved, moved**2, unknown.precisions, clearance, unknown.signal[BOUNDED] / 3]
    parts += [part.ravel() ** 2 for part in templates[2:6]]
    means = [misfit[:50].mean(), misfit.mean(), sizes.mean(), np.log(unknown.shrinkage).mean()]
    return np.arctan(np.concatenate([*parts, means, [(SPECTRA.floor - unknown.limits).mean()]]))


def largest_z(move, temperature=HOT, trials=TRIALS):
    rng, draws, changes = np.random.default_rng(2), joint_draws(temperature), []
    chain = blank_chain(POSTERIOR, *draws[0][:2])
    for *values, data in draws[:trials]:
        SPECTRA.data[:] = data
        place(chain, values)
        before = statistics(chain)
        changes.append(statistics(move(chain, rng) or chain) - before)
    moving = np.array(changes)[:, (np.abs(changes) > 1e-9).sum(axis=0) > 50]
    assert moving.size, "the move does nothing"
    return np.abs(moving.mean(axis=0) / moving.std(axis=0)).max() * np.sqrt(trials)


def template_move(kernel, block, *arguments, posterior=POSTERIOR, temperature=HOT):
    def move(chain, rng):
        begin_moves(SPECTRA, chain.unknown, chain.proposal, temperature, block)
        for _ in range(2):
            kernel(posterior, chain, rng, block, *arguments)
        end_moves(chain.unknown, chain.proposal, block)
        if block:
            gibbs.draw_limits(SPECTRA, chain.unknown, rng)

    return move


def trade(chain, rng):
    moves.trade_responses(MULTIPLETS, COMPOUNDS, chain.templates, rng)
    gibbs.draw_tightness(MULTIPLETS, COMPOUNDS, chain.templates, rng)


def whole_iterations(chain, rng):
    for _ in range(3):
        iterate(POSTERIOR, chain, rng, HOT, STEPS, 0.0, DONORS, True)


MOVES = {
    "wavelets": lambda chain, rng: gibbs.draw_wavelets(SPECTRA, chain.unknown, rng, HOT),
    "shrinkage": lambda chain, rng: gibbs.draw_shrinkage(SPECTRA, chain.unknown, rng),
    "limits": lambda chain, rng: gibbs.draw_limits(SPECTRA, chain.unknown, rng),
    "precisions": lambda chain, rng: gibbs.draw_precisions(SPECTRA, chain.unknown, rng, HOT),
    "width effects": lambda chain, rng: gibbs.draw_width_effects(MULTIPLETS, COMPOUNDS, chain.templates, rng),
    "trade and tightness": trade,
    "plain amounts": template_move(moves.move_amounts, False),
    "plain walk": template_move(moves.walk, False, STEPS[0], 0.0),
    "block amounts": template_move(moves.move_amounts, True),
    "block responses": template_move(moves.move_responses, True),
    "block walk": template_move(moves.walk, True, STEPS[0], 0.0),
    "block leap": template_move(moves.leap, True),
    "block copy": template_move(moves.copy_positions, True, DONORS),
    "whole iterations": whole_iterations,
}


@pytest.mark.parametrize("name", MOVES)
def test_each_move_keeps_the_joint_distribution(name):
    assert largest_z(MOVES[name]) < LARGEST_Z


def test_a_block_move_that_forgets_the_floor_is_caught():
    floorless = POSTERIOR._replace(spectra=SPECTRA._replace(floor=SPECTRA.floor - 1e6))
    assert largest_z(template_move(moves.move_amounts, True, posterior=floorless)) > LARGEST_Z


def test_a_move_at_the_wrong_temperature_is_caught():
    assert largest_z(template_move(moves.walk, False, STEPS[0], 0.0, temperature=2 * HOT)) > LARGEST_Z


@pytest.mark.parametrize(("share_of_gap", "right"), [(1.0, True), (0.3, False)])
def test_an_exchange_keeps_it_unless_its_ratio_is_wrong(share_of_gap, right):
    warm, start = 1.1, Start(COMPOUNDS.sd, MULTIPLETS.mean)
    population = Population(POSTERIOR, start, Schedule(0, 0, 1, (1.0, warm)), np.random.default_rng(3))
    hot = population.chains[1]

    def move(chain, rng):
        place(hot, variables(chain))
        for _ in range(25):  # until it has forgotten the cold chain
            iterate(POSTERIOR, hot, rng, warm, STEPS, 0.0, DONORS[:0], False)
        population.chains = [chain, hot]
        population.exchange(0, share_of_gap * (1 - 1 / warm))
        return population.chains[0]

    assert (largest_z(move, temperature=1.0, trials=400) < LARGEST_Z) == right
