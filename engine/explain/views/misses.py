"""Why an outcome did not happen, for the terminal."""

from meterlaw.engine.explain.headlines import headline
from meterlaw.engine.explain.misses import Miss
from meterlaw.engine.explain.obstacles import Obstacle
from meterlaw.engine.explain.views.terminal import say, say_notes, whose
from meterlaw.engine.explain.why_not import WhyNot
from meterlaw.engine.explain.wording import LIMITS, counted, sentence, words

_INDENT = 2


def print_why_not(answer: WhyNot, *, full: bool) -> None:
    name = words(answer.code)
    if answer.times:
        say(sentence(f"{name} was given {counted(answer.times, 'time')}")[:-1] + ":")
        for outcome in answer.happened:
            say(f"{outcome['date']}  {headline(outcome)}  {outcome['id']}", 2)
        if more := answer.times - len(answer.happened):
            say(f"and {more:,} more", 2)
        if answer.misses:
            say()
            say("Where it was not:")
    else:
        say(f"Why no {name}")
    for miss in answer.misses:
        say()
        _print_miss(miss, full=full)
    notes = list(answer.notes)
    if answer.further:
        notes.append(
            f"Left out: {counted(answer.further, 'event')} further from it. --event or --date "
            "picks one, and --full shows all."
        )
    say_notes(notes, illustrative=answer.illustrative)


def _print_miss(miss: Miss, *, full: bool) -> None:
    say(miss.what, bullet=f"{miss.date}  ")
    say(f"({whose(miss.account, miss.scenario)}, event {miss.event})", _INDENT)
    for decision in miss.decisions:
        say(sentence(headline(decision)), _INDENT)
    said: set[str] = set()
    for attempt in miss.attempts:
        if roots := [root for root in attempt.roots if full or root.told not in said]:
            if attempt.distance:
                say(f"{attempt.gist} [{attempt.clause}]", _INDENT, "Rule: ")
            for root in roots:
                _print_obstacle(root)
            said.update(root.told for root in roots)
    if miss.alike:
        say(f"The same stopped it at {counted(miss.alike, 'other event')}.", _INDENT)


def _print_obstacle(obstacle: Obstacle) -> None:
    say(f"{obstacle.told} [{obstacle.clause}]", _INDENT, "- ")
    limits = [each.text for each in obstacle.checks if each.test in LIMITS and each.needed != 0]
    if limits and obstacle.kind == "exception":
        say(sentence("; ".join(limits)), _INDENT + 2)
    if obstacle.reading:
        say(sentence(obstacle.reading), _INDENT + 2, "Our reading: ")
    if obstacle.basis == "policy":
        say("This rests on company policy.", _INDENT + 2)
