import csv
import re
import sys
from datetime import date
from unicodedata import normalize

import pytest
from pypdf import PdfReader
from support.books import event_file, stored
from support.stories import ACCEPTANCE, ROOT, bill, event, opened, payment

from meterlaw.engine.books.mail.body import subject_and_body
from meterlaw.engine.books.mail.pieces import address_lines, mail_of
from meterlaw.engine.books.reading import Period
from meterlaw.engine.explain.casefile import file_cases
from meterlaw.engine.formats.inputs import read_sources
from meterlaw.engine.formats.options import ReadOptions

HOUSEHOLD = ROOT / "engine" / "examples" / "household.yaml"
POINTS = 72


@pytest.fixture
def mail(cli, tmp_path):
    """Prints, and gives the index's rows, each with its pages."""

    def printed(*arguments):
        folder = tmp_path / "mail"
        ran = cli("print", *arguments, "-o", folder, "--index", tmp_path / "index.csv")
        assert ran.status == 0, ran.stderr
        printed.stderr = ran.stderr
        with (tmp_path / "index.csv").open(encoding="utf-8", newline="") as index:
            rows = list(csv.DictReader(index))
        assert sorted(row["file"] for row in rows) == sorted(f.name for f in folder.iterdir())
        return [row | {"pages": PdfReader(folder / row["file"]).pages} for row in rows]

    return printed


def named(name, **fields):
    return opened(**fields) | {"name": name}


def text_of(*pages):
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def within(page, left, top, right, bottom):
    """The text that starts in a box, in inches from the top left corner."""
    found = []

    def visit(text, page_matrix, text_matrix, *_):
        a, b, c, d, e, f = page_matrix
        x, y = text_matrix[4:]
        across, down = (a * x + c * y + e) / POINTS, 11 - (b * x + d * y + f) / POINTS
        if left <= across <= right and top <= down <= bottom:
            found.append(text)

    page.extract_text(visitor_text=visit)
    return " ".join(" ".join(found).split())


def pieces(file, prices=None):
    cases = file_cases(read_sources([file], ReadOptions(prices=prices), expectations=False))
    return list(mail_of(cases, Period(), ()))


def test_a_bill_has_its_amount_lines_chart_and_stub_on_us_letter(mail):
    (piece,) = mail(HOUSEHOLD, "--from=2026-01-01", "--code=bill", "--remit-to=PO Box 9; Salem")
    (page,) = piece["pages"]
    assert (page.mediabox.width, page.mediabox.height) == (8.5 * POINTS, 11 * POINTS)
    assert within(page, 5.4, 1.5, 8.5, 3.6) == "Amount due $146.62 by January 25, 2026"
    assert "Energy, block 2: 181 kWh × $0.13 $23.53" in text_of(page)
    assert "usage over 13 months, kWh" in text_of(page)
    stub = within(page, 0, 8.2, 8.5, 11)
    assert all(each in stub for each in ("household", "$146.62", "January 25, 2026", "Box 9 Salem"))


@pytest.mark.parametrize("file", ACCEPTANCE, ids=lambda file: file.stem)
def test_no_word_of_a_notice_is_lost(file):
    cases = file_cases(read_sources([file], ReadOptions(), expectations=False))
    notices = [each for case in cases for each in case.outcomes if each["kind"] == "notice"]
    assert notices
    for notice in notices:
        subject, body = subject_and_body(notice)
        lines = [f"{line.text} {line.amount or ''}" for each in body for line in each.lines]
        written = re.sub("-{10,}", "", notice["text"].split(f"{notice['account']}: ", 1)[1])
        assert " ".join([subject, *lines]).split() == written.split()


def test_the_chart_shows_usage_as_it_was_known_on_the_bills_day():
    charts = {each.date: each.chart for each in pieces(HOUSEHOLD) if each.code == "bill"}
    april, may = charts[date(2025, 4, 10)], charts[date(2025, 5, 10)]
    assert [(bar.month, bar.year) for bar in (april[0], april[12])] == [
        ("Apr", 2024),
        ("Apr", 2025),
    ]
    assert [bar.figure for bar in april[9:]] == [None, "1,150", "896", "992"]
    assert [(bar.figure, bar.estimated) for bar in may[11:]] == [("837", True), ("810", False)]
    assert max(bar.height for bar in may) == 1


def test_each_meter_has_its_own_chart(tmp_path):
    reads = [
        event("read", day, f"{meter}{day}", meter=meter, usage=usage)
        for day in ("02-01", "03-01", "03-31")
        for meter, usage in (("house", 500), ("pump", 0))
    ]
    file, _, prices = event_file(tmp_path, opened("rocky-mountain-id", "1"), *reads)
    house, pump = ([(b.month, b.figure) for b in each.chart] for each in pieces(file, prices)[-2:])
    assert house[-3:] == [("Feb", "500"), ("Mar", "500"), ("Mar", "500")]
    assert pump[-1] == ("Mar", "0")


