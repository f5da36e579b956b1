"""What each schedule would have cost, for the terminal."""

from decimal import Decimal

from meterlaw.engine.explain.views.terminal import say, say_notes, table
from meterlaw.engine.explain.wording import listed, words
from meterlaw.engine.whatif.comparison import NOT_COMPARED
from meterlaw.engine.whatif.schedules import ScheduleComparison
from meterlaw.facts.money import dollars


def print_schedules(comparison: ScheduleComparison) -> None:
    costs = comparison.schedules
    headings = [f"Schedule {each.schedule}" for each in costs]
    bills = [{f"{b.start} to {b.end}": b.charges for b in each.bills} for each in costs]
    codes = [{words(code): amount for code, amount in each.by_code.items()} for each in costs]
    totals = ["All charges", *(_cell(each.charges, NOT_COMPARED) for each in costs)]
    say(_verdict(comparison))
    for title, columns, absent in (("Period", bills, "no bill"), ("Charge", codes, "none")):
        names = list(dict.fromkeys(name for column in columns for name in column))
        rows = [
            [name, *(_cell(column.get(name), absent) for column in columns)]
            for name in (sorted(names) if columns is bills else names)
        ]
        say()
        table((title, *headings), [*rows, totals], headings, total=True)
    gaps = [f"Schedule {each.schedule}: {text}" for each in costs for text in each.left_out]
    say_notes([*gaps, *comparison.notes], illustrative=comparison.illustrative)


def _cell(amount: Decimal | None, absent: str) -> str:
    return absent if amount is None else dollars(amount)


def _verdict(comparison: ScheduleComparison) -> str:
    cheapest = comparison.cheapest
    if not cheapest:
        return "No two of these schedules could be billed in full from this usage."
    whole = {
        each.schedule: each.charges for each in comparison.schedules if each.charges is not None
    }
    least = whole[cheapest[0]]
    among = "" if len(whole) == len(comparison.schedules) else " of those that could be billed"
    named = f"Schedules {listed(cheapest)} are" if cheapest[1:] else f"Schedule {cheapest[0]} is"
    savings = [
        f"{dollars(charges - least)} less than schedule {schedule}"
        for schedule, charges in sorted(whole.items(), key=lambda each: each[1])
        if charges > least
    ]
    saved = f": {listed(savings)}" if savings else ""
    return f"{named} cheapest{among}, at {dollars(least)}{saved}."
