"""The most that can be past due on a day, going by what the customer was told and has paid."""

from datetime import timedelta

UNDOINGS = ("payment_returned", "payment_reversed")


def most_past_due(story, turns, day):
    """Credits and deferrals since the last bill could only lower it, and are left out."""
    billed = [place for place, turn in enumerate(turns) if turn.coded("bill")]
    last = billed[-1] if billed else -1
    most = 0
    if billed:
        bill = turns[last].coded("bill")[-1]
        dates = [due for turn in turns[: last + 1] for due, _ in _asked(story, turn)]
        has_fallen_due = any(bill.date <= due < day for due in dates)
        most = bill.amount_due if has_fallen_due else bill.past_due
    amounts = {event["id"]: event["amount"] for event in story.events("payment")}
    for turn in turns[last + 1 :]:
        most += sum(max(amount, 0) for due, amount in _asked(story, turn) if due < day)
        if turn.event["type"] in UNDOINGS:
            most += amounts[turn.event["payment"]]
        for receipt in turn.coded("payment_applied"):
            if receipt.date <= day:
                most -= receipt.past_due
        if turn.coded("payment_applied") and turn.coded("payment_applied")[0].unapplied:
            most = min(most, 0) if turn.event["date"] <= day else most
    return most


def _asked(story, turn):
    """Each due date that the turn set, with its amount."""
    event, term = turn.event, timedelta(story.policy.get("due_days", 15))
    if event["type"] == "balance_brought_forward":
        yield event.get("due_date", event.get("bill_date", event["date"]) + term), event["amount"]
    for outcome in turn.outcomes:
        if outcome.code == "bill":
            yield outcome.due_date, outcome.amount_due
        elif outcome.code == "underbilling_charge":
            yield outcome.date + term, outcome.amount
        elif outcome.down_payment:
            yield outcome.date, outcome.down_payment
