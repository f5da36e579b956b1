"""Running a handful of rules on a handful of facts, with no tariff around them."""

from datetime import date

from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.engine.inference.lockstep import derive
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.scope import Scope, Utility
from meterlaw.engine.inference.strata import Program
from meterlaw.engine.rules import rule
from meterlaw.facts.events import Tick
from meterlaw.facts.state import AccountState

TODAY = date(2025, 1, 31)


def empty_scope(parameters=None):
    state = AccountState("account", "toy")
    return Scope(state, "event", TODAY, Utility("Toy", "Toy"), parameters or {}, PriceBook({}))


def seeding(facts):
    """A rule that asserts the given facts."""

    def seed(tick):
        """The facts of the test."""
        return list(facts)

    kinds = tuple(dict.fromkeys(map(type, facts)))
    seed.__annotations__ = {"tick": Tick, "return": tuple[kinds] if kinds else None}
    return rule()(seed)


def chain(rules, facts=(), parameters=None):
    program = Program([seeding(facts), *rules], Tick)
    memory = WorkingMemory(program, empty_scope(parameters), [Tick(date=TODAY)])
    derive([memory])
    if memory.failure:
        raise memory.failure
    return memory


def derived(memory, kind):
    return [fact for fact in memory.facts if type(fact) is kind]
