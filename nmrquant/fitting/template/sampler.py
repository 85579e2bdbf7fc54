"""The sampler of one spectrum: its state, and the residual and priors that the compiled moves work on."""

from copy import copy
from dataclasses import dataclass, fields

import numpy as np

from nmrquant.fitting.template.curves import SATELLITE, FittedLines
from nmrquant.fitting.template.frame import FLOOR_CHANNEL, POINTS_PER_WIDTH, SIGMAS, STRIDES, tabulate_lines
from nmrquant.fitting.template.likelihood import CHANNEL, INVERSE_SCALES, OBSERVED, ROW_COUNT, VALUES, Residual
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.results import Conditions
from nmrquant.fitting.template.scales import Observation
from nmrquant.fitting.template.simd import LANES
from nmrquant.fitting.template.state import (
    BLUR,
    BROADENING,
    CLUSTER,
    COMPOUND,
    LOG_RESPONSE,
    LOG_WIDTH,
    MISSING,
    MULTIPLET,
    OFFSET,
    OWN_PH,
    PARAMETER_COUNT,
    POSITION,
    STRETCH,
    Records,
    State,
)
from nmrquant.fitting.template.sweeps import Trace, run_sweeps, subtract_runs
from nmrquant.fitting.template.templates import Templates, write_priors
from nmrquant.spectra import Floats, Integers

# An amount with under this signal to noise is the same as none.
MIN_SIGNAL_TO_NOISE = 0.5
# Of each channel's cost. The channels are redundant, and clutter is most alike to a template in the coarse ones.
CHANNEL_WEIGHTS = (1.2, 0.9, 0.6, 0.5)
# Unknown singlets at the clutter's height, for each Hz and each factor e of amount. A pattern of n lines is matched by
# chance n ** -COMPLEXITY_EXPONENT times as often.
UNKNOWN_RATE_PER_HZ, COMPLEXITY_EXPONENT = 0.04, 0.7
# However tall a signal, its rate is at least this share of that of the spectrum's own tall unexplained lines.
TALL_LOOK_ALIKE_SHARE = 0.03
# No compound is so common that the spectrum need not show it, unless the user has seen it.
MAX_PREVALENCE = 0.9


@dataclass(frozen=True)
class Levels:
    """The prior of each compound's amount. `log_level` is relative to the sample's overall scale."""

    prevalence: Floats
    log_level: Floats
    log_level_sd: Floats

    def concatenate(self, other: Levels) -> Levels:
        return Levels(*(np.r_[getattr(self, f.name), getattr(other, f.name)] for f in fields(self)))


