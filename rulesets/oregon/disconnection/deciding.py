"""The answer: the first condition that is not met decides, and all of them are set out."""

from collections.abc import Iterator, Sequence
from typing import NoReturn

from meterlaw.engine.rules import Now, rule
from meterlaw.facts.base import Citing, Keep
from meterlaw.facts.billing.cures import CureLapse
from meterlaw.facts.billing.disconnection import (
    ApprovalToCheck,
    Asked,
    Bar,
    Check,
    ClearDay,
    ConditionResult,
    DisconnectionDecision,
    Doubt,
    Duties,
    PendingRequest,
    Postponed,
    Prohibition,
    Undecided,
    Wait,
)
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.conclusions import weightiest
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import refusal
from meterlaw.facts.phrases import balance

_DUTIES = (
    "This rests on the account's events alone. Before it disconnects, the company must still: "
    "(1) make sure that its notices said what the rule requires, in the customer's language, and "
    "also went to any designated representative or tenant (OAR 860-021-0405(1), (2) and (7)); "
    "(2) try in good faith to reach the customer or an adult at the home on the day, or at least "
    "three business days ahead for a remote disconnection, and record its efforts (0405(9) and "
    "(12)); (3) allow more time to a customer who does not understand the consequences, or who "
    "pays part at the door (0405(10) and (11)); (4) offer the choice of time-payment plans, and "
    "stop if the customer enters one (0415(1)); (5) stop if the customer certifies a danger to "
    "health, even by word of mouth (0410(1)); (6) check the day's forecast for severe weather "
    "(0407(1)); (7) leave out its own holidays and the day before each (0320); and (8) do its "
    "best to disconnect between 8 a.m. and 2 p.m. (0305(12))."
)


def _grounds(bars: Sequence[Bar]) -> tuple[Bar, str]:
    """The bar that decides, and the words of all that have its reason."""
    first = weightiest(bars)
    same = sorted({bar.text for bar in bars if bar.reason == first.reason})
    return first, " ".join(same)


@rule(when=[Undecided])
def set_out_conditions(checks: list[Check], bars: list[Bar]) -> Iterator[ConditionResult]:
    """Every condition is checked, whichever of them decides."""
    unmet = {bar.unmet for bar in bars}
    for check in sorted(checks, key=lambda check: (check.source, check.needs)):
        verdict = "Not met" if check.needs in unmet else "Met"
        yield ConditionResult(working=f"{verdict}: {check.needs} [{check.source}]. {check.found}")


@rule(when=[Undecided])
def list_unseen_duties(ledger: Ledger, now: Now) -> Duties:
    """Some of what the company must do before a disconnection shows in no event."""
    standing = f"the account's balance is {balance(ledger.balance)}"
    caution = f"Some of what is past due was asked in advance under a plan: {standing}. "
    return Duties(listed=caution * (ledger.balance < ledger.past_due(now.date)) + _DUTIES)


@rule(when=[Undecided, Prohibition])
def forbid_disconnection(
    bars: list[Prohibition], conditions: list[ConditionResult]
) -> Iterator[DisconnectionDecision | Citing]:
    """A condition that time alone will not meet rules the disconnection out."""
    bar, grounds = _grounds(bars)
    yield Citing(bar)
    yield DisconnectionDecision(
        result="ineligible", reason=bar.reason, text=f"Service may not be disconnected. {grounds}"
    )


@rule(when=[Asked, Wait], unless=[Prohibition])
def postpone_disconnection(
    waits: list[Wait], clear: ClearDay, conditions: list[ConditionResult]
) -> Iterator[DisconnectionDecision | Postponed | Citing | Keep]:
    """A request that only comes too early is told the earliest day."""
    wait, grounds = _grounds(waits)
    yield Citing(wait)
    yield DisconnectionDecision(
        result="ineligible",
        reason=wait.reason,
        earliest=clear.day,
        text=f"Service may not be disconnected yet. {grounds} The earliest day is "
        f"{spoken(clear.day)}, if nothing changes.",
    )
    yield Postponed(working=f"the request waits until {spoken(clear.day)}")
    yield Keep(PendingRequest(earliest=clear.day))


@rule(when=[Undecided], unless=[Prohibition, Postponed])
def refer_disconnection_of_patient(
    doubt: Doubt, clear: ClearDay, conditions: list[ConditionResult]
) -> Iterator[DisconnectionDecision | Citing]:
    """With a medical certificate, a person decides what the other conditions would allow."""
    yield Citing(doubt)
    yield DisconnectionDecision(
        result="review",
        reason=doubt.reason,
        earliest=clear.day,
        text=f"A person must decide whether service may be disconnected. {doubt.text} While it "
        "is valid, a disconnection needs a time-payment agreement that was not made or not kept, "
        "word to the Commission, and a notice of its own (OAR 860-021-0410(6)). The other "
        f"conditions allow {spoken(clear.day)} at the earliest.",
    )


@rule(when=[Asked], unless=[Bar])
def permit_disconnection(
    duties: Duties, conditions: list[ConditionResult], lapse: CureLapse | None, now: Now
) -> DisconnectionDecision:
    """A household that no condition shields may be disconnected for non-payment."""
    return DisconnectionDecision(
        result="eligible",
        # It is then the failed payment's own decision too, which names its day.
        earliest=now.date if lapse else None,
        text=f"Service may be disconnected for non-payment on {spoken(now.date)}. {duties.listed}",
    )


@rule(when=[ApprovalToCheck, Bar.where(result="ineligible")])
def refuse_approval_against_rules(bars: list[Bar], now: Now) -> NoReturn:
    """An approval is refused on a day when another condition is not met."""
    raise refusal(
        "result",
        f"the disconnection cannot be approved on {now.date}. {_grounds(bars)[1]}",
        "Answer ineligible, or answer on a day when that no longer holds.",
    )
