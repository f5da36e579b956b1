"""The one driver: some events' working memories through each stratum together.

Events of different accounts share a session of the matcher, each in a slot on which every pattern
is joined. A memory sees the same matches in the same order as it would alone.
"""

from collections.abc import Sequence

from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.matcher import LOCK, SLOTS, Match, Network
from meterlaw.engine.inference.strata import Compiled
from meterlaw.facts.errors import RulesetError, as_ruleset_fault

# With fewer than this, the joins on the slot cost more than the sessions that they save.
_FEWEST_SHARING = 3


class TooManyFactsError(RulesetError):
    """An event has more facts than its session, or its slot in one, can number."""


def derive(memories: Sequence[WorkingMemory]) -> None:
    """Run memories of one program to their fixed points. One that fails has its `failure` set."""
    with LOCK:
        for stratum in memories[0].program.strata:
            relevant, known = stratum.relevant, stratum.compiled
            waiting: dict[Compiled, list[WorkingMemory]] = {}
            for memory in memories:
                if (present := memory.present & relevant) and memory.failure is None:
                    if present not in known:
                        known[present] = stratum.compile(present)
                    if (compiled := known[present]) in waiting:
                        waiting[compiled].append(memory)
                    elif compiled:
                        waiting[compiled] = [memory]
            for compiled, alike in waiting.items():
                if len(alike) < _FEWEST_SHARING:
                    for memory in alike:
                        _exhaust(compiled, compiled.alone, [memory])
                    continue
                sessions = -(-len(alike) // SLOTS)
                for first in range(sessions):
                    _exhaust(compiled, compiled.shared, alike[first::sessions])
    for memory in memories:
        if memory.failure is None:
            memory.finish()


def _exhaust(compiled: Compiled, network: Network, memories: list[WorkingMemory]) -> None:
    """One session, in rounds. A tally waits for a round in which its memory has no other match."""
    rules, calls, tallying = compiled.rules, compiled.calls, compiled.tallying
    held: list[Match] = []
    try:
        matches = network.open(_opening(compiled, network, memories))
        while matches or held:
            for place, slot, ids in _with_tallies(matches, held, tallying) if tallying else matches:
                if (memory := memories[slot]).failure is None:
                    try:
                        memory.fire(rules[place], calls[place], ids)
                    except Exception as error:
                        memory.fail(error, rules[place])
            messages = _news(compiled, network, memories) if compiled.chains else None
            matches = network.add(messages) if messages else []
    finally:
        network.close()


def _opening(compiled: Compiled, network: Network, memories: list[WorkingMemory]) -> list[str]:
    messages, encoders = [], network.encoders
    for slot, memory in enumerate(memories):
        facts, scope, by_type = memory.facts, memory.scope, memory.ids_by_type
        memory.sent = len(facts)
        try:
            if memory.sent > network.most_facts:
                raise _runaway(memory)
            for kind in compiled.opening:
                for fact_id in by_type[kind]:
                    messages.append(encoders[kind](fact_id, slot, facts[fact_id], scope))
        except Exception as error:
            memory.failure = _untestable(error, compiled)
    return messages


def _news(compiled: Compiled, network: Network, memories: list[WorkingMemory]) -> list[str]:
    messages, encoders = [], network.encoders
    for slot, memory in enumerate(memories):
        facts, first_new = memory.facts, memory.sent
        if (count := len(facts)) > first_new and memory.failure is None:
            memory.sent = count
            try:
                if count > network.most_facts:
                    raise _runaway(memory)
                for fact_id in range(first_new, count):
                    if (kind := type(fact := facts[fact_id])) in encoders:
                        messages.append(encoders[kind](fact_id, slot, fact, memory.scope))
            except Exception as error:
                memory.failure = _untestable(error, compiled)
    return messages


def _with_tallies(matches: list[Match], held: list[Match], tallying: frozenset[int]) -> list[Match]:
    """Hold this round's tallies back, and let go the first of each slot that is at rest."""
    busy = {match[1] for match in matches}
    due = [match for match in matches if match[0] not in tallying]
    waiting, held[:] = held[:], []
    for match in waiting:
        (held if match[1] in busy else due).append(match)
        busy.add(match[1])
    held += [match for match in matches if match[0] in tallying]
    return due


def _untestable(error: Exception, compiled: Compiled) -> Exception:
    names = [
        rule.name for rule in compiled.rules if any(p.conditions for p in rule.when + rule.unless)
    ]
    return as_ruleset_fault(error, f"A condition of {' or '.join(names)}")


def _runaway(memory: WorkingMemory) -> TooManyFactsError:
    last = memory.firings[-1].rule.name if memory.firings else "none"
    return TooManyFactsError(f"Rule {last} never stops firing.")
