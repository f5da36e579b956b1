"""One account's story under every installed tariff, side by side."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import combinations

from msgspec import Struct

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.headlines import PLACE, deadlines, event_phrase
from meterlaw.engine.explain.wording import counted, sentence, words
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.engine.whatif.downloads import Downloads
from meterlaw.engine.whatif.other_tariff import PRICED_LINES, UnderOtherTariff
from meterlaw.facts.money import dollars, total


class Column(Struct, kw_only=True):
    tariff: str
    title: str
    # None where the tariff's prices have no schedule for the story.
    schedule: str | None
    # All that is charged, refunds aside. None where some of it is left out.
    charges: Decimal | None
    left_out: list[str]


class Cell(Struct, kw_only=True):
    # In a few words, a line each.
    summary: list[str]
    # Without the fields named in `left_out`, which rest on prices that were not given.
    outcomes: list[Fields] = []
    left_out: list[str] = []


class Row(Struct, kw_only=True):
    date: str
    event: str
    what: str
    code: str
    cells: dict[str, Cell]
    differs: bool


class Comparison(Struct, kw_only=True):
    account: str
    scenario: int | None
    # The account's own comes first.
    tariffs: list[Column]
    rows: list[Row]
    illustrative: bool
    notes: list[str]


NONE = "none"
NOT_COMPARED = "not compared"


def compare(case: Case, schedules: Mapping[str, str], downloads: Downloads) -> Comparison:
    """`schedules` names, by tariff, the schedule that the account would be on there."""
    others = {
        tariff: UnderOtherTariff(case, tariff, schedules.get(tariff), downloads)
        for tariff in tariff_ids()
        if tariff != case.tariff
    }
    columns = [_column(case.tariff, case.events[0].event["schedule"], list(case.outcomes), [])]
    columns += [
        _column(tariff, each.schedule, each.outcomes if each.whole else None, each.left_out)
        for tariff, each in others.items()
    ]
    by_event: dict[str, dict[str, dict[str, list[Fields]]]] = {}
    for tariff in (case.tariff, *others):
        for outcome in others[tariff].outcomes if tariff in others else case.outcomes:
            codes = by_event.setdefault(outcome["event"], {})
            codes.setdefault(outcome["code"], {}).setdefault(tariff, []).append(outcome)
    rows = [
        row
        for applied in case.events
        for code, given in by_event.get(applied.id, {}).items()
        if (row := _row(case, applied, code, given, others))
    ]
    notes = []
    if any(each.refitted for each in others.values()):
        notes.append("A bill that the customer paid in full is paid in full under each tariff.")
    return Comparison(
        account=case.account,
        scenario=case.scenario,
        tariffs=columns,
        rows=rows,
        illustrative=case.illustrative,
        notes=notes,
    )


def _column(
    tariff: str, schedule: str | None, outcomes: list[Fields] | None, left_out: list[str]
) -> Column:
    charged = (o for o in outcomes or () if o["kind"] == "charge" and o["code"] != "refund")
    return Column(
        tariff=tariff,
        title=find_tariff(tariff).title,
        schedule=schedule,
        charges=None if outcomes is None else total(Decimal(o["amount"]) for o in charged),
        left_out=left_out,
    )


def _row(
    case: Case,
    applied: Applied,
    code: str,
    given: dict[str, list[Fields]],
    others: dict[str, UnderOtherTariff],
) -> Row | None:
    if code in ("payment_applied", "host_charges"):  # they repeat the event
        return None
    cells = {case.tariff: _cell(given.get(case.tariff, []), {})}
    for tariff, moved in others.items():
        if not moved.compares(applied.id, code):
            cells[tariff] = Cell(summary=[NOT_COMPARED])
        else:
            cells[tariff] = _cell(given.get(tariff, []), moved.withheld)
    priced = [cells[tariff] for tariff, moved in others.items() if moved.schedule]
    if code in PRICED_LINES and all(cell.summary == [NOT_COMPARED] for cell in priced):
        return None
    return Row(
        date=applied.event["date"],
        event=applied.id,
        what=sentence(event_phrase(applied.event)),
        code=code,
        cells=cells,
        differs=_differ(list(cells.values())),
    )


def _cell(outcomes: list[Fields], withheld: Mapping[str, list[str]]) -> Cell:
    if not outcomes:
        return Cell(summary=[NONE])
    hidden = {name for each in outcomes for name in withheld.get(each["id"], ())}
    kept = [
        {name: value for name, value in each.items() if name not in hidden or name in PLACE}
        for each in outcomes
    ]
    # An outcome that appears at some stand-in prices and not at others loses even its clause.
    summary = ["depends on prices"] if "clause" in hidden else _summary(kept)
    return Cell(summary=summary, outcomes=kept, left_out=sorted(hidden - set(PLACE)))


def _differ(cells: list[Cell]) -> bool:
    """Each two are judged on what both could give."""

    def common(cell: Cell, other: Cell) -> list[str]:
        return _summary(
            [{k: v for k, v in o.items() if k not in other.left_out} for o in cell.outcomes]
        )

    pairs = combinations([cell for cell in cells if cell.summary != [NOT_COMPARED]], 2)
    return any(common(one, other) != common(other, one) for one, other in pairs)


def _summary(outcomes: list[Fields]) -> list[str]:
    if not outcomes:
        return [NONE]
    first = outcomes[0]
    lines = [first["result"]] if "result" in first else []
    if "reason" in first:
        lines.append(words(first["reason"]))
    money = "new_charges" if first["code"] == "bill" else "amount"
    if all(money in each for each in outcomes) and first.get("result") != "ineligible":
        lines.append(dollars(total(Decimal(each[money]) for each in outcomes)))
    elif not lines:
        lines.append("applies" if first["kind"] == "charge" else "issued")
    if first.get("bill_count"):
        lines += [counted(first["bill_count"], "bill"), f"from {first['first_bill']}"]
    if first.get("estimated"):
        lines.append("estimated")
    lines += deadlines(first)
    if first.get("recipients", ["customer"]) != ["customer"]:
        lines.append("to " + ", ".join(map(words, first["recipients"])))
    return lines
