"""From the conclusions that rules asserted to the outcomes that leave the engine."""

from functools import cache
from typing import Any

from meterlaw.engine.inference.chaining import WorkingMemory
from meterlaw.facts.base import Keep
from meterlaw.facts.conclusions import Conclusion, OpenReview, Routing
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.identity import outcome_prefix
from meterlaw.facts.outcomes import Recipient

# An outcome's fields in their written order, as Decimals, dates, tuples and text.
OutcomeRow = dict[str, Any]


def issue(memory: WorkingMemory) -> list[OutcomeRow]:
    """The event's outcomes in firing order. Each firing is told the ids of its own."""
    now, facts = memory.scope.now, memory.facts
    prefix = outcome_prefix(now.account, now.event)
    routes = [facts[each] for each in memory.ids_by_type.get(Routing, ())]
    repeats: dict[str, int] = {}
    rows: list[OutcomeRow] = []
    for firing in memory.firings:
        for fact_id in firing.derived if firing.rule.concludes else ():
            fact = facts[fact_id]
            if not (own_fields := _own_fields(fact.__class__)) or not fact.issued:
                continue
            code, kind = fact.code, fact.kind
            repeat = repeats[code] = repeats.get(code, 0) + 1
            row: OutcomeRow = {
                "id": prefix + code if repeat == 1 else f"{prefix}{code}-{repeat}",
                "account": now.account,
                "date": now.date,
                "event": now.event,
                "kind": kind,
                "code": code,
                "rule": firing.rule.name,
                "clause": firing.clause,
            }
            for name in own_fields:
                if (value := getattr(fact, name)) is not None:
                    row[name] = value
            if kind == "notice" and routes:
                row["recipients"] = _routed(fact.recipients, routes)
            elif kind == "decision":
                _refuse_contradiction(row, rows)
                if fact.result == "review":
                    firing.changes.append(Keep(_open_review(row)))
            firing.outcomes.append(row["id"])
            rows.append(row)
    return rows


@cache
def _own_fields(kind: type) -> tuple[str, ...]:
    """No fields where facts of this type are not outcomes."""
    if not issubclass(kind, Conclusion):
        return ()
    names = (name for name in kind.__struct_fields__ if name not in ("text", *kind.internal))
    return (*names, "text")


def _open_review(decision: OutcomeRow) -> OpenReview:
    return OpenReview(
        outcome=decision["id"],
        code=decision["code"],
        reason=decision.get("reason"),
        clause=decision["clause"],
        date=decision["date"],
    )


def _routed(recipients: tuple[Recipient, ...], routes: list[Routing]) -> tuple[Recipient, ...]:
    if "customer" not in recipients:
        return recipients
    if instead := [route.recipient for route in routes if route.instead]:
        recipients = (*instead, *(each for each in recipients if each != "customer"))
    return tuple(dict.fromkeys([*recipients, *(route.recipient for route in routes)]))


def _refuse_contradiction(decision: OutcomeRow, earlier: list[OutcomeRow]) -> None:
    for other in earlier:
        if other["code"] == decision["code"] and other.get("result") not in (
            None,
            decision["result"],
        ):
            raise RulesetError(
                f"Rules {other['rule']} and {decision['rule']} decide {decision['code']} "
                f"differently: {other['result']} and {decision['result']}."
            )
