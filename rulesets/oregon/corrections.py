"""Limits on correcting a bill that more than one Oregon tariff has."""

from datetime import date

from meterlaw.engine.rules import CompanyPolicy, Now, Parameters, rule
from meterlaw.facts.billing.corrections import (
    CorrectionObjection,
    Counted,
    Dismissal,
    Overbilling,
    Underbilling,
    WidenedWindow,
    Window,
)
from meterlaw.facts.conditions import LAW, POLICY, below
from meterlaw.facts.dates import first_of_months_ending, no_more_than, spoken
from meterlaw.facts.events import ErrorDiscovered
from meterlaw.facts.money import dollars


def window(last: date, months: int, discovered: date, look_back: int) -> Window:
    first = max(first_of_months_ending(last, months), no_more_than(look_back, before=discovered))
    return Window(
        first=first,
        working=f"bills from {spoken(first)} count: those in the {months} months ending on "
        f"{spoken(last)}, and no more than {look_back} months before the discovery",
    )


@rule(unless=[WidenedWindow])
def limit_back_billing(error: Underbilling, law: Parameters, now: Now) -> Window:
    """Back-billing covers the error's last twelve months, within the past two years."""
    return window(
        error.last_wrong_bill, law.correction_months, now.date, law.underbilling_look_back_months
    )


@rule()
def limit_overbilling_credit(error: Overbilling, law: Parameters, now: Now) -> Window:
    """The credit covers the error's last twelve months, within the past three years."""
    return window(
        error.last_wrong_bill, law.correction_months, now.date, law.overbilling_look_back_months
    )


@rule(
    when=[
        ErrorDiscovered.where(
            cause="meter_error", absolute_error_percent=below(LAW.meter_tolerance_percent)
        )
    ],
    reading="The text says that no adjustment is required, so we make none.",
)
def tolerate_small_meter_error(found: ErrorDiscovered, law: Parameters) -> Dismissal:
    """A meter that errs by less than the tolerance, either way, needs no adjustment."""
    return Dismissal(
        reason="meter_within_tolerance",
        text=f"The meter's error of {found.absolute_error_percent}% is under "
        f"{law.meter_tolerance_percent}%.",
    )


@rule(when=[Counted.where(amount=below(POLICY.waive_below))])
def waive_uneconomical_correction(counted: Counted, policy: CompanyPolicy) -> CorrectionObjection:
    """The company may waive a correction that is not worth its cost."""
    return CorrectionObjection(
        reason="uneconomical",
        text=f"The {dollars(counted.amount)} that counts is under the company's "
        f"{dollars(policy.waive_below)} for a correction.",
    )
