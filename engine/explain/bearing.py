"""Whether a rule's reading bears on an outcome, or the text alone would give the same.

A reading is taken to bear, unless it is listed here with the case in which it does.
"""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from meterlaw.engine.explain.casefile import Applied, Case, Fields, Fired, FiredFact


class Setting(NamedTuple):
    """A firing, and the outcome that is being explained."""

    fired: Fired
    outcome: Fields
    applied: Applied
    case: Case

    def here(self, kind: str) -> list[Fields]:
        return _values(kind, (*self.fired.facts, *self.fired.derived))

    def in_event(self, kind: str) -> list[Fields]:
        return _values(kind, (fact for fired in self.applied.trace for fact in fired.derived))


def _values(kind: str, facts: Iterable[FiredFact]) -> list[Fields]:
    return [fact.values for fact in facts if fact.type == kind]


def _never(at: Setting) -> bool:
    return False


def _decided(at: Setting) -> bool:
    return bool(at.outcome["kind"] == "decision")


def _deferred(at: Setting) -> bool:
    return any(each.get("under_agreement") for each in at.in_event("Arrears"))


def _paid_that_day(at: Setting) -> bool:
    day = at.applied.event["date"]
    return any(e.event["type"] == "payment" and e.event["date"] == day for e in at.case.events)


def _rounded(at: Setting) -> bool:
    return Decimal(at.applied.event.get("demand_kw", 0)) % 1 != 0


def _ratchet_holds(at: Setting) -> bool:
    own = max((Decimal(each.get("demand_kw", 0)) for each in at.here("Service")), default=0)
    return any(Decimal(each["kw"]) > own for each in at.here("RatchetedDemand"))


def _several_blocks(at: Setting) -> bool:
    return any(len(each["period"]["blocks"]) > 1 for each in at.here("PeriodShare"))


def _bank_is_shared(at: Setting) -> bool:
    return any("meter" in each or "usage_by_period" in each for each in at.here("Service"))


def _bank_ends(at: Setting) -> bool:
    return bool(at.outcome["code"] == "net_metering_cycle_ended")


def _rider_changes(at: Setting) -> bool:
    return any("days" in each for each in at.in_event("Levy"))


def _lines_between(at: Setting) -> bool:
    return any(map(at.here, ("MinimumCharge", "PaperlessCredit", "ForceMajeureCredit")))


def _carried(at: Setting) -> bool:
    return any(each.get("carried") for each in at.here("Rerating"))


def _something_excluded(at: Setting) -> bool:
    return any(Decimal(each.get("excluded", 0)) for each in at.applied.outcomes)


def _reversed(at: Setting) -> bool:
    return any(each["code"] == "late_payment_reversal" for each in at.applied.outcomes)


def _bank_or_meters(at: Setting) -> bool:
    bills = (each for each in at.case.outcomes if each["code"] == "bill")
    return any("bank" in each or "meter" in each for each in bills)


def _disputed(at: Setting) -> bool:
    return any(each["open"] for each in at.here("DisputeCheck"))


def _owes_supplier(at: Setting) -> bool:
    dues = (due for each in at.here("Ledger") for due in each.get("dues", ()))
    return any(due.get("kind") == "ess" for due in dues)


_CASES: dict[Callable[[Setting], bool], tuple[str, ...]] = {
    # These settle a due date, or only note that the price comes from the schedule.
    _never: (
        *("charge_underbilling", "post_bill", "charge_basic", "charge_daily", "charge_facilities"),
        *("charge_fixed_rider", "charge_percentage", "charge_rider_by_unit", "credit_exports"),
        *("charge_period_demand", "show_included_tax", "show_ratchet"),
    ),
    # These settle whether there may be an estimate, and not its size.
    _decided: (
        *("allow_estimate", "estimate_missed_read", "find_bills_to_estimate_from"),
        "take_given_estimate",
    ),
    _deferred: ("spare_what_is_not_overdue",),
    _paid_that_day: ("find_arrears",),
    _rounded: ("round_metered_demand",),
    _ratchet_holds: ("hold_demand_to_ratchet",),
    _several_blocks: ("charge_period_energy",),
    _bank_is_shared: ("net_against_bank",),
    _bank_ends: ("set_net_metering_year",),
    _rider_changes: ("line_up_riders",),
    _lines_between: ("total_before_riders",),
    _carried: ("rate_bills_again",),
    _something_excluded: ("limit_back_billing",),
    _reversed: (
        *("reopen_late_charges", "reopen_late_charges_after_misread"),
        *("look_back_from_correction", "reverse_late_charges"),
    ),
    _bank_or_meters: ("add_up_plan_year", "add_up_recent_usage"),
    _disputed: ("check_disputes",),
    _owes_supplier: ("check_arrears",),
}
BEARS_ONLY_IF = {rule: test for test, rules in _CASES.items() for rule in rules}


def reading_bears(fired: Fired, outcome: Fields, applied: Applied, case: Case) -> bool:
    test = BEARS_ONLY_IF.get(fired.rule)
    try:
        return test is None or test(Setting(fired, outcome, applied, case))
    except KeyError:  # other rules recorded this trace
        return True
