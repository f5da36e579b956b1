"""Who pays more or less under other prices, for the terminal."""

from meterlaw.engine.explain.views.terminal import say, say_notes, signed, table
from meterlaw.engine.explain.wording import counted, words
from meterlaw.engine.whatif.repricing import AccountChange, Repricing, RuleChange
from meterlaw.facts.money import dollars

_AMOUNTS = ("Before", "After", "Change")


def print_repricing(result: Repricing) -> None:
    same = result.accounts - result.pay_more - result.pay_less
    say(
        f"Of {counted(result.accounts, 'account')}, {result.pay_more:,} would pay more, "
        f"{result.pay_less:,} less and {same:,} the same. "
        f"In all: {dollars(result.before)} before, {dollars(result.after)} after "
        f"({signed(result.difference)})."
    )
    if moved := [change for change in result.changes if change.by_rule]:
        rows = []
        for change in moved:
            rows.append([_name(change), "all charges", "", *_amounts(change)])
            rows += [["", _named(words(c.code), c), c.clause, *_amounts(c)] for c in change.by_rule]
        say()
        table(("Account", "Charge", "Clause", *_AMOUNTS), rows, _AMOUNTS)
        say()
        by_rule = ([_named(c.rule, c), c.clause, *_amounts(c)] for c in result.by_rule)
        table(("Rule", "Clause", *_AMOUNTS), by_rule, _AMOUNTS)
    if others := [
        (_name(change), each.date, each.clause, each.before or "none", each.after or "none")
        for change in result.changes
        for each in change.other
    ]:
        say()
        say("Decisions, notices and deadlines that change")
        table(("Account", "Date", "Clause", "Before", "After"), others)
    say_notes(result.notes, illustrative=result.illustrative)


def _name(change: AccountChange) -> str:
    return f"{change.account} (scenario {change.scenario})" if change.scenario else change.account


def _named(what: str, change: RuleChange) -> str:
    return f"{what}: {change.name}" if change.name else what


def _amounts(change: AccountChange | RuleChange) -> tuple[str, str, str]:
    return dollars(change.before), dollars(change.after), signed(change.difference)
