"""What a user may say about how files are read. `meterlaw --help` imports this: keep it light."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

DecimalMark = Literal["point", "comma"]
DateOrder = Literal["mdy", "dmy"]
Values = Literal["usage", "register"]


@dataclass(frozen=True)
class ReadOptions:
    prices: str | Path | None = None
    # A folder of reworded templates.
    letters: str | Path | None = None
    # Names a utility's own files, and says how to read them.
    profile: str | None = None

    # A usage download says nothing of its account, so these do.
    tariff: str | None = None
    schedule: str | None = None
    account_fields: tuple[tuple[str, str], ...] = ()
    unit: str | None = None

    # Each settles something that a file may leave ambiguous.
    encoding: str | None = None
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None
    timezone: str | None = None
    sheet: str | None = None
    columns: tuple[tuple[str, str], ...] = ()
    # Of a usage download.
    values: Values | None = None
    meter: str | None = None
    periods: tuple[tuple[str, str], ...] = ()

    @property
    def account_flags(self) -> list[str]:
        """Those of the flags for a download's account that were given."""
        flags = {"--tariff": self.tariff, "--schedule": self.schedule, "--set": self.account_fields}
        return [flag for flag, value in flags.items() if value]

    @property
    def usage_flags(self) -> list[str]:
        """Those of the flags for usage downloads that were given."""
        given = (self.unit, self.values, self.meter, self.periods)
        flags = ("--unit", "--values", "--meter", "--period")
        return self.account_flags + [flag for flag, each in zip(flags, given, strict=True) if each]
