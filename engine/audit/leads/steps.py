"""Whether a meter's usage took a step that neither the season nor chance explains.

The logarithm of usage is taken as the sum of a level, a multiple of the peers' season, a smooth
yearly wave of the account's own, and noise. The odds of a step are the likelihood with one against
the likelihood without, each summed over a few sizes of the wave and of the noise.
"""

from collections.abc import Sequence
from itertools import product
from math import cos, exp, log, pi, sqrt
from operator import mul
from typing import NamedTuple

_YEAR = 365.25
_LEVEL = 25.0
# The variance of an account's multiple of its peers' season, around 1.
_SEASON = 0.25
# Standard deviations. Without peers, a small wave is the less likely.
_WAVES = (0.03, 0.15, 0.6)
_NOISES = (0.035, 0.08, 0.18, 0.4)
# The weights of the wave's harmonics: a year, half a year, a third.
_HARMONICS = (1.0, 0.25, 0.02)
_STEP = 1.2

Vector = Sequence[float]


class Step(NamedTuple):
    # Its place among those that were tried.
    which: int
    factor: float
    log_odds: float


def likeliest_step(
    days: Vector, usage: Vector, season: Vector | None, shapes: list[Vector]
) -> Step:
    """`usage` and `season` are logarithms. A shape is 0 before its step and 1 after it."""
    season = _centred(season or [0.0] * len(days))
    rest = _centred([used - usual for used, usual in zip(usage, season, strict=True)])
    waves = [[_wave(one - other) for other in days[: row + 1]] for row, one in enumerate(days)]
    without: list[float] = []
    fits: list[list[tuple[float, float]]] = [[] for _ in shapes]
    for wave, noise in product(_WAVES, _NOISES):
        covariance = [
            [
                _LEVEL + _SEASON * season[row] * season[at] + wave**2 * cell
                for at, cell in enumerate(cells)
            ]
            for row, cells in enumerate(waves)
        ]
        lower = _cholesky(covariance, noise**2)
        residuals = _solved(lower, rest)
        base = -sum(log(row[-1]) for row in lower) - _dot(residuals, residuals) / 2
        without.append(base)
        for shape, found in zip(shapes, fits, strict=True):
            solved = _solved(lower, shape)
            precision, pull = _dot(solved, solved) + _STEP**-2, _dot(solved, residuals)
            gain = pull**2 / precision / 2 - log(precision * _STEP**2) / 2
            found.append((base + gain, pull / precision))
    steps = []
    for which, found in enumerate(fits):
        whole = _log_sum([likelihood for likelihood, _ in found])
        size = sum(exp(likelihood - whole) * size for likelihood, size in found)
        steps.append(Step(which, exp(size), whole - _log_sum(without)))
    return max(steps, key=lambda each: each.log_odds)


def _wave(days: float) -> float:
    return sum(size * cos(2 * pi * n * days / _YEAR) for n, size in enumerate(_HARMONICS, 1))


def _centred(values: Vector) -> list[float]:
    mean = sum(values) / len(values)
    return [each - mean for each in values]


def _dot(one: Vector, other: Vector) -> float:
    product_sum: float = sum(map(mul, one, other))
    return product_sum


def _cholesky(triangle: list[list[float]], diagonal: float) -> list[list[float]]:
    lower: list[list[float]] = []
    for cells in triangle:
        row = _solved(lower, cells)
        lower.append([*row, sqrt(cells[-1] + diagonal - _dot(row, row))])
    return lower


def _solved(lower: list[list[float]], values: Vector) -> list[float]:
    solved: list[float] = []
    for row, value in zip(lower, values, strict=False):
        solved.append((value - _dot(row, solved)) / row[-1])
    return solved


def _log_sum(logarithms: Vector) -> float:
    most = max(logarithms)
    return most + log(sum(exp(each - most) for each in logarithms))
