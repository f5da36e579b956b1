"""An audit for the terminal: its causes by size, and its findings where they are few."""

from itertools import groupby, islice

from meterlaw.engine.audit.findings import Audit, Cause, Finding, Total
from meterlaw.engine.audit.views.tables import left_unchecked
from meterlaw.engine.explain.views.terminal import cited, say, say_notes, signed, table
from meterlaw.engine.explain.wording import counted, listed, sentence, words
from meterlaw.facts.money import dollars, total

_READING = "This rests in part on our reading, and not on the text alone."
_HEADINGS = {
    "suspect": "Leads: the bills follow the reads, but the reads look wrong",
    "unchecked": "Unchecked: the files do not allow a judgement",
}
_CAUSES_SHOWN = 20
_ACCOUNTS_SHOWN = 3
_FINDINGS_SHOWN = 10


def summary(audit: Audit) -> str:
    errors = audit.total.errors
    told = (
        f"Checked {counted(audit.lines, 'billed line')} on {counted(audit.accounts, 'account')}: "
    )
    told += counted(errors, "error") if errors else "no errors"
    if errors > (causes := sum(each.finding not in _HEADINGS for each in audit.causes)):
        told += f" from {counted(causes, 'cause')}"
    following = sum(bool(each.follows_from) for each in audit.findings)
    parts = [f"{told}, and {counted(following, 'knock-on finding')}." if following else f"{told}."]
    if audit.refunds:
        amount = dollars(total(each.amount for each in audit.refunds))
        parts.append(f"Refunds due: {amount}, to {counted(len(audit.refunds), 'account')}.")
    if audit.leads:
        parts.append(f"{counted(audit.leads, 'lead')} to follow up.")
    return " ".join(filter(None, [*parts, left_unchecked(audit)]))


def print_audit(audit: Audit, *, full: bool = False) -> None:
    say(summary(audit))
    each_finding = full or len(audit.findings) <= _FINDINGS_SHOWN
    width = len(str(len(audit.causes))) + 2
    for heading, group in groupby(audit.causes, lambda c: _HEADINGS.get(c.finding, "Causes")):
        causes = list(group)
        say()
        say(heading)
        for cause in causes if full else causes[:_CAUSES_SHOWN]:
            _print_cause(cause, width, brief=each_finding)
        if not full and (rest := causes[_CAUSES_SHOWN:]):
            say()
            say(f"And {len(rest):,} smaller, which come to {signed(total(c.net for c in rest))}.")
    for account, findings in groupby(audit.findings if each_finding else (), lambda f: f.account):
        say()
        say(f"Findings on account {account}")
        for finding in findings:
            _print_finding(finding, width=len(str(len(audit.findings))) + 2)
    if audit.total.errors:
        _print_totals("Clause", audit.by_clause, audit.total)
    if each_finding and audit.by_account[1:]:
        _print_totals("Account", audit.by_account, audit.total)
    more = "--account NAME or --full shows each finding, and -o audit.xlsx adds the refunds."
    say_notes(
        audit.notes if each_finding else [more, *audit.notes], illustrative=audit.illustrative
    )


def _print_cause(cause: Cause, width: int, *, brief: bool) -> None:
    """Where the findings follow, they give the particulars."""
    money = f" {'Over' if cause.net > 0 else 'Under'}charged: {dollars(abs(cause.net))}."
    say()
    say(cause.story + (money if cause.net else ""), 0, f"{cause.number}. ".rjust(width))
    if cause.clause and (cause.code != "bill" or not cause.net):
        reading = " (in part our reading)" if cause.reading else ""
        say(cited(cause.clause, cause.clause_title) + reading, width, "Clause: ")
    if not brief:
        say(cause.example, width)
    if cause.accounts > 1 or brief:
        shares = islice(cause.shares.items(), _ACCOUNTS_SHOWN)
        named = [f"{name} {dollars(amount)}" if amount else name for name, amount in shares]
        more = [f"{cause.accounts - len(named):,} more"] if cause.accounts > len(named) else []
        say(listed([*named, *more]), width, "Refunds: " if cause.refund else "Accounts: ")


def _print_finding(finding: Finding, width: int) -> None:
    title = f"{finding.date}  {words(finding.code)} {words(finding.finding)}"
    if finding.difference:
        title += f": billed {dollars(finding.billed)}, allowed {dollars(finding.allowed)}"
        title += f" ({signed(finding.difference)})"
    elif finding.billed:
        title += f": billed {dollars(finding.billed)}"
    say()
    say(title, 0, f"{finding.number}. ".rjust(width))
    if finding.follows_from:
        causes = listed([str(number) for number in finding.follows_from])
        say(f"Follows from {causes}. {finding.why}", width)
        return
    say(sentence(finding.why), width)
    if finding.reading:
        say(_READING, width)
    if finding.clause and (finding.code != "bill" or not finding.difference):
        say(cited(finding.clause, finding.clause_title), width, "Clause: ")
    if finding.file and finding.lines:
        say(
            f"{finding.file}, line {listed(list(map(str, finding.lines)))}",
            width,
            "Row: ",
        )
    if finding.outcomes:
        say(finding.outcomes[0], width, "To explain: ")


def _print_totals(heading: str, totals: list[Total], whole: Total) -> None:
    numbers = ("Errors", "Overcharged", "Undercharged", "Knock-on", "Net")
    rows = [
        (
            *(each.name, f"{each.errors:,}", dollars(each.overcharged)),
            *(dollars(each.undercharged), signed(each.knock_on), signed(each.net)),
        )
        for each in (*totals, whole)
    ]
    say()
    table((heading, *numbers), rows, numbers, total=True)
