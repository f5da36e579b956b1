"""The resources of a Green Button feed (NAESB ESPI in Atom), and the links between them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from sys import intern
from xml.parsers import expat

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.limits import DEEPEST_NESTING, LONGEST_LINE, MEGABYTE
from meterlaw.facts.errors import InputError, Problem
from meterlaw.facts.fields import INVISIBLE, trimmed

_KINDS = ("UsagePoint", "MeterReading", "ReadingType", "LocalTimeParameters", "IntervalBlock")
_HOST = re.compile(r"^\w+://[^/]*")
_CORRECT = "Correct it, or use the utility's CSV download."
_ENDS_EARLY = (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)


@dataclass
class Entry:
    title: str = ""
    # By relation: self, up, related.
    links: dict[str, list[str]] = field(default_factory=dict)

    def hrefs(self, *relations: str) -> list[str]:
        return [href for relation in relations for href in self.links.get(relation, ())]


@dataclass(slots=True, eq=False)
class Resource:
    kind: str
    line: int
    entry: Entry
    # The text of the elements inside it, at any depth. Of two with one name, the first.
    values: dict[str, str] = field(default_factory=dict)
    readings: "list[Resource] | None" = None


class Resources:
    """All of one kind."""

    def __init__(self, listed: list[Resource]) -> None:
        self.listed = listed
        self._by_href: dict[tuple[str, str], list[Resource]] = {}
        for each in listed:
            for relation, hrefs in each.entry.links.items():
                for href in hrefs:
                    known = self._by_href.setdefault((relation, href), [])
                    # A feed may repeat an entry. Two that differ are enough to show a doubt.
                    if len(known) < 2 and not (known and _same(known[0], each)):
                        known.append(each)

    def named_by(self, other: Resource | None) -> Resource | None:
        """The one that another names as related."""
        return self._first(
            ("self", href) for href in (other.entry.hrefs("related") if other else ())
        )

    def parent_of(self, child: Resource | None) -> Resource | None:
        own = child.entry.hrefs("self", "up") if child else []
        above = [href.rsplit("/", steps)[0] for href in own for steps in (1, 2)]
        return self._first(
            [*(("related", href) for href in own + above), *(("self", href) for href in above)]
        )

    def _first(self, keys: Iterable[tuple[str, str]]) -> Resource | None:
        """Real feeds have broken links, which do no harm where there is only one to choose."""
        for key in keys:
            if len(found := self._by_href.get(key, ())) == 1:
                return self._by_href[key][0]
            if found:
                return None
        return self.listed[0] if len(self.listed) == 1 else None


def read_feed(file: InputFile) -> dict[str, Resources]:
    builder, fed = _Builder(), 0
    try:
        with file.text() as stream:
            first = stream.read(MEGABYTE)
            chunk = first.lstrip(f"{INVISIBLE} \t\n")
            builder.skipped = first.count("\n", 0, len(first) - len(chunk))
            while chunk:
                builder.parser.Parse(data := chunk.encode(errors="replace"), False)
                fed += len(data)
                if fed - builder.parser.CurrentByteIndex > 2 * LONGEST_LINE:
                    raise builder.refusal("a tag or comment is longer than the limit")
                chunk = stream.read(MEGABYTE)
        builder.parser.Parse(b"", True)
    except expat.ExpatError as error:
        message = f"this is not valid XML: {expat.ErrorString(error.code)}"
        ends_early = expat.errors.messages[error.code] in _ENDS_EARLY
        mend = "It may have been cut off. Download the file again." if ends_early else _CORRECT
        raise InputError(Problem(message, mend=mend, line=error.lineno + builder.skipped)) from None
    return {kind: Resources([r for r in builder.found if r.kind == kind]) for kind in _KINDS}


class _Builder:
    def __init__(self) -> None:
        self.found: list[Resource] = []
        self.skipped = 0
        self._entry = Entry()
        self._open: list[Resource] = []
        self._depth = 0
        self._text = ""
        # The text is decoded already, whatever its declaration says.
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._characters
        self.parser.EntityDeclHandler = self._entity
        self.parser.SkippedEntityHandler = self._entity
        self.parser.AttlistDeclHandler = self._entity

    @property
    def _line(self) -> int:
        return self.parser.CurrentLineNumber + self.skipped

    def refusal(self, message: str, mend: str = _CORRECT) -> InputError:
        return InputError(Problem(message, mend=mend, line=self._line))

    def _entity(self, *_: object) -> None:
        message = "the XML has entities or defaults of its own, which are not accepted"
        raise self.refusal(message, "Remove its DOCTYPE; Green Button needs none.")

    def _characters(self, text: str) -> None:
        self._text += text
        if len(self._text) > LONGEST_LINE:
            raise self.refusal(f"a text is longer than the limit of {LONGEST_LINE:,} characters")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name, self._text = tag.rpartition(":")[2], ""
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise self.refusal(f"elements are nested more than {DEEPEST_NESTING} deep, the limit")
        if name == "IntervalReading":
            block = self._open[-1].readings if self._open else None
            if block is None:
                raise self.refusal("an IntervalReading stands outside any IntervalBlock")
            block.append(Resource(name, self._line, self._entry))
            self._open.append(block[-1])
        elif name in _KINDS:
            readings: list[Resource] | None = [] if name == "IntervalBlock" else None
            self.found.append(Resource(name, self._line, self._entry, readings=readings))
            self._open.append(self.found[-1])
        elif name == "entry":
            self._entry = Entry()
        elif name == "link":
            href = _HOST.sub("", attributes.get("href", "").strip()).strip("/")
            self._entry.links.setdefault(attributes.get("rel", ""), []).append(href)

    def _end(self, tag: str) -> None:
        name, text, self._text = tag.rpartition(":")[2], trimmed(self._text), ""
        self._depth -= 1
        if name == "IntervalReading" or name in _KINDS:
            self._open.pop()
        elif name == "entry":
            self._entry = Entry()
        elif name == "title" and not self._open:
            self._entry.title = text
        elif text and self._open:
            values, name = self._open[-1].values, intern(name)
            if name == "quality" and name in values:
                values[name] = f"{values[name][:100]} {text}"
            elif values.setdefault(name, text) != text and self._open[-1].kind == "IntervalReading":
                raise self.refusal(f"a reading gives {name} twice")


def _same(one: Resource, other: Resource) -> bool:
    return (one.values, one.entry.links) == (other.values, other.entry.links)
