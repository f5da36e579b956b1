"""What a made-up customer uses: a season of its own, the year's weather, and noise."""

from datetime import date, timedelta
from math import cos, exp, pi
from random import Random

_COLDEST = 15


class Habits:
    def __init__(self, random: Random, weather: dict[int, float], *, gas: bool) -> None:
        self._random, self._weather = random, weather
        kind = "gas" if gas else random.choice(["mild", "mild", "heating", "cooling"])
        self._daily = random.uniform(1.2, 3.5) if gas else random.uniform(14, 55)
        # The sizes of a yearly and a half-yearly wave, in logarithms.
        self._yearly = {
            "gas": random.uniform(0.55, 1.05),
            "mild": random.uniform(0, 0.2),
            "heating": random.uniform(0.3, 0.65),
            "cooling": random.uniform(-0.35, -0.1),
        }[kind]
        self._half_yearly = random.uniform(-0.1, 0) if gas else random.uniform(0, 0.18)
        self._noise = random.uniform(0.03, 0.12)
        self._away = random.randint(1, 12) if random.random() < 0.15 else None

    def used(self, start: date, end: date) -> float:
        days = [start + timedelta(days=each) for each in range((end - start).days)]
        usual = sum(map(self._on, days))
        away = 0.55 if end.month == self._away else 1
        return usual * away * exp(self._random.gauss(0, self._noise))

    def _on(self, day: date) -> float:
        turn = 2 * pi * (day.timetuple().tm_yday - _COLDEST) / 365
        wave = self._yearly * (cos(turn) + self._weather[day.month])
        return self._daily * exp(wave + self._half_yearly * cos(2 * turn))
