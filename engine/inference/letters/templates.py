"""Templates, checked and compiled. Jinja is slow to import, so this waits for the first letter."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import cache, partial
from typing import Any

from jinja2 import Environment, StrictUndefined, TemplateSyntaxError, meta, nodes
from jinja2.nodes import EvalContext
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from meterlaw.engine.inference.letters.contents import dropped
from meterlaw.engine.inference.letters.letter import COMMON_NAMES, SUFFIX, Letter
from meterlaw.facts.dates import spoken
from meterlaw.facts.errors import InputError, Problem, RulesetError, did_you_mean, refusal
from meterlaw.facts.money import dollars, figure
from meterlaw.facts.phrases import balance, counted

Render = Callable[[dict[str, Any]], str]

_CONTINUED_LINE = re.compile(r"\\\n[ \t]*")
_BLANK_LINES = re.compile(r"\n{3,}")
_OTHER_FILES = (nodes.Extends, nodes.Include, nodes.Import, nodes.FromImport)


class _Values(Context):
    """Jinja's context, cut to what an original template uses."""

    def __init__(
        self, settings: EvalContext, environment: Environment, values: dict[str, Any], *_: object
    ) -> None:
        self.environment, self.eval_ctx, self.parent = environment, settings, values
        self.vars, self.exported_vars = {}, set()
        self.resolve_or_missing = values.__getitem__  # type: ignore[method-assign,assignment]


def _column(text: str, amount: Decimal, width: int = 58) -> str:
    return f"{text.ljust(width)} {dollars(amount).rjust(12)}"


@cache
def _environment(*, sandboxed: bool) -> Environment:
    kind = ImmutableSandboxedEnvironment if sandboxed else Environment
    environment = kind(undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.globals.clear()
    # The same input must give the same letter.
    del environment.filters["random"]
    environment.filters.update(
        dollars=dollars, spoken=spoken, figure=figure, balance=balance, counted=counted, row=_column
    )
    return environment


def _parsed(source: str) -> nodes.Template:
    # A comment stands in for the break, so that errors keep their line numbers.
    joined = _CONTINUED_LINE.sub("{#\n+#}", source.replace("\r\n", "\n"))
    return _environment(sandboxed=False).parse(joined)


def problems_in(letter: Letter, source: str, file: str) -> list[Problem]:
    """All that is wrong with a wording of a letter, short of rendering it."""
    try:
        template = _parsed(source)
        _environment(sandboxed=False).compile(_parsed(source))
    except TemplateSyntaxError as error:
        mend = "Mend the template's syntax."
        return [Problem(str(error.message), None, mend, file, error.lineno)]
    problems = [
        Problem("a letter is one file", None, "Put the text here.", file, node.lineno)
        for node in template.find_all(_OTHER_FILES)
    ]
    known = sorted(letter.names | COMMON_NAMES)
    lines = {node.name: node.lineno for node in reversed(list(template.find_all(nodes.Name)))}
    for name in sorted(meta.find_undeclared_variables(template).difference(known)):
        message = f"the letter {letter.name} has no such name"
        problems.append(Problem(message, name, did_you_mean(name, known), file, lines[name]))
    for name in dropped(letter.required, _parsed(letter.source), template):
        message = "the letter must say this, and the template leaves it out or may do so"
        mend = "Put it back, under no condition that the original does not have."
        problems.append(Problem(message, name, mend, file))
    return problems


def renderer(letter: Letter, reworded: str | None) -> Render:
    environment = _environment(sandboxed=reworded is not None)
    try:
        template = environment.from_string(_parsed(reworded or letter.source))
    except TemplateSyntaxError as error:
        raise RulesetError(f"{letter.path}:{error.lineno}: {error.message}") from None
    pieces, blocks = template.root_render_func, template.blocks
    context = Context if reworded else partial(_Values, EvalContext(environment))

    def render(values: dict[str, Any]) -> str:
        # `Template.render` copies the values and the globals, which costs more than a short letter.
        try:
            text = "".join(pieces(context(environment, values, None, blocks)))
        except Exception as error:
            raise _failure(letter, error, reworded is not None) from error
        return (_BLANK_LINES.sub("\n\n", text) if "\n\n\n" in text else text).strip()

    return render


def _failure(letter: Letter, error: Exception, reworded: bool) -> InputError | RulesetError:
    if not reworded:
        return RulesetError(f"{letter.path} cannot be written: {error}")
    message = f"the template {letter.name}{SUFFIX} cannot be written: {error}"
    return refusal("letters", message, "Mend it, with the original as a guide.")
