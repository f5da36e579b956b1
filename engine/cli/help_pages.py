"""What `--help` prints: commands and options in groups, without Python's names for their types."""

from collections import defaultdict
from typing import Any

from typer.core import TyperCommand, TyperGroup

# Each command is the module of that name in `commands`.
COMMANDS = {
    "Billing": ("example", "check", "run", "print", "letters"),
    "Explaining": ("explain", "report", "rules"),
    "Checking a utility's books": ("profile", "audit"),
    "Asking what if": ("compare", "diff"),
    "Keeping the books": ("statement", "aging", "journal"),
    "Stores and other programs": ("outcomes", "verify", "serve", "schema"),
    "Proving the rules": ("test", "coverage"),
}


class Commands(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, self.commands))
        for title, names in COMMANDS.items():
            with formatter.section(title):
                formatter.write_dl([(name.ljust(width), self._summary(name)) for name in names])

    def _summary(self, name: str) -> str:
        return (self.commands[name].help or "").partition("\n\n")[0]


class Command(TyperCommand):
    """An argument is shown as its `metavar` stands, and an option under its `rich_help_panel`."""

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        arguments = [each for each in self.params if each.param_type_name == "argument"]
        return ["[OPTIONS]", *(str(each.metavar) for each in arguments)]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        sections = defaultdict[str, list[tuple[str, str]]](list, Arguments=[], Options=[])
        for each in self.get_params(ctx):
            if record := each.get_help_record(ctx):
                name, about = record[0], _plain_ranges(record[1])
                if each.param_type_name == "argument":
                    sections["Arguments"].append((str(each.metavar), about))
                else:
                    title = getattr(each, "rich_help_panel", None) or "Options"
                    sections[title].append((name, about))
        for title, rows in sections.items():
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)


def _plain_ranges(about: str) -> str:
    return about.removesuffix("  [x>=1]").replace("<=x<=", " to ").replace("x>=", "at least ")
