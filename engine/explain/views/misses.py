"""Why an outcome did not happen, for the terminal."""

from meterlaw.engine.explain.examiner import UNMET
from meterlaw.engine.explain.headlines import deadlines, headline
from meterlaw.engine.explain.misses import Miss
from meterlaw.engine.explain.obstacles import Obstacle
from meterlaw.engine.explain.views.terminal import say, say_notes, whose
from meterlaw.engine.explain.why_not import WhyNot
from meterlaw.engine.explain.wording import counted, sentence, words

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
    for outcome in answer.unasked:
        say()
        asked = f"No request was made on account {outcome['account']}. It would have been granted:"
        say(asked, bullet=f"{outcome['date']}  ")
        say(f"{outcome['text']} [{outcome['clause']}]", _INDENT)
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
    account = whose(miss.account, miss.scenario)
    if miss.supposed:
        say("No request was made. On this day the answer would have been:", bullet=f"{miss.date}  ")
        say(f"({account})", _INDENT)
    else:
        say(miss.what, bullet=f"{miss.date}  ")
        say(f"({account}, event {miss.event})", _INDENT)
    for decision in miss.decisions:
        say(sentence(", ".join([headline(decision), *deadlines(decision)])), _INDENT)
    said: set[str] = set()
    # A rule that is much further off than the nearest is for some other kind of account.
    reach = miss.attempts[0].distance + UNMET // 2
    for attempt in (each for each in miss.attempts if full or each.distance <= reach):
        if roots := [root for root in attempt.roots if full or root.text not in said]:
            if attempt.distance:
                say(f"{attempt.gist} [{attempt.clause}]", _INDENT, "Rule: ")
            for root in roots:
                _print_obstacle(root)
            said.update(root.text for root in roots)
    if miss.alike:
        others = counted(miss.alike, "other account" if miss.supposed else "other event")
        say(f"The same stopped it at {others}.", _INDENT)


def _print_obstacle(obstacle: Obstacle) -> None:
    say(f"{obstacle.text} [{obstacle.clause}]", _INDENT, "- ")
    if obstacle.reading:
        say(sentence(obstacle.reading), _INDENT + 2, "Our reading: ")
    if obstacle.basis == "policy":
        say("This rests on company policy.", _INDENT + 2)
