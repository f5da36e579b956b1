"""The text of a profile. Whatever could not be placed is marked, and stops an audit till it is."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from meterlaw.engine.formats.documents.table import IGNORE
from meterlaw.engine.formats.exports.drafting import glossary
from meterlaw.engine.formats.exports.drafting.survey import MOST_CODES, Survey
from meterlaw.engine.formats.exports.profile import UNPLACED
from meterlaw.engine.formats.exports.translation import choices_of
from meterlaw.engine.formats.exports.vocabulary import Holds, fields_of_rows, fields_of_type
from meterlaw.engine.formats.values.safe_text import for_terminal
from meterlaw.engine.formats.values.words import (
    Unreadable,
    by_squashed,
    counted,
    read_truth,
    squashed,
)

_OPENING = f"""\
# A draft, guessed from headers and codes: check each line against the utility's own code tables.
# Whatever is marked {UNPLACED} could not be placed. `meterlaw check --profile FILE` tries it.
date_tolerance_days: 4  # {UNPLACED}: how many days after its event a row may be posted
files:
"""
_PLAIN = re.compile(r"[A-Za-z_][A-Za-z0-9_./-]*")
_YAML_WORDS = ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
_EXAMPLES = 3


@dataclass
class _Listing:
    holds: Holds
    columns: dict[str, str]
    given: dict[str, Any] = field(default_factory=dict)
    values: dict[str, dict[str, Any]] = field(default_factory=dict)
    require: list[str] = field(default_factory=list)
    note: str = ""


def draft_profile(surveys: list[Survey], encoding: str | None = None) -> str:
    """The surveys' paths must be those from the profile's folder."""
    lines: list[str] = []
    for survey in surveys:
        listings = list(_listings(survey))
        used = {header for each in listings for header in each.columns}
        for place, listing in enumerate(listings):
            unread = [] if place else [header for header in survey.columns if header not in used]
            lines += _written(survey, listing, unread)
            lines += [f"    encoding: {_scalar(encoding)}"] if encoding else []
    return _OPENING + "".join(f"{for_terminal(line, one_line=True)}\n" for line in lines)


def _listings(survey: Survey) -> Iterator[_Listing]:
    headers: dict[str, str] = {}
    ours = by_squashed(fields_of_rows("events"))
    for header in survey.columns:
        exact = None if squashed(header) == "type" else ours.get(squashed(header))
        if name := "kind" if squashed(header) == "code" else exact or glossary.field_of(header):
            headers.setdefault(name, header)
    if "date" not in headers and "bill_date" in headers:
        headers["date"] = headers.pop("bill_date")
    words = glossary.words_of(" ".join([PurePath(survey.path).stem, survey.sheet or ""]))
    words |= glossary.words_of(headers.get("date", ""))
    if "schedule" in headers and "amount" not in headers and "kind" not in headers:
        yield _of_type(survey, headers, "account_opened", continuing=True)
    elif "amount" in headers and ("method" in headers or words & {"payment", "payments", "cash"}):
        yield _of_type(survey, headers, "payment")
        if "returned" in headers and "id" in headers:
            named = {"account": "account", "id": "payment", "returned": "date"}
            columns = {headers[name]: to for name, to in named.items() if name in headers}
            given = {"type": "payment_returned"}
            yield _Listing("events", columns, given, require=["date"], note="those returned")
    elif "kind" in headers:
        yield from _of_codes(survey, headers, letters=bool(words & {"letter", "letters"}))
    elif "reading" in headers or "usage" in headers:
        yield _of_type(survey, headers, "read")
    else:
        holds: Holds = "billed" if headers.keys() & {"amount", "debit"} else "events"
        kind = "code" if holds == "billed" else "type"
        yield _Listing(holds, _columns(headers, set(fields_of_rows(holds))), {kind: UNPLACED})


def _of_type(survey: Survey, headers: dict[str, str], kind: str, **given: Any) -> _Listing:
    if kind == "account_opened" and "tariff" not in headers:
        given["tariff"] = UNPLACED
    columns = _columns(headers, set(fields_of_type(kind)))
    return _Listing("events", columns, {"type": kind, **given}, _values(survey, columns))


def _of_codes(survey: Survey, headers: dict[str, str], *, letters: bool) -> Iterator[_Listing]:
    """A file whose codes are of both kinds is listed twice."""
    cells = list(survey.columns[headers["kind"]])[:MOST_CODES]
    codes = {cell: glossary.billed_code(cell, letter=letters) for cell in cells}
    types = {cell: None if codes[cell] else glossary.event_type(cell) for cell in cells}
    is_ledger = (
        "debit" in headers or "cancels" in headers or headers.keys() >= {"due_date", "amount"}
    )
    if is_ledger and not letters:
        # A ledger's payments are usually in a file of their own too, and must not count twice.
        codes |= {cell: IGNORE for cell in cells if types[cell] == "payment"}
        types = dict.fromkeys(cells)
    billed_first = is_ledger or letters or (sum(map(bool, codes.values())) > len(cells) / 2)
    billed_first |= "amount" in headers and not any(types.values())

    def meanings(own: dict[str, Any], other: dict[str, Any], *, first: bool) -> dict[str, Any]:
        return {c: own[c] or (UNPLACED if first and not other[c] else IGNORE) for c in cells}

    listings = []
    if any(types.values()) or not billed_first:
        named = {
            kind["type"] if isinstance(kind, dict) else kind for kind in types.values() if kind
        }
        fields = {name for kind in named for name in fields_of_type(kind)}
        fields = fields or set(fields_of_rows("events"))
        renamed = dict(headers)
        if "cause" in fields and "reason" in headers:
            renamed["cause"] = renamed.pop("reason")
        columns = {**_columns(renamed, fields), headers["kind"]: "type"}
        values = {"type": meanings(types, codes, first=not billed_first)}
        listings.append(_Listing("events", columns, values=values | _values(survey, columns)))
    if any(codes.values()) or billed_first:
        columns = {**_columns(headers, set(fields_of_rows("billed"))), headers["kind"]: "code"}
        values = {"code": meanings(codes, types, first=billed_first)}
        listings.append(_Listing("billed", columns, values=values | _values(survey, columns)))
    yield from reversed(listings) if billed_first else listings


def _columns(headers: dict[str, str], fields: set[str]) -> dict[str, str]:
    return {header: name for name, header in headers.items() if name in fields}


def _values(survey: Survey, columns: dict[str, str]) -> dict[str, dict[str, Any]]:
    values: dict[str, dict[str, Any]] = {}
    for header, name in columns.items():
        cells = list(survey.columns[header])[:MOST_CODES]
        if name in ("type", "code"):
            continue
        choices = choices_of("billed" if name == "cancels" else "events", name)
        if name == "schedule":  # RS04 is often schedule 4
            numbers = {cell: re.fullmatch(r"[A-Za-z]+[-_ ]?0*(\d+)", cell) for cell in cells}
            table = {cell: found[1] for cell, found in numbers.items() if found}
        elif choices:
            strange = (cell for cell in cells if squashed(cell) not in choices)
            table = {cell: glossary.choice(cell, choices) or UNPLACED for cell in strange}
        else:
            table = {cell: UNPLACED for cell in cells if choices == {} and not _is_truth(cell)}
        if table:
            values[name] = table
    return values


def _is_truth(cell: str) -> bool:
    try:
        read_truth(cell)
    except Unreadable:
        return False
    return True


def _written(survey: Survey, listing: _Listing, unread: list[str]) -> Iterator[str]:
    yield f"  - path: {_scalar(survey.path)}" + (
        f"  # again, for {listing.note}" * bool(listing.note)
    )
    if survey.sheet:
        yield f"    sheet: {_scalar(survey.sheet)}"
    yield f"    holds: {listing.holds}"
    yield "    columns:"
    yield from (f"      {_scalar(header)}: {name}" for header, name in listing.columns.items())
    for name in ("account", "date"):
        if name not in listing.columns.values():
            yield f"      # {UNPLACED}: no column was recognized as the {name}"
    for header in unread:
        examples = ", ".join(cell[:20] for cell in list(survey.columns[header])[:_EXAMPLES])
        yield f"      # {_scalar(header)}: {UNPLACED}, not read ({examples or 'empty'})"
    if listing.given:
        yield f"    set: {_scalar(listing.given)}"
    if listing.require:
        yield f"    require: [{', '.join(listing.require)}]"
    if listing.values:
        yield "    values:"
    for name, table in listing.values.items():
        header = next(each for each, read in listing.columns.items() if read == name)
        yield f"      {name}:{_hint(name, table)}"
        yield from _cells(table, survey.columns[header])


def _hint(name: str, table: dict[str, Any]) -> str:
    if name == "schedule":
        return f"  # {UNPLACED}: check these against the price file"
    if name not in ("type", "code") and UNPLACED in table.values():
        choices = None if name == "cancels" else choices_of("events", name)
        return f"  # one of {', '.join(choices.values()) if choices else 'true, false'}"
    return ""


def _cells(table: dict[str, Any], counts: Counter[str]) -> Iterator[str]:
    for cell, meaning in sorted(table.items()):
        rows = f"  # {counted(counts[cell], 'row')}" if meaning == UNPLACED else ""
        yield f"        {_scalar(cell)}: {_scalar(meaning)}{rows}"


def _scalar(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {_scalar(each)}" for name, each in value.items()) + "}"
    plain = isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() not in _YAML_WORDS
    if plain:
        return str(value)
    quoted = json.dumps(value, ensure_ascii=False)
    return quoted if for_terminal(quoted) == quoted else json.dumps(value)
