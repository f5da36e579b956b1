"""Usage downloads as the events of one continuing account."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.accounts import settle_accounts
from meterlaw.engine.formats.events.parsing import read_event
from meterlaw.engine.formats.events.raw import RawEvent
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import PriceShelf
from meterlaw.engine.formats.source import Source
from meterlaw.engine.formats.usage.billing_periods import Period
from meterlaw.engine.formats.usage.intervals import Remarks, total_of
from meterlaw.engine.formats.usage.meters import periods_by_meter
from meterlaw.engine.formats.usage.summary import totals, understood
from meterlaw.engine.formats.usage.time_of_use import measured, rates_by_day
from meterlaw.engine.formats.values.conventions import STANDARD
from meterlaw.engine.formats.values.words import squashed
from meterlaw.engine.inference.registry import tariff_ids
from meterlaw.facts.errors import Problem
from meterlaw.facts.events import AccountOpened
from meterlaw.facts.fields import EARLIEST_DATE

_FROM_THE_FILE = ("type", "date", "reading", "meter", "multiplier", "dials")


def usage_source(files: list[InputFile], shelf: PriceShelf) -> Source:
    source = Source(", ".join(file.name for file in files), files[0].name, pays_on_time=True)
    shelf.supply(source)
    opening = _opening(shelf.options, source)
    tariff = opening.tariff if opening else None
    periods = periods_by_meter(files, tariff, Remarks(source.problems, source.warnings))
    source.understood = understood(files, periods)
    if opening and periods and not source.problems:
        in_ccf = any(each.last.unit == "ccf" for listed in periods.values() for each in listed)
        if in_ccf and not shelf.options.account_fields:
            message = "the usage is in ccf, which the tariff must convert to therms"
            mend = "Give what that needs with --set, such as --set town=Bend."
            source.warnings.append(Problem(message, mend=mend, file=source.file))
        records = _events(opening, periods, source)
        source.accounts, problems = settle_accounts(records, order="date")
        source.problems += (replace(problem, account=None) for problem in problems)
        _warn_of_unpaid_exports(opening, periods, source)
    return source


def usage_summary(
    file: InputFile, problems: list[Problem], warnings: list[Problem]
) -> tuple[str, list[str]]:
    """What a download holds, under whatever tariff, and how it was understood."""
    periods = periods_by_meter([file], None, Remarks(problems, warnings))
    return totals(periods), understood([file], periods)


def _missing_flags(options: ReadOptions, file: str) -> list[Problem]:
    mends = {
        "tariff": f"Give --tariff with one of: {', '.join(tariff_ids())}.",
        "schedule": "Give --schedule with its name in the price file.",
        "prices": "Give --prices with a price file.",
    }
    return [
        Problem(f"a usage download does not name its {flag}", f"--{flag}", mend, file)
        for flag, mend in mends.items()
        if not getattr(options, flag)
    ]


def _opening(options: ReadOptions, source: Source) -> AccountOpened | None:
    """Its date is yet to be set."""
    source.problems += _missing_flags(options, source.file)
    if not (options.tariff and options.schedule):
        return None
    own = {"type": "account_opened", "date": EARLIEST_DATE, "continuing": True}
    fields: dict[str, Any] = {**own, "tariff": options.tariff, "schedule": options.schedule}
    for name, value in options.account_fields:
        if squashed(name) in _FROM_THE_FILE:
            mend = "Leave it out: the download gives the dates and the usage."
            source.problems.append(Problem("this cannot be set", f"--set {name}", mend))
        elif name in fields and name != "continuing":
            source.problems.append(Problem("this is given twice", f"--set {name}", "Keep one."))
        else:
            fields[name] = value
    reading = Reading()
    opening = read_event(fields, reading)
    for problem in reading.problems:
        flag = "--" if problem.field in ("tariff", "schedule") else "--set "
        source.problems.append(replace(problem, field=f"{flag}{problem.field}"))
    return opening if isinstance(opening, AccountOpened) else None


def _warn_of_unpaid_exports(
    opening: AccountOpened, periods: dict[str, list[Period]], source: Source
) -> None:
    assert source.prices
    unpaid, estimated = [], []
    for period in (each for listed in periods.values() for each in listed if each.exported):
        rates = rates_by_day(source.prices, opening.tariff, opening.schedule, period).values()
        if period.estimated:
            estimated.append(period)
        elif not opening.net_metering and all(each.export_price is None for each in rates):
            unpaid.append(period)
    for listed, why, mend in (
        (unpaid, "earns nothing", "Give --set net_metering=true, or the schedule an export_price."),
        (estimated, "is left off bills that are estimates", None),
    ):
        if sent := total_of(each.exported for each in listed):
            message = f"{sent:,f} kWh sent back to the grid {why}"
            source.warnings.append(listed[0].sent_back[0].remark(message, mend))


def _events(
    opening: AccountOpened, periods: dict[str, list[Period]], source: Source
) -> Iterator[RawEvent]:
    assert source.prices
    file, remarks = source.file, Remarks(source.problems, source.warnings)
    first = min(listed[0].start for listed in periods.values())
    fields = {**opening.model_dump(exclude_unset=True), "date": first}
    yield RawEvent(opening.account, file, None, fields, STANDARD)
    for meter, listed in periods.items():
        for period in listed:
            fields = {
                "type": "missed_read" if period.estimated else "read",
                "date": period.end,
                "period_start": period.start,
                "therms" if period.last.unit == "therms" else "usage": period.quantity,
                "meter": meter or None,
            }
            if not period.estimated:
                rates = rates_by_day(source.prices, opening.tariff, opening.schedule, period)
                fields |= measured(period, rates, remarks) | {"exported": period.exported or None}
            fields = {name: value for name, value in fields.items() if value is not None}
            yield RawEvent(opening.account, period.last.file, period.last.line, fields, STANDARD)
