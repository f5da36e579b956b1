import pytest

from meterlaw.engine.formats import limits

TICK = '{"type": "tick", "date": "2025-01-31"}\n'
LONG = "x" * (limits.LONGEST_LINE + 1)
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
CORRECTION = "- {type: overbilling_discovered, date: 2199-01-01, bills: [%s]}"

PAST_A_LIMIT = {
    "JSON line": ("e.jsonl", TICK + LONG, "e.jsonl:2: the line is longer"),
    "CSV line": ("e.csv", f"type,date\n{LONG}", "e.csv:2: the line is longer"),
    "CSV cell": ("e.csv", 'type,date\n"' + "x\n" * 70_000, "a cell is longer"),
    "columns": ("e.csv", "type,date\n" + "," * 1000, "more than 1,000 columns"),
    "preamble": ("e.csv", "title\n" * 101 + "type,date\n", "no header was found"),
    "JSON nesting": ("e.json", "[" * 41 + "]" * 41, "nested more than 40"),
    "line nesting": ("e.jsonl", TICK + "[" * 100_000, "nested more than 40"),
    "YAML nesting": ("e.yaml", "- " * 41 + "x", "nested more than 40"),
    "XML nesting": ("u.xml", "<a>" * 41, "nested more than 40"),
    "XML tag": ("u.xml", f'<a b="{LONG * 3}', "a tag or comment is longer"),
    "XML text": ("u.xml", f"<a>{LONG}</a>", "a text is longer"),
    "aliases": ("e.yaml", ALIASES, "aliases expand"),
    "alias cycle": ("e.yaml", "events: &a [*a]", "names no anchor"),
    "entities": ("u.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities"),
    "digits": ("e.csv", "type,date,usage\nread,1/1/25," + "9" * 5000, "limit of 64 characters"),
    "JSON digits": ("e.jsonl", TICK.replace('k"', f'k", "id": {"9" * 5000}'), "longer than 200"),
    "exponent": ("e.csv", "type,date,usage\nread,1/1/25,1e999999999", "usage: "),
    "decimals": ("e.csv", "type,date,usage\nread,1/1/25,1e-21", "20 decimals"),
    "dates": ("e.jsonl", TICK.replace("2025", "2200"), "outside the dates"),
    "through": (
        "e.yaml",
        CORRECTION % "{date: 1900-01-01, through: 2100-01-01, amount: 1}",
        "2400",
    ),
    "bad lines": ("e.jsonl", TICK + "?\n" * 5000, "reading stopped after 1,000"),
}


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_past_a_limit_the_refusal_names_it(read, limit):
    name, content, cause = PAST_A_LIMIT[limit]
    found = read(name, content)
    assert cause in found.errors
    assert max(len(str(problem)) for problem in found.problems) < 400


def test_a_document_past_the_limit_is_not_parsed(read, monkeypatch):
    monkeypatch.setattr("meterlaw.engine.formats.documents.files.LARGEST_DOCUMENT", limits.MEGABYTE)
    assert "larger than the limit of 1 MB" in read("e.yaml", "- x\n" * 300_000).errors


def test_up_to_a_limit_all_is_read(read):
    repeated = CORRECTION % "{date: 1900-01-01, through: 2099-12-01, amount: 999999999999999.99}"
    assert len(read("e.yaml", repeated).events[0].bills[0].dates) == 2400
    assert len(read("e.csv", "title\n" * 100 + "type,date\ntick,1/1/25").events) == 1
