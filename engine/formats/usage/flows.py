"""Which way each series flows, where its name does not say, and what a net series leaves out."""

from meterlaw.engine.formats.usage.series import Series
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.money import ARITHMETIC, ZERO

# Delivered, net and received.
_MOST_ALIKE = 3


def settle_flows(found: list[Series]) -> None:
    """All are of one meter and fuel. Afterwards each has its flow."""
    unsaid = [each for each in found if each.flow is None]
    for each in unsaid:
        electric = each.intervals[0].unit == "kWh"
        figures = each.by_span.values()
        below = electric and min(figures) < 0
        if len(unsaid) > 1 and electric and max(figures) <= 0:
            each.flow = "sent back"
        # Hourly electricity below zero went to the grid. A bill below zero is more often a fault.
        elif below and (len(unsaid) > 1 or not any(one.is_bill for one in each.intervals)):
            each.flow = "net"
    if all(each.flow == "sent back" for each in found) and unsaid:
        unsaid[0].flow = "net"
    alike = [each for each in unsaid if each.flow is None]
    sent = [each for each in found if each.flow == "sent back"]
    for each in alike:
        if len(alike) <= _MOST_ALIKE and any(
            _is_net(each, other, back) for other in alike if other is not each for back in sent
        ):
            each.flow = "net"
    for each in alike:
        each.flow = each.flow or "used"
    _refuse_rivals([each for each in found if each.flow == "used" and each.choice])


def _is_net(net: Series, used: Series, sent: Series) -> bool:
    return (
        used.flow is None
        and any(sent.by_span.values())
        and all(
            span in used.by_span
            and figure == used.by_span[span] - abs(sent.by_span.get(span, ZERO))
            for span, figure in net.by_span.items()
        )
    )


def _refuse_rivals(used: list[Series]) -> None:
    seen: dict[tuple[object, ...], Series] = {}
    for each in used:
        for span, figure in each.by_span.items():
            first = seen.setdefault((span, each.intervals[0].unit, each.from_register), each)
            if first.by_span[span] != figure:
                message = f"{first.name} and {each.name} give different usage for the same times"
                option = each.choice
                mend = f"Leave one out, as with {option}."
                if not option.startswith("--"):
                    mend = f"Choose one, as with --meter '{first.choice}'."
                raise InputError(Problem(message, mend=mend, line=each.intervals[0].line))


def from_net(found: list[Series]) -> list[Series]:
    """Net is delivered less sent back, so beside either of them it gives the other."""
    by_flow = {each.flow: each for each in found}
    net, used, sent = by_flow.get("net"), by_flow.get("used"), by_flow.get("sent back")
    known = used or sent
    if not (net and known) or (used and sent) or not net.by_span.keys() <= known.by_span.keys():
        return []
    intervals = []
    for each in net.intervals:
        other = abs(known.by_span[each.start, each.end])
        figure = ARITHMETIC.add(other, -each.quantity if used else each.quantity)
        intervals.append(each._replace(quantity=figure, parts=(), again=ZERO))
    if any(each.quantity < 0 for each in intervals):
        return []
    return [Series(intervals, "sent back" if used else "used", net.name)]
