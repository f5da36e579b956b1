"""An audit, for the terminal and for a spreadsheet."""

import csv
import sys
from itertools import groupby

from meterlaw.engine.audit.findings import Audit, Finding, Total
from meterlaw.engine.explain.views.terminal import cited, say, say_notes, signed, table
from meterlaw.engine.explain.wording import counted, listed, sentence, words
from meterlaw.engine.formats.values.safe_text import for_spreadsheet, for_terminal
from meterlaw.engine.formats.writers.text import ILLUSTRATIVE
from meterlaw.facts.money import dollars

# Users' spreadsheets count on these places: a new column goes at the end.
COLUMNS = (
    *("number", "account", "date", "code", "finding", "billed", "allowed", "difference"),
    *("counted", "follows_from", "clause", "clause_title", "why", "reading", "outcomes", "lines"),
)


def print_audit(audit: Audit) -> None:
    checked = (
        f"Checked {counted(audit.lines, 'billed line')} on {counted(audit.accounts, 'account')}"
    )
    errors = audit.total.errors
    echoes = len(audit.findings) - errors
    following = f", and {counted(echoes, 'knock-on finding')}" if echoes else ""
    say(f"{checked}: {counted(errors, 'error') if errors else 'no errors'}{following}.")
    for account, findings in groupby(audit.findings, lambda each: each.account):
        say()
        say(f"Account {account}")
        for finding in findings:
            _print_finding(finding, width=len(str(len(audit.findings))) + 2)
    if audit.findings:
        _print_totals("Clause", audit.by_clause, audit.total)
        _print_totals("Account", audit.by_account, audit.total)
    say_notes(audit.notes, illustrative=audit.illustrative)


def _print_finding(finding: Finding, width: int) -> None:
    fault = words(finding.finding)
    amounts = f"billed {dollars(finding.billed)}, allowed {dollars(finding.allowed)}"
    title = (
        f"{finding.date}  {words(finding.code)} {fault}: {amounts} ({signed(finding.difference)})"
    )
    say()
    say(title, 0, f"{finding.number}. ".rjust(width))
    if finding.follows_from:
        causes = listed([str(number) for number in finding.follows_from])
        say(f"Follows from {causes}. {finding.why}", width)
        return
    say(sentence(finding.why), width)
    if finding.reading:
        say("This rests in part on our reading, and not on the text alone.", width)
    if finding.clause and finding.code != "bill":
        say(cited(finding.clause, finding.clause_title), width, "Clause: ")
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


def print_audit_csv(audit: Audit) -> None:
    """The notes go to standard error, so that the table stays a table."""
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(COLUMNS)
    for finding in audit.findings:
        writer.writerow(for_spreadsheet(_cell(getattr(finding, name))) for name in COLUMNS)
    for note in [*audit.notes, ILLUSTRATIVE] if audit.illustrative else audit.notes:
        print(f"note: {for_terminal(note, one_line=True)}", file=sys.stderr)


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        return "; ".join(map(str, value))
    return "" if value is None else str(value)
