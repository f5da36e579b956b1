"""An outcome's derivation, for the terminal."""

from collections.abc import Iterator

from meterlaw.engine.explain.derivation import Derivation, Reasoning
from meterlaw.engine.explain.figures import Figure
from meterlaw.engine.explain.views.terminal import cited, say, say_notes
from meterlaw.engine.explain.wording import counted, sentence
from meterlaw.facts.identity import DEFAULT_ACCOUNT

_EARLIER_TO_SHOW = 8
_LABELS = {
    "law": "Tariff",
    "reading": "Our reading",
    "policy": "Company policy",
    "price": "Price",
}


def print_derivation(derivation: Derivation, *, full: bool) -> None:
    outcome = derivation.outcome
    account = "" if outcome["account"] == DEFAULT_ACCOUNT else f", account {outcome['account']}"
    say(sentence(derivation.headline)[:-1] + account)
    say(cited(outcome["clause"], derivation.steps[-1].clause_title), bullet="Clause: ")
    say()
    earlier = derivation.earlier if full else derivation.earlier[-_EARLIER_TO_SHOW:]
    if hidden := len(derivation.earlier) - len(earlier):
        say(f"(--full adds {counted(hidden, 'earlier event')})")
    for cause in earlier:
        say(cause.what, bullet=f"{cause.date}  ")
    say(derivation.what, bullet=f"{outcome['date']}  ")
    say()
    _print_checklist([each for step in derivation.steps if step.checklist for each in step.results])
    groups = _grouped(derivation.steps, full=full)
    said: set[tuple[str, str]] = set()
    for number, steps in enumerate(groups, 1):
        bullet = f"{number}. ".rjust(len(str(len(groups))) + 2)
        rule = f", rule {steps[0].rule}" if full else ""
        say(f"{steps[0].gist} [{steps[0].clause}{rule}]", bullet=bullet)
        for label, text in _details(steps, derivation.tariff, full=full):
            if full or (label, text) not in said or (not label and len(steps) > 1):
                say(text, len(bullet), label)
            said.add((label, text))
        # A request that is granted has no other grounds than these.
        granted = number == len(groups) and outcome.get("result") == "eligible"
        if steps[0].exceptions and (full or granted):
            say("Checked, and not in the way:", len(bullet))
            for exception in steps[0].exceptions:
                say(exception, len(bullet), "- ")
    marked = any("illustrative" in text for _, text in said)
    say_notes(derivation.notes, illustrative=derivation.illustrative and not marked)


def _print_checklist(conditions: list[str]) -> None:
    if conditions:
        say("Conditions:")
        for condition in sorted(conditions, key=lambda each: each.startswith("Met")):
            say(condition, bullet="- ")
        say()


def _grouped(steps: tuple[Reasoning, ...], *, full: bool) -> list[list[Reasoning]]:
    """In the short view a rule that fired several times is told once, where it last fired."""
    if full:
        return [[step] for step in steps]
    groups: dict[tuple[str, str], list[Reasoning]] = {}
    for step in (each for each in steps if not (each.routine or each.checklist)):
        key = step.rule, step.clause
        groups[key] = [*groups.pop(key, ()), step]
    return list(groups.values())


def _details(steps: list[Reasoning], tariff: str, *, full: bool) -> Iterator[tuple[str, str]]:
    for step in steps:
        if step.conditions:
            yield "Because: ", sentence("; ".join(step.conditions))
        yield from (("", result) for result in step.results)
    for step in steps:
        yield from ((f"{_label(each, tariff)}: ", _figure(each)) for each in step.figures)
    if reading := next(filter(None, (step.reading for step in steps)), None):
        yield "Our reading: ", sentence(reading)
    elif full and steps[0].aside:
        yield "Our reading, on which this does not rest: ", sentence(steps[0].aside)


def _label(figure: Figure, tariff: str) -> str:
    of_state = figure.basis == "law" and not figure.source.startswith(f"{tariff}:")
    return "State rule" if of_state else _LABELS[figure.basis]


def _figure(figure: Figure) -> str:
    source = f"{figure.source}, " + (f"from {figure.effective}" if figure.effective else "undated")
    if figure.basis == "policy":
        source = source.removesuffix(", undated").replace("company policy", "as chosen")
    return sentence(f"{figure.name} = {figure.value} ({source})")
