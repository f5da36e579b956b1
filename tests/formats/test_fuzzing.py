"""Any bytes give a result or a clear error. METERLAW_FUZZ sets the examples for each test."""

import io
import json
import os
import re
import zipfile
from contextlib import suppress
from datetime import date
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from meterlaw.engine.formats.documents.validation import Reading
from meterlaw.engine.formats.events.parsing import clean_event, parse_event, read_event
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.prices.price_files import load_prices
from meterlaw.engine.proof.file_checks import check_files
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import EVENT_TYPES
from meterlaw.facts.identity import event_json

SAMPLES = Path(__file__).parent / "samples"
seeded = settings(
    max_examples=int(os.environ.get("METERLAW_FUZZ", "60")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

AWKWARD = [
    *("", " ", "0", "-1", "1e999", "1e-999", "9" * 20, "NaN", "null", "true", "1,5", "1.234", "²"),
    *("1900-01-01", "2199-12-31", "0001-01-01", "2025-02-30", "13/1/25", "24:00", "٣", "1_0"),
    *("2025-01-01T00:00:00+23:59", "[]", "{}", "[[1]]", "*a", "&a", "<<", "\\ud800", "#N/A"),
    *"\0\n\r\t\"',;:[]{}<>&#-\ufeff\x85",
]
_TOKEN = re.compile(rb"[-+.\w/]+|.", re.DOTALL)
edits = st.lists(
    st.tuples(
        st.randoms(use_true_random=True),
        st.sampled_from([each.encode() for each in AWKWARD]) | st.binary(max_size=3) | st.none(),
    ),
    min_size=1,
    max_size=3,
)


def edited(content, changes):
    """Replace words and marks, mostly numbers. None stands for another word of the file."""
    tokens = _TOKEN.findall(content)
    numbers = [place for place, token in enumerate(tokens) if token[-1:].isdigit()]
    for random, new in changes:
        places = numbers if random.random() < 0.6 else range(len(tokens))
        tokens[random.choice(places)] = tokens[random.choice(places)] if new is None else new
    return b"".join(tokens)


def assert_clear(path, content, **options):
    path.write_bytes(content)
    checkups = list(check_files([path], ReadOptions(**options)))
    assert checkups
    for problem in (problem for each in checkups for problem in each.problems):
        assert problem.file or problem.field.startswith("--")
        assert len(str(problem)) < 2000
        assert "Traceback" not in str(problem)


@pytest.mark.parametrize("name", sorted(each.name for each in SAMPLES.iterdir()))
@seeded
@given(changes=edits)
def test_a_damaged_sample(tmp_path, case_prices, name, changes):
    content = edited((SAMPLES / name).read_bytes(), changes)
    usage = {"tariff": "pacificorp-or", "schedule": "4"} if name.startswith("usage") else {}
    priced = {"prices": case_prices} if name.startswith(("usage", "events")) else {}
    assert_clear(tmp_path / name, content, **usage, **priced)


DOWNLOADS = sorted(
    each for each in (SAMPLES.parent / "usage" / "downloads").iterdir() if each.stem != "expected"
)
USAGE = {"tariff": "pacificorp-or", "schedule": "t", "unit": "kWh"}


@pytest.fixture(scope="module")
def time_of_use(tmp_path_factory):
    peak = {"name": "peak", "hours": ["00:30-01:00"], "blocks": [{"price": 1}]}
    periods = [peak, {"name": "off_peak", "blocks": [{"price": 1}]}]
    schedules = {"t": {"energy_periods": periods, "demand_periods": [peak]}}
    path = tmp_path_factory.mktemp("prices") / "prices.json"
    path.write_text(json.dumps({"pacificorp-or": [{"from": "2000-01-01", "schedules": schedules}]}))
    return path


@pytest.mark.parametrize("path", DOWNLOADS, ids=lambda path: path.name)
@settings(seeded, max_examples=seeded.max_examples // 2)
@given(changes=edits, random=st.randoms(use_true_random=True), moves=st.integers(0, 3))
def test_a_damaged_download(tmp_path, time_of_use, path, changes, random, moves):
    lines = path.read_bytes().splitlines(keepends=True)
    for _ in range(moves):  # titles, headers and rows in the wrong places
        lines.insert(random.randrange(len(lines)), random.choice(lines))
    content = edited(b"".join(lines), changes)
    assert_clear(tmp_path / path.name, content, prices=time_of_use, **USAGE)


@seeded
@given(method=st.sampled_from([zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED]), changes=edits)
def test_a_damaged_archive(tmp_path, method, changes):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name in ("usage_bills.csv", "usage.xml"):
            archive.writestr(zipfile.ZipInfo(name), (SAMPLES / name).read_bytes(), method)
    assert_clear(tmp_path / "d.zip", edited(packed.getvalue(), changes))


@pytest.fixture(scope="module")
def workbook_parts():
    book, packed = Workbook(), io.BytesIO()
    for row in (["type", "date", "amount"], ["payment", date(2025, 1, 31), 5.5], [None, "=1"]):
        book.active.append(row)
    book.active.merge_cells("C2:C3")
    book.save(packed)
    with zipfile.ZipFile(packed) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@seeded
@given(part=st.sampled_from(["sheet1.xml", "styles.xml", "workbook.xml", None]), changes=edits)
def test_a_damaged_workbook(tmp_path, workbook_parts, part, changes):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in workbook_parts.items():
            archive.writestr(name, edited(content, changes) if Path(name).name == part else content)
    content = packed.getvalue()
    assert_clear(tmp_path / "e.xlsx", content if part else edited(content, changes))


@pytest.mark.parametrize("suffix", ["", ".csv", ".yaml", ".json", ".jsonl"])
@seeded
@given(
    start=st.sampled_from(
        [b"", b"\xff\xfe", b"PK\x03\x04", b"<", b"{", b"type,date\n", b"events:"]
    ),
    content=st.binary()
    | st.lists(st.sampled_from(AWKWARD)).map(lambda each: "".join(each).encode()),
)
def test_any_bytes(tmp_path, suffix, start, content):
    assert_clear(tmp_path / f"f{suffix}", start + content)


scalars = st.sampled_from([*AWKWARD, "5", "2025-01-31", "yes", " a ", 1, 0, 2.5, True, None])
values = st.recursive(
    scalars | st.integers() | st.floats() | st.decimals() | st.dates() | st.datetimes() | st.text(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(scalars, inner, max_size=2),
    max_leaves=3,
)
NEEDED = {
    "account_opened": {"tariff": "cascade-or", "schedule": "1"},
    "payment": {"amount": 1},
    "time_payment_agreed": {"months": 2},
    "overbilling_discovered": {"bills": [{"date": "2025-01-01", "amount": 1}]},
    "read": {},
}


@st.composite
def events(draw):
    kind = draw(st.sampled_from(list(NEEDED)))
    names = st.sampled_from(list(EVENT_TYPES[kind].model_fields))
    changes = draw(st.dictionaries(names, scalars | values, max_size=2))
    return {"type": kind, "date": "2025-01-31", **NEEDED[kind], **changes}


@settings(seeded, max_examples=seeded.max_examples * 10)
@given(events())
def test_the_quick_way_reads_an_event_as_the_lenient_way_does(fields):
    quick, lenient = clean_event(fields), read_event(fields, Reading())
    assert quick is None or quick == lenient
    if lenient:
        assert parse_event(json.loads(event_json(lenient), parse_float=str)) == lenient


@settings(seeded, max_examples=seeded.max_examples * 3)
@given(st.sampled_from(["from", "policy", "schedules", "normal_temperatures", "urdb"]), values)
def test_any_mapping_as_prices(name, value):
    change = {"schedules": {"s": {name: value}}} if name == "urdb" else {name: value}
    with suppress(InputError):
        book = load_prices({"cascade-or": [{"from": "2025-01-01", **change}]}, lambda _: None)
        assert book.from_json(book.to_json()).version == book.version