class Sampler:
    """It starts with every compound absent. `rescale` must follow any change of its line shape or observation."""

    # Those of the last `rescale`: see `Observation`.
    floor: Floats
    clutter: Floats
    tall_rate: float
    error_factor: float

    def __init__(
        self, observation: Observation, shape: LineShape, templates: Templates, levels: Levels, conditions: Conditions
    ) -> None:
        self.observation, self.frame = observation, observation.frame
        self.templates, self.levels = templates, levels
        # The cluster of each multiplet; and the first multiplet of each cluster, with one more.
        self.cluster_of = np.cumsum(templates.starts_cluster) - 1
        self.cluster_starts = np.r_[np.flatnonzero(templates.starts_cluster), len(templates.owners)]
        self.cluster_owners = templates.owners[self.cluster_starts[:-1]]
        self.multiplets = multiplets = np.zeros(len(templates.owners), MULTIPLET)
        self.clusters = clusters = np.zeros(len(self.cluster_owners), CLUSTER)
        self.compounds = compounds = np.zeros(len(levels.prevalence), COMPOUND)
        line_starts = templates.sticks.starts
        multiplets["owner"], multiplets["protons"] = templates.owners, templates.protons
        multiplets["first_line"], multiplets["stop_line"] = line_starts[:-1], line_starts[1:]
        clusters["first"], clusters["stop"] = self.cluster_starts[:-1], self.cluster_starts[1:]
        # The lines at which a multiplet's area reaches a quarter, and three quarters.
        below = np.cumsum(templates.line_protons)
        quartiles = (below[line_starts[1:] - 1] - np.outer([0.74, 0.26], templates.protons)).T
        main_lines = templates.line_offsets[np.searchsorted(below, quartiles)]
        clusters["main_lines"] = np.column_stack(
            [main_lines[clusters["first"], 0], main_lines[clusters["stop"] - 1, 1]]
        )
        clusters["unknown_rate"] = self._compute_unknown_rates()
        for name, owners in (("cluster", self.cluster_owners), ("multiplet", templates.owners)):
            starts = np.searchsorted(owners, np.arange(len(compounds) + 1))
            compounds[f"first_{name}"], compounds[f"stop_{name}"] = starts[:-1], starts[1:]
        compounds["prevalence"], compounds["log_level_sd"] = (
            np.where(levels.prevalence < 1, np.minimum(levels.prevalence, MAX_PREVALENCE), 1),
            levels.log_level_sd,
        )
        self.is_observable = compounds["stop_cluster"] > compounds["first_cluster"]
        # The order in which compounds are visited: the likeliest first.
        self.priority = levels.log_level + np.log(levels.prevalence + 1e-9)
        self.set_shape(shape)
        self.set_conditions(conditions)

    def set_shape(self, shape: LineShape) -> None:
        self.shape, self.tables = shape, tabulate_lines(self.frame, shape)

    def set_conditions(self, conditions: Conditions) -> None:
        """The compounds that are absent follow the new priors."""
        self.conditions, multiplets = conditions, self.multiplets
        write_priors(multiplets, self.templates, conditions, self.frame, self.shape)
        self.compounds["log_level"] = self.levels.log_level + conditions.log_scale
        is_absent = self.compounds["amount"] == 0
        self.compounds["latents"][is_absent] = 0
        np.copyto(multiplets["parameters"], multiplets["mean"], where=is_absent[self.templates.owners, None])
        line_width = np.sqrt(2 * np.pi) * SIGMAS[FLOOR_CHANNEL] + np.exp(multiplets["mean"][:, LOG_WIDTH])
        # Of each multiplet at unit amount and response, as if its lines were spread evenly.
        self.heights = self.templates.protons / np.sqrt(12 * self.templates.line_spreads**2 + line_width**2)
        self.clusters["height"] = np.maximum.reduceat(
            self.heights * np.exp(multiplets["mean"][:, LOG_RESPONSE]), self.cluster_starts[:-1]
        )
        # A multiplet whose response is in doubt may also be lost altogether.
        response_sd = np.minimum.reduceat(multiplets["sd"][:, LOG_RESPONSE], self.cluster_starts[:-1])
        self.clusters["missing_rate"] = np.minimum(response_sd**3, 0.3)

    def adopt(self, other: Sampler) -> None:
        """Take the state of a sampler of the same candidates, for each multiplet that both have."""
        count = min(len(self.compounds), len(other.compounds))
        for name in ("amount", "latents"):
            self.compounds[name][:count] = other.compounds[name][:count]
        self.compounds["amount"] *= self.is_observable
        _, here, there = np.intersect1d(self._get_keys(), other._get_keys(), return_indices=True)
        limits = self.multiplets["low"][here], self.multiplets["high"][here]
        self.multiplets["parameters"][here] = np.clip(other.multiplets["parameters"][there], *limits)
        self.clusters["role"][self.cluster_of[here]] = other.clusters["role"][other.cluster_of[there]]

    def adopt_scales(self, other: Sampler) -> None:
        """Its frozen floor, clutter and rate of unknown lines. `renew_residual` must follow."""
        self.floor, self.clutter = other.floor, other.clutter
        self.error_factor, self.tall_rate = other.error_factor, other.tall_rate

    def _get_keys(self) -> Integers:
        return (self.templates.owners << 20) + self.templates.groups

    def copy(self) -> Sampler:
        """With a state and a residual of its own."""
        other = copy(self)
        other.priority = self.priority.copy()
        other.multiplets, other.clusters, other.compounds = (
            self.multiplets.copy(),
            self.clusters.copy(),
            self.compounds.copy(),
        )
        other.residual = self.residual._replace(rows=self.residual.rows.copy())
        return other

    def remove(self, compounds: Integers) -> None:
        """Make them absent, and return their signal to the residual."""
        is_removed = np.isin(self.cluster_owners, compounds) & (self.clusters["role"] != MISSING)
        amounts = -self.compounds["amount"][self.cluster_owners] * is_removed
        subtract_runs(self.residual, self.multiplets, self.cluster_starts, amounts, np.empty(0))
        self.compounds["amount"][compounds] = 0

    def set_latents(self, compounds: Integers, latents: Floats) -> None:
        """For absent compounds, whose multiplets then get their expected parameters under these latent values."""
        multiplets = self.multiplets
        self.compounds["latents"][compounds] = latents
        own = np.flatnonzero(np.isin(self.templates.owners, compounds))
        expected, moves = (
            multiplets["mean"][own],
            multiplets["loadings"][own] * self.compounds["latents"][self.templates.owners[own]],
        )
        expected[:, POSITION] += moves[:, OFFSET] + moves[:, OWN_PH]
        expected[:, LOG_WIDTH] += moves[:, BROADENING]
        multiplets["parameters"][own] = np.clip(expected, multiplets["low"][own], multiplets["high"][own])
        self.compounds["log_max_amount"] = np.maximum(
            self._compute_log_ceilings(), self.compounds["log_min_amount"] + 2
        )

    @property
    def signal_to_noise(self) -> Floats:
        """Of each compound at unit amount."""
        return np.sqrt(self.sum_by_compound(self.multiplets["precision"] ** 2))

    @property
    def multiplet_amounts(self) -> Floats:
        """That of its compound, or zero if it is missing."""
        return self.compounds["amount"][self.templates.owners] * (self.clusters["role"] != MISSING)[self.cluster_of]

    def sum_by_compound(self, values: Floats) -> Floats:
        return np.bincount(self.templates.owners, values, len(self.compounds))

    def _build_residual(self, values: Floats, inverse_scales: Floats) -> Residual:
        rows, channels = np.zeros((ROW_COUNT, len(values)), np.float32), np.zeros(len(STRIDES), CHANNEL)
        rows[VALUES], rows[INVERSE_SCALES] = values * inverse_scales, inverse_scales
        channels["start"], channels["weight"] = self.frame.starts[:-1], CHANNEL_WEIGHTS
        channels["table_starts"], channels["reach"] = self.tables.starts, self.tables.reach
        lines = np.column_stack([self.templates.line_offsets, self.templates.line_protons])
        return Residual(rows, channels, self.tables.values, lines)

    def compute_unexplained(self) -> Floats:
        """The observation less the templates."""
        plain = self._build_residual(self.observation.values, np.ones(len(self.observation.values)))
        amounts = self.compounds["amount"][self.cluster_owners] * (self.clusters["role"] != MISSING)
        subtract_runs(plain, self.multiplets, self.cluster_starts, amounts, np.empty(0))
        return plain.rows[VALUES].astype(float)

    def rescale(self, error_factor: float) -> None:
        """Estimate the floor and the clutter from what is now unexplained."""
        unexplained = self.compute_unexplained()
        # Templates that are too tall must not push the floor below zero.
        floor = self.observation.estimate_floor(unexplained[self.frame.channels[FLOOR_CHANNEL]])
        self.floor = np.maximum(floor, np.minimum(self.observation.floor, 0))
        self.clutter, self.error_factor = self.observation.estimate_clutter(unexplained), error_factor
        self.tall_rate = TALL_LOOK_ALIKE_SHARE * self.observation.estimate_tall_rate(unexplained, self.clutter)
        self.renew_residual(unexplained)

    def renew_residual(self, unexplained: Floats) -> None:
        """With the floor and the clutter as they are."""
        unexplained[self.frame.channels[FLOOR_CHANNEL]] -= self.floor
        self.residual, blank = (
            self._build_residual(unexplained, self.observation.compute_inverse_scales(self.clutter, factor))
            for factor in (self.error_factor, 0.0)
        )
        self.clusters["min_rarity_bits"] = np.log2(self.tall_rate / UNKNOWN_RATE_PER_HZ)
        observed = self.observation.values.copy()
        observed[self.frame.channels[FLOOR_CHANNEL]] -= self.floor
        self.residual.rows[OBSERVED] = observed * self.residual.rows[INVERSE_SCALES]
        # A compound that is absent may have kept the shape of a bad trial.
        multiplets, amounts = self.multiplets.copy(), self.compounds["amount"]
        np.copyto(multiplets["parameters"], multiplets["mean"], where=(amounts == 0)[self.templates.owners, None])
        self.multiplets["precision"] = _measure_precision(self.residual, multiplets, np.arange(len(multiplets) + 1))
        self.clusters["precision"] = _measure_precision(self.residual, multiplets, self.cluster_starts)
        self.clusters["ranked"] = np.lexsort((-self.clusters["precision"], self.cluster_owners))
        self.clusters["prominence"] = _measure_precision(blank, multiplets, self.cluster_starts)
        min_amounts = MIN_SIGNAL_TO_NOISE / (self.signal_to_noise + 1e-9)
        self.compounds["log_min_amount"] = log_min = np.log(
            np.fmin(min_amounts, np.where(amounts > 0, 0.9 * amounts, np.nan))
        )
        self.compounds["log_max_amount"] = np.maximum(self._compute_log_ceilings(), log_min + 2)

    def _compute_log_ceilings(self) -> Floats:
        """Well above the amount at which some multiplet would exceed all the signal within its limits."""
        templates, multiplets, stride = self.templates, self.multiplets, STRIDES[FLOOR_CHANNEL]
        (starts, offsets, _), valid = templates.sticks, self.observation.valid[self.frame.channels[FLOOR_CHANNEL]]
        heights = np.where(valid, self.observation.heights, self.observation.heights.max())
        low = multiplets["low"][:, POSITION] + offsets[starts[:-1]]
        high = multiplets["high"][:, POSITION] + offsets[starts[1:] - 1] + stride
        room = np.maximum.reduceat(heights, (np.column_stack([low, high]) / stride).astype(int).ravel())[::2]
        min_response = multiplets["mean"][:, LOG_RESPONSE] - 8 * np.minimum(multiplets["sd"][:, LOG_RESPONSE], 0.5)
        broadening = np.maximum(multiplets["parameters"][:, LOG_WIDTH] - multiplets["mean"][:, LOG_WIDTH], 0)
        ceilings = np.full(len(self.compounds), 50.0)
        np.minimum.at(ceilings, templates.owners, np.log(1.5 * room / self.heights + 1e-30) - min_response + broadening)
        return ceilings

    def _compute_unknown_rates(self) -> Floats:
        """A pattern of many lines is rarely matched by chance."""
        templates = self.templates
        # Lines within two line widths of one another count as one.
        resolved = np.minimum(
            templates.protons**2 / templates.sum_lines(templates.line_protons**2),
            1 + np.sqrt(12) * templates.line_spreads / (2 * POINTS_PER_WIDTH),
        )
        line_counts = np.bincount(self.cluster_of, resolved)
        factors = np.exp(
            np.bincount(self.cluster_of, np.log(templates.unknown_factor + 1e-300)) / np.bincount(self.cluster_of)
        )
        return factors * UNKNOWN_RATE_PER_HZ * self.frame.step_hz * line_counts**-COMPLEXITY_EXPONENT

    def _call_sweeps(self, sweep_count: int, order: Integers, seed: int, evidence: Floats) -> Trace:
        multiplets, shape = self.multiplets, (sweep_count, len(self.compounds))
        reach = np.ptp([multiplets[name][:, POSITION] for name in ("low", "high", "parameters")], axis=0)
        row_count = int(self.sum_by_compound(reach + 3).max(initial=0)) + 3 * LANES
        workspace = np.zeros((2, row_count, LANES), np.float32), np.zeros((2, row_count), np.float32)
        trace = Trace(
            np.zeros((*shape, LANES), np.float32),
            np.zeros((*shape, LANES), np.float32),
            np.zeros(shape),
            np.zeros((sweep_count, len(multiplets), PARAMETER_COUNT), np.float32),
            np.zeros((sweep_count, len(multiplets)), np.int8),
        )
        run_sweeps(
            self.residual, State(multiplets, self.clusters, self.compounds, *workspace), order, trace, seed, evidence
        )
        return trace

    def run(self, sweep_count: int, offer_rates: Floats, rng: np.random.Generator) -> Trace:
        """`offer_rates` is the share of the sweeps in which each compound is weighed."""
        self.compounds["offer_rate"] = offer_rates * self.is_observable
        order = np.argsort(-self.priority, kind="stable")
        order = order[self.compounds["offer_rate"][order] > 0]
        return self._call_sweeps(sweep_count, order, int(rng.integers(2**31)), np.empty(0))

    def restart(self, compounds: Integers, rng: np.random.Generator) -> None:
        """Take them all out, and put them back in the order of their evidence, with some noise.

        Many weak compounds can together hold a signal that one would explain, and no move of one or two frees it.
        """
        self.remove(compounds)
        self.priority[compounds] = self.weigh_alone(compounds) * rng.lognormal(0, 0.3, len(compounds))
        self.run(1, np.isin(np.arange(len(self.compounds)), compounds).astype(float), rng)

    def weigh_alone(self, compounds: Integers) -> Floats:
        """In nats, for absent compounds: how much likelier the residual is if each may be present."""
        bits = np.empty(len(compounds))
        self._call_sweeps(0, compounds, 0, bits)
        return bits * np.log(2)

    def build_lines(self, candidate_count: int) -> FittedLines:
        """Of the present state. Compounds after the first `candidate_count` are satellites."""
        templates, amounts = self.templates, self.multiplet_amounts
        multiplets = np.repeat(np.arange(len(amounts)), templates.line_counts)
        lines = np.flatnonzero(amounts[multiplets] > 0)
        # A blur is drawn as two halves of each line.
        lines, sides = np.repeat(lines, 2), np.tile([-1, 1], len(lines))
        multiplets = multiplets[lines]
        owners, own = templates.owners[multiplets], self.multiplets["parameters"][multiplets]
        is_split = own[:, BLUR] > 0.1
        offsets = (1 + own[:, STRETCH]) * templates.line_offsets[lines] + sides * np.sqrt(own[:, BLUR] * is_split)
        areas = amounts[multiplets] * np.exp(own[:, LOG_RESPONSE]) * templates.line_protons[lines] / (1 + is_split)
        kept = is_split | (sides > 0)
        return FittedLines(
            np.where(owners < candidate_count, owners, SATELLITE)[kept],
            self.frame.to_ppm(own[:, POSITION] + offsets)[kept],
            areas[kept] * self.frame.unit_area,
            np.exp(own[kept, LOG_WIDTH]) * self.frame.step_hz,
        )


def _measure_precision(residual: Residual, multiplets: Records, starts: Integers) -> Floats:
    precision = np.empty(len(starts) - 1)
    subtract_runs(residual, multiplets, starts, np.zeros(len(precision)), precision)
    return precision
