"""Whatever happens on an account, its outcomes add up."""

MONEY = ("amount", "balance", "new_charges", "amount_due", "past_due", "current", "unapplied")


def balance_after(turns):
    """The charges, less the payments that the events leave standing."""
    amounts, standing = {}, set()
    for event, _ in turns:
        if event["type"] == "payment":
            amounts[event["id"]] = event["amount"]
            standing.add(event["id"])
        elif event["type"] in ("payment_returned", "payment_reversed"):
            standing.remove(event["payment"])
        elif event["type"] == "payment_reinstated":
            standing.add(event["payment"])
    return sum(turn.charged() for turn in turns) - sum(amounts[name] for name in standing)


def balance_is_charges_less_payments(story):
    turn, balance = story.turns[-1], balance_after(story.turns)
    assert story.balance_on_the_books() == balance
    refunded = sum(each.amount for each in turn.coded("refund"))
    for outcome in turn.outcomes:
        if outcome.code == "payment_withdrawn":
            assert outcome.balance == balance - turn.charged()
        elif outcome.code == "bill":  # a refund follows its bill
            assert outcome.balance == balance - refunded
        elif outcome.code == "payment_applied":
            assert outcome.balance in (balance, balance - refunded)
        else:
            assert outcome.balance in (None, balance)


def outcomes_alone_give_the_balance(story):
    paid = sum(each.amount for each in story.outcomes("payment_applied"))
    withdrawn = sum(each.amount for each in story.outcomes("payment_withdrawn"))
    charged = sum(turn.charged() for turn in story.turns)
    assert charged - paid + withdrawn == balance_after(story.turns)


def parts_add_up(story):
    turn = story.turns[-1]
    for bill in turn.coded("bill"):
        assert bill.new_charges == turn.charged(but=["refund"])
        assert 0 <= bill.past_due <= bill.amount_due
    for receipt in turn.coded("payment_applied"):
        shares = (receipt.past_due, receipt.current, receipt.ess or 0, receipt.unapplied)
        assert sum(shares) == receipt.amount
        assert min(shares) >= 0


def has_had_terms(story):
    """Under a plan or an agreement, what is asked for is not the balance."""
    plans = story.outcomes("budget_amount", "time_payment_terms")
    return bool(plans or story.events("budget_plan_continued"))


def plain_bill_asks_for_its_balance(story):
    turn = story.turns[-1]
    if not has_had_terms(story) and not turn.coded("net_credit"):
        for bill in turn.coded("bill"):
            assert bill.amount_due == max(bill.balance, 0)


def outcomes_are_well_formed(story):
    outcomes = story.turns[-1].outcomes
    assert len({each.id for each in outcomes}) == len(outcomes)
    for outcome in outcomes:
        assert outcome.text
        assert outcome.kind != "charge" or outcome.amount != 0
        assert outcome.kind != "notice" or outcome.recipients
        assert outcome.kind != "decision" or outcome.result == "eligible" or outcome.reason
        amounts = [getattr(outcome, name) for name in MONEY]
        assert all(each.as_tuple().exponent == -2 for each in amounts if each is not None)
        assert "-0.00" not in map(str, amounts)
