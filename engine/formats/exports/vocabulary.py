"""The names that a profile may use: the fields of each kind of row, and the codes."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, Literal

from meterlaw.engine.formats.events.correction_rows import BILL_COLUMNS
from meterlaw.engine.formats.events.parsing import event_fields
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.facts.additions import fields_of
from meterlaw.facts.conclusions import Conclusion
from meterlaw.facts.events import ErrorDiscovered
from meterlaw.facts.events.catalogue import event_types

Holds = Literal["events", "billed"]

BILL = "bill"
DISCONNECTION = "disconnection"
PLAN_AMOUNT = "budget_amount"
# What a billed row records. A bill's total is a charge here, though the bill itself is a notice.
RowKind = Literal["charge", "letter", "disconnection"]

_SIDES = {"debit": Decimal, "credit": Decimal}
_BILLED = {"account": str, "date": date, "code": str, "amount": Decimal, "due_date": date}


@cache
def fields_of_rows(holds: Holds) -> Mapping[str, Any]:
    """Each field's annotation."""
    if holds == "billed":
        return {**_BILLED, "cancels": bool, **_SIDES}
    own = {**dict(event_fields().values()), "type": str, "through": date}
    return {**{name: own[field] for name, field in BILL_COLUMNS.items()}, **own, **_SIDES}


@cache
def fields_of_type(event_type: str) -> frozenset[str]:
    model = event_types()[event_type]
    names = {field.alias or name for name, field in fields_of(model).items()}
    if issubclass(model, ErrorDiscovered):
        names = (names - {"bills"}) | BILL_COLUMNS.keys()
    return frozenset(names)


@cache
def kind_of(code: str) -> RowKind | None:
    """None for a code that no installed tariff charges or sends."""
    if code in (BILL, DISCONNECTION):
        return "charge" if code == BILL else "disconnection"
    return next(filter(None, (_codes_of(tariff).get(code) for tariff in tariff_ids())), None)


def billed_codes() -> list[str]:
    return sorted({DISCONNECTION, *(code for each in tariff_ids() for code in _codes_of(each))})


@cache
def _codes_of(tariff: str) -> dict[str, RowKind]:
    return {
        kind.code: "charge" if kind.kind == "charge" else "letter"
        for rule in find_tariff(tariff).rules
        for kind in rule.asserts
        if issubclass(kind, Conclusion) and kind.code in rule.codes and kind.kind != "decision"
    }
