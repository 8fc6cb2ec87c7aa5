"""Random numbers for the translated loops: a linear congruential generator of 48 bits, as in drand48."""

from functools import cache
from math import log
from random import Random

_MULTIPLIER, _STATES = 0x5DEECE66D, 1 << 48
_QUANTILES = 4096


@cache
def _exponential_quantiles() -> list[int]:
    return [round(-1024 * log((n + 0.5) / _QUANTILES)) for n in range(_QUANTILES)]


class Dice:
    state: int
    quantiles: list[int]

    def __init__(self, random: Random) -> None:
        self.state = random.getrandbits(48)
        self.quantiles = _exponential_quantiles()

    def below(self, bound: int) -> int:
        self.state = self.state * _MULTIPLIER + 11 & _STATES - 1
        return (self.state >> 17) * bound >> 31

    def chance(self, percent: int) -> bool:
        return self.below(100) < percent

    def exponential(self, mean: int) -> int:
        return mean * self.quantiles[self.below(_QUANTILES)] >> 10
