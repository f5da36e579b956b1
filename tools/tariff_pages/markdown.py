"""The little Markdown that the pages use."""

from collections.abc import Iterable, Sequence


def anchor(heading: str) -> str:
    """As GitHub makes one from a heading."""
    joined = heading.lower().replace(" ", "-")
    return "".join(letter for letter in joined if letter.isalnum() or letter in "-_")


def link(text: str, page: str, heading: str = "") -> str:
    return f"[{text}]({page}#{anchor(heading)})" if heading else f"[{text}]({page})"


def codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """A column with nothing in it is left out, and so is a table."""
    kept = [place for place in range(len(heads)) if any(row[place] for row in rows)]
    return "\n".join(
        "| " + " | ".join(" ".join(row[at].split()).replace("|", "\\|") for at in kept) + " |"
        for row in (heads, ["---"] * len(heads), *rows)
        if kept
    )
