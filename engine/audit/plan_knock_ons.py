"""Letters and late charges that follow from a wrong balance, plan amount or run of estimates."""

from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal

from meterlaw.engine.audit.balances import Balance
from meterlaw.engine.audit.differences import is_error
from meterlaw.engine.audit.drafts import Draft
from meterlaw.engine.audit.estimates import Run
from meterlaw.engine.audit.pairing import LATE, Pair
from meterlaw.engine.formats.exports.vocabulary import PLAN_AMOUNT

# What a wrong plan amount disturbs, as the customer pays what the plan asks.
_AFTER_PLAN = (LATE, PLAN_AMOUNT, "budget_plan_ended")


def after_balances(
    letters: list[Draft], balance: Balance, of_pairs: dict[Pair, Draft]
) -> Iterator[Draft]:
    """A plan's yearly review takes in the balance, and a plan ends for what is unpaid of it."""
    for draft in letters:
        finding = draft.finding
        if finding.code in _AFTER_PLAN and finding.finding not in ("late", "unchecked"):
            earlier = balance.before(finding.date + timedelta(days=1))
            given = balance.as_billed(finding.date, finding.code) if earlier else None
            if finding.finding == "missing":
                explained = given == []
            else:
                explained = any(Decimal(each["amount"]) == finding.billed for each in given or ())
            if explained:
                roots = (root for pair in earlier for root in pair.causes or [pair])
                draft.causes = list({of_pairs[r]: None for r in roots if is_error(r)})
                finding.why = "It is right for the amounts as billed, but those were wrong."
                if not draft.causes:
                    continue
        yield draft


def mark_after_plans_and_runs(drafts: list[Draft], runs: dict[Draft, Run]) -> None:
    """No replay can follow these mistakes, so whatever they could have disturbed goes with them."""
    roots = [each for each in drafts if each.finding.accuses and not each.causes]
    for draft in sorted(roots, key=lambda each: each.finding.date):
        finding = draft.finding
        for cause in (each for each in roots if each is not draft and not each.causes):
            since = cause.finding.date
            if cause in runs:
                unsent = (
                    finding.code == "actual_read_required" and finding.date <= runs[cause].pair.date
                )
                follows = since <= finding.date and (unsent or finding.code in _AFTER_PLAN[1:])
                why = "It comes of the estimates that went past the limit."
            else:
                wrong_plan = cause.finding.code == PLAN_AMOUNT and cause.finding.difference
                follows = bool(wrong_plan) and since < finding.date and finding.code in _AFTER_PLAN
                why = "It rests on what the plan asked, and that was wrong."
            if follows:
                draft.causes, finding.why = [cause], f"{why} {finding.why}"
                break
