"""The parameters and policy keys that a rule reads, in its conditions and in its body."""

import linecache
import re
from collections.abc import Callable
from functools import cache
from types import CodeType, FunctionType
from typing import Any, Literal

from meterlaw.engine.inference.rule import Rule
from meterlaw.engine.inference.scope import CompanyPolicy, Parameters
from meterlaw.facts.patterns import names_in


def names_read(rule: Rule, source: Literal["law", "policy"]) -> list[str]:
    operands = (test.operand for each in (*rule.when, *rule.unless) for test in each.conditions)
    names = [each.name for value in operands for each in names_in(value) if each.source == source]
    view = Parameters if source == "law" else CompanyPolicy
    if any(argument.key is view for argument in rule.arguments):
        names += _attributes_read(rule.body, view)
    return list(dict.fromkeys(names))


@cache
def _attributes_read(body: Callable[..., Any], view: type) -> list[str]:
    """Also in the functions to which it hands the view. Source is quick to search."""
    names: list[str] = []
    functions: list[Any] = [body]
    for function in functions:  # grows as it goes
        code, used = function.__code__, _names_used(function.__code__)
        last = max(line or 0 for _, _, line in code.co_lines())
        source = "".join(linecache.getlines(code.co_filename)[code.co_firstlineno - 1 : last])
        for variable in _annotated(function, view):
            written = re.findall(rf"(?<![\w.]){variable}\.(\w+)", source)
            names += [name for name in written if name in used]
        called = (function.__globals__.get(name) for name in sorted(used))
        functions += [each for each in called if each not in functions and _annotated(each, view)]
    return names


def _annotated(function: object, view: type) -> list[str]:
    hints = function.__annotations__ if isinstance(function, FunctionType) else {}
    return [name for name, hint in hints.items() if hint in (view, view.__name__)]


def _names_used(code: CodeType) -> set[str]:
    inner = (each for each in code.co_consts if isinstance(each, CodeType))
    return set(code.co_names).union(*map(_names_used, inner))
