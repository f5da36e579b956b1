"""A piece of mail for each recipient of each notice, with all that its pages show."""

import re
from collections.abc import Collection, Iterable, Iterator
from datetime import date
from functools import cache

from msgspec import Struct

from meterlaw.engine.books.chart import digest, plain_words
from meterlaw.engine.books.items import name_of
from meterlaw.engine.books.mail.body import Paragraph, subject_and_body
from meterlaw.engine.books.mail.demand import Demand, demand_of
from meterlaw.engine.books.mail.usage_chart import Bar, bars
from meterlaw.engine.books.reading import Period
from meterlaw.engine.books.records import kept
from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.glossary import glossary
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.inference.scope import Utility
from meterlaw.facts.billing.bills import BillRecord
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import did_you_mean, refusal

_LONGEST_STEM = 40
_LINE_END = "[\r\n;]"
_LAST_LINE = re.compile(r"(.+?),\s*([^,]+,?\s+[A-Za-z]{2},?\s+\d{5}(?:-\d{4})?)")


class Piece(Struct, kw_only=True):
    file: str
    outcome: str
    code: str
    recipient: str
    utility: str
    account: str
    date: date
    dated: str
    subject: str
    address: list[str]
    # Whether the address says more than a name.
    addressed: bool
    service_address: list[str]
    # Whose mail this is, where it goes to someone else.
    copy_of: str | None
    demand: Demand | None
    stub: bool
    body: list[Paragraph]
    unit: str | None
    chart: list[Bar]


def mail_of(cases: Iterable[Case], period: Period, codes: Collection[str]) -> Iterator[Piece]:
    """With no codes, every notice is mailed."""
    known: set[str] = set()
    for case in cases:
        if codes:
            known |= _notice_codes(case.tariff)
        yield from _pieces(case, period, codes)
    if unknown := [code for code in codes if code not in known]:
        mend = did_you_mean(unknown[0], sorted(known))
        raise refusal("--code", f"no notice has the code '{unknown[0]}'", mend)


@cache
def _notice_codes(tariff: str) -> frozenset[str]:
    return frozenset(code for code, kind in glossary(tariff).codes().items() if kind == "notice")


def _pieces(case: Case, period: Period, codes: Collection[str]) -> Iterator[Piece]:
    """A bill's chart shows what was known when it was made."""
    records: dict[int, BillRecord] = {}
    for applied in case.events:
        records.update((each.number, each) for each in kept(applied, BillRecord))
        for notice in applied.outcomes if applied.date in period else ():
            if notice["kind"] == "notice" and (not codes or notice["code"] in codes):
                charted = notice["code"] == "bill" and "usage" in notice
                chart = bars(records.values(), notice.get("meter"), applied.date) if charted else []
                for recipient in notice["recipients"]:
                    yield _piece(case, applied, notice, recipient, chart)


def _particulars(events: list[Applied], day: date) -> Fields:
    """The account's fields on the day of a notice. A change of that day counts in any order."""
    changes = (e for e in events if e.event["type"] in ("account_opened", "account_changed"))
    in_force = sorted((each for each in changes if each.date <= day), key=lambda each: each.date)
    return {name: value for each in in_force for name, value in each.event.items()}


def _piece(case: Case, applied: Applied, notice: Fields, recipient: str, chart: list[Bar]) -> Piece:
    utility, day = find_tariff(case.tariff).utility, applied.date
    subject, body = subject_and_body(notice)
    fields, demand = _particulars(case.events, day), demand_of(notice, applied)
    customer = fields.get("name") or f"Account {case.account}"
    address = _address(recipient, customer, fields, utility)
    # A supplier that bills for the company passes the customer's own mail on.
    is_copy = recipient == "third_party"
    return Piece(
        file=_file_name(case, notice, recipient),
        outcome=notice["id"],
        code=notice["code"],
        recipient=recipient,
        utility=utility.name,
        account=case.account,
        date=day,
        dated=spoken(day),
        subject=subject,
        address=address,
        addressed=len(address) > 1,
        service_address=address_lines(fields.get("service_address")),
        copy_of=customer if recipient != "customer" else None,
        demand=demand,
        stub=bool(demand and demand.deadlines and not is_copy),
        body=body,
        unit=notice.get("unit"),
        chart=chart,
    )


def _address(recipient: str, customer: str, fields: Fields, utility: Utility) -> list[str]:
    if recipient == "customer":
        where = fields.get("mailing_address") or fields.get("service_address")
        return [customer, *address_lines(where)]
    if recipient == "third_party":
        written = fields.get("third_party") or "Third party"
        if re.search(_LINE_END, written):
            return address_lines(written) or [written]
        name, _, where = written.partition(",")
        return [name, *address_lines(where)]
    return [utility.commission if recipient == "commission" else "Electricity service supplier"]


def address_lines(address: str | None) -> list[str]:
    """Lines end at a line break or a semicolon. In a single line, the town is set apart."""
    lines = [line.strip() for line in re.split(_LINE_END, address or "") if line.strip()]
    found = _LAST_LINE.fullmatch(lines[0]) if len(lines) == 1 else None
    return list(found.groups()) if found else lines


def _file_name(case: Case, notice: Fields, recipient: str) -> str:
    """Safe on any file system, and never shared, whatever the ids and their case."""
    account, code = ("-".join(plain_words(each)) for each in (name_of(case), notice["code"]))
    copy = [] if recipient == "customer" else plain_words(recipient)
    unique = digest(f"{case.scenario}:{notice['id']}:{recipient}")
    parts = [account[:_LONGEST_STEM] or "account", notice["date"], code, "-".join(copy), unique]
    return f"{'_'.join(filter(None, parts))}.pdf"