@pytest.mark.parametrize("name", ["María Peña", "Nguyễn Văn Đức", "Łukasz Ødegård", "Ольга Шевчук"])
def test_the_window_shows_the_address_and_nothing_else(mail, tmp_path, name):
    account = named(normalize("NFD", name), service_address="1 Oak St, Bend, OR 97701")
    (piece,) = mail(*event_file(tmp_path, account, bill("02-01", "b", 50)))
    always_seen, ever_seen = (0.875, 2.2, 4.375, 3.17), (0, 2, 5.375, 3.67)
    for window in (always_seen, ever_seen):
        assert within(piece["pages"][0], *window) == f"{name} 1 Oak St Bend, OR 97701"
    assert mail.stderr == ""


def test_mail_goes_to_the_address_of_its_day(cli, mail, tmp_path):
    events = [
        named("A. Lee", service_address="1 Oak St"),
        bill("02-01", "feb", 5),
        event("account_changed", "02-10", "away", mailing_address="PO Box 7"),
        bill("03-01", "mar", 5),
        event("account_changed", "03-10", "back", mailing_address=None),
        bill("04-01", "apr", 5),
    ]
    rows = mail(*stored(cli, tmp_path, events))
    assert [row["address"][8:] for row in rows] == ["1 Oak St", "PO Box 7", "1 Oak St"]


def test_a_long_address_is_shrunk_into_the_window_and_reported(mail, tmp_path):
    lines = [f"Line {n}" for n in range(9)]
    account = named("A. Lee", mailing_address=";".join(lines))
    (piece,) = mail(*event_file(tmp_path, account, bill("02-01", "b", 50)))
    assert within(piece["pages"][0], 0.875, 2.2, 4.375, 3.17) == " ".join(["A. Lee", *lines])
    assert piece["check"] == "an address too long to read"


def test_a_third_party_gets_a_marked_copy_with_no_stub(mail, tmp_path):
    helper = "Trần Thị Hoa, 12 Elm St, Bend, OR 97701"
    own, copy = mail(*event_file(tmp_path, opened(third_party=helper), bill("02-01", "b", 50)))
    assert "COPY" not in text_of(*own["pages"]) and "detach" in text_of(*own["pages"])
    assert "COPY" in text_of(*copy["pages"]) and "detach" not in text_of(*copy["pages"])
    assert within(copy["pages"][0], 0, 2, 5.4, 3.67) == "Trần Thị Hoa 12 Elm St Bend, OR 97701"


def test_a_correction_asks_for_what_a_credit_leaves_of_it(mail, tmp_path):
    found = event(
        "underbilling_discovered", "02-10", "u", bills=[{"date": "2025-02-01", "amount": 30}]
    )
    events = opened(), bill("02-01", "b", 50), payment("02-05", "p", 60), found
    (piece,) = mail(*event_file(tmp_path, *events), "--code", "adjustment_notice")
    assert (
        within(piece["pages"][0], 5.4, 1.5, 8.5, 3.6)
        == "Correction due $20.00 by February 25, 2025"
    )
    assert "detach" in text_of(*piece["pages"])


def test_a_bill_gives_each_part_of_its_total_its_own_date(mail, tmp_path):
    found = event(
        "underbilling_discovered", "02-25", "u", bills=[{"date": "2025-02-01", "amount": 30}]
    )
    events = opened(), bill("02-01", "feb", 50), found, bill("03-01", "mar", 10)
    (piece,) = mail(*event_file(tmp_path, *events), "--from", "2025-03-01")
    parts = "$50.00 is past due $30.00 by March 12, 2025 $11.00 by March 16, 2025"
    assert within(piece["pages"][0], 5.4, 1.4, 8.5, 3.6) == f"Amount due $91.00 {parts}"
    assert parts in within(piece["pages"][0], 0, 8.2, 8.5, 11)


def test_a_bill_with_nothing_to_pay_has_no_stub(mail, tmp_path):
    events = opened(), payment("01-10", "p", 80), bill("02-01", "b", 50)
    (piece,) = mail(*event_file(tmp_path, *events), "--code", "bill")
    assert "No payment is due" in text_of(*piece["pages"])
    assert "detach" not in text_of(*piece["pages"])


