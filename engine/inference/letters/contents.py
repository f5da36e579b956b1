"""Whether a rewording still says all that its original is required to."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from jinja2 import nodes

# Stands for a condition that tests no name, such as `if false`.
_CONSTANT = "?"


class _Use(NamedTuple):
    name: str
    # False where the name only switches a passage on.
    printed: bool
    # The names in the conditions around it.
    guards: frozenset[str]


def dropped(
    required: Iterable[str], original: nodes.Template, reworded: nodes.Template
) -> list[str]:
    """The required names that the rewording does not use wherever the original does."""
    before, after = _uses(original.body), _uses(reworded.body)

    def kept(use: _Use) -> bool:
        return any(
            other.name == use.name
            and other.printed >= use.printed
            and other.guards <= use.guards | {use.name}
            for other in after
        )

    def whole(name: str) -> bool:
        uses = [use for use in before if use.name == name]
        return bool(uses) and all(map(kept, [use for use in uses if use.printed] or uses))

    return [name for name in required if not whole(name)]


def _uses(body: Sequence[nodes.Node]) -> set[_Use]:
    uses: set[_Use] = set()
    for node in body:
        if isinstance(node, nodes.Output):
            for expression in node.nodes:
                uses |= _in_expression(expression)
        elif isinstance(node, nodes.If):
            uses |= _in_if(node, node.elif_, node.else_)
        elif isinstance(node, nodes.For):
            uses |= _in_loop(node)
        elif isinstance(node, nodes.FilterBlock | nodes.With | nodes.Block):
            uses |= _uses(node.body)
    return uses


def _in_expression(node: nodes.Node) -> set[_Use]:
    if isinstance(node, nodes.Name):
        return {_Use(node.name, True, frozenset())}
    if isinstance(node, nodes.CondExpr):
        otherwise = _in_expression(node.expr2) if node.expr2 else set()
        return _either(node.test, _in_expression(node.expr1), otherwise, speaks=True)
    return {use for child in node.iter_child_nodes() for use in _in_expression(child)}


def _in_if(node: nodes.If, others: Sequence[nodes.If], last: Sequence[nodes.Node]) -> set[_Use]:
    otherwise = _in_if(others[0], others[1:], last) if others else _uses(last)
    return _either(node.test, _uses(node.body), otherwise, speaks=_speaks([*node.body, *last]))


def _in_loop(node: nodes.For) -> set[_Use]:
    inside, looped = _uses(node.body), _names(node.iter)
    guards = (looped or {_CONSTANT}) | (_names(node.test) or {_CONSTANT} if node.test else set())
    printed = any(use.name in _names(node.target) for use in inside if use.printed)
    uses = {use._replace(guards=use.guards.union(guards)) for use in inside}
    return uses | {
        _Use(name, printed, frozenset(guards - looped)) for name in looped if _speaks(node.body)
    }


def _either(test: nodes.Node, then: set[_Use], otherwise: set[_Use], *, speaks: bool) -> set[_Use]:
    tested = _names(test)
    guarded = {
        use._replace(guards=use.guards | (tested or {_CONSTANT})) for use in then ^ otherwise
    }
    switches = {_Use(name, False, frozenset()) for name in tested if speaks}
    return then & otherwise | guarded | switches


def _names(node: nodes.Node) -> frozenset[str]:
    found = [node] if isinstance(node, nodes.Name) else node.find_all(nodes.Name)
    return frozenset(each.name for each in found)


def _speaks(body: Sequence[nodes.Node]) -> bool:
    outputs = [
        output
        for node in body
        for output in ([node] if isinstance(node, nodes.Output) else node.find_all(nodes.Output))
    ]
    return any(
        not isinstance(piece, nodes.TemplateData) or piece.data.strip()
        for output in outputs
        for piece in output.nodes
    )
