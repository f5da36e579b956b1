"""How one file writes its numbers and dates."""

from typing import TYPE_CHECKING, Literal, NamedTuple

from meterlaw.engine.formats.options import DateOrder, DecimalMark, ReadOptions
from meterlaw.facts.errors import did_you_mean, refusal

if TYPE_CHECKING:
    from zoneinfo import ZoneInfo


class Conventions(NamedTuple):
    # With `either`, a number is read only where both marks would give the same value.
    decimal: DecimalMark | Literal["either"] = "point"
    date_order: DateOrder = "mdy"
    # 01.02.2025 is day first in most places that write it, so it has no default.
    dotted_order: DateOrder | None = None
    timezone: str | None = None
    # Whether a message may point to --decimal and --date-order.
    takes_decimal_flag: bool = False
    takes_date_flag: bool = False


STANDARD = Conventions()


def chosen_conventions(options: ReadOptions) -> Conventions:
    """For a file of events. Its numbers are JSON's or YAML's unless it is a table."""
    if options.timezone:
        find_zone(options.timezone)
    return Conventions(
        date_order=options.date_order or "mdy",
        dotted_order=options.date_order,
        timezone=options.timezone,
        takes_date_flag=True,
    )


def find_zone(name: str) -> "ZoneInfo":
    from zoneinfo import ZoneInfo, available_timezones

    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        mend = did_you_mean(name[:60], sorted(available_timezones()))
        mend = mend if mend.startswith("Did") else "Use a name such as America/Los_Angeles."
        raise refusal("--timezone", f"no time zone is named '{name}'", mend) from None