def test_a_long_bill_runs_on_and_keeps_its_stub_on_the_first_page(mail, tmp_path):
    details = [
        event("ess_charges_received", "01-20", f"e{n}", amount=1, details=f"Item {n}.")
        for n in range(40)
    ]
    events = opened(direct_access=True), *details, bill("02-01", "b", 50)
    ((first, second),) = (each["pages"] for each in mail(*event_file(tmp_path, *events)))
    assert "detach" in text_of(first) and "Page 1 of 2" in text_of(first)
    assert "account a" in text_of(second) and "Page 2 of 2" in text_of(second)
    assert all(f"Item {n}." in text_of(first, second) for n in range(40))


def test_ids_stay_text_and_give_safe_names_of_their_own(mail, tmp_path):
    names = ["../../up", "A", "a", "CON", "-rf", '#read("x") *b* $c$ \\', "\x1b[1m", "é" * 200]
    events = [e | {"account": n} for n in names for e in (opened(), bill("02-01", "b/../c", 5))]
    rows = mail(*event_file(tmp_path, *events))
    assert len({row["file"].lower() for row in rows}) == len(names)
    assert all(re.fullmatch(r"[A-Za-z0-9][\w-]{1,99}\.pdf", row["file"], re.A) for row in rows)
    assert names[5] in text_of(*rows[5]["pages"])
    assert "\\x1b[1m" in text_of(*rows[6]["pages"])


def test_a_character_that_no_font_has_is_shown_by_its_code_and_reported(mail, tmp_path):
    events = opened(third_party="王 Lee, 1 Oak St"), bill("02-01", "b", 50)
    _, copy = mail(*event_file(tmp_path, *events))
    assert "[U+738B] Lee" in text_of(*copy["pages"])
    assert copy["check"] == "characters that no font has"
    assert f"1 piece with characters that no font has, first {copy['file']}" in mail.stderr
    assert "1 piece with no address" in mail.stderr


def test_a_store_prints_the_same_bytes_as_its_files(cli, tmp_path):
    events = [opened(), event("read", "02-01", "r", usage=700), payment("02-05", "p", 5)]
    inputs = {"files": event_file(tmp_path, *events), "store": stored(cli, tmp_path, events)}
    for name, given in inputs.items():
        assert cli("print", *given, "-o", tmp_path / name).stdout.startswith("Wrote 2 PDFs")
    one, other = ({f.name: f.read_bytes() for f in (tmp_path / n).iterdir()} for n in inputs)
    assert one == other


@pytest.mark.parametrize(
    ("more", "options", "says"),
    [
        ([payment("03-01", "p", "x", account="z")], [], "account z: amount"),
        ([], ["--code", "bills"], "no notice has the code 'bills'. Did you mean 'bill'?"),
        ([], ["--fonts", "nowhere"], "'nowhere' holds no font"),
    ],
)
def test_bad_input_prints_nothing(cli, tmp_path, more, options, says):
    given = event_file(tmp_path, opened(), bill("02-01", "b", 5), *more)
    ran = cli("print", *given, *options, "-o", tmp_path / "mail")
    assert ran.status == 2 and says in ran.stderr
    assert not (tmp_path / "mail").exists()


def test_without_the_extra_it_says_how_to_install_it(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = cli("print", HOUSEHOLD, "-o", tmp_path / "mail")
    assert ran.status == 2 and "pip install" in ran.stderr and "[pdf]" in ran.stderr


@pytest.mark.parametrize(
    ("written", "lines"),
    [
        ("1 Oak St, Apt 2, Bend, OR 97701-1234", ["1 Oak St, Apt 2", "Bend, OR 97701-1234"]),
        ("1 Oak St; Apt 2\r\nBend, OR 97701", ["1 Oak St", "Apt 2", "Bend, OR 97701"]),
        ("Bend, OR 97701", ["Bend, OR 97701"]),
    ],
)
def test_an_address_is_set_in_lines(written, lines):
    assert address_lines(written) == lines


def test_the_fonts_cover_what_the_manual_says_and_more_can_be_added(mail, tmp_path):
    fonts = pytest.importorskip("pymupdf_fonts", reason="FiraGO comes with the pdf extra")
    account = named("Ωμέγα שרה محمد สมชาย देवी", service_address="1 Oak St; \U0001d046")
    given = event_file(tmp_path, account, bill("02-01", "b", 50))
    (piece,) = mail(*given)
    assert set(re.findall(r"U\+\w+", text_of(*piece["pages"]))) == {"U+1D046"}
    (tmp_path / "music.ttf").write_bytes(fonts.myfont("music"))
    (piece,) = mail(*given, "--fonts", tmp_path)
    assert "\U0001d046" in text_of(*piece["pages"]) and mail.stderr == ""
