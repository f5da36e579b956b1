import csv
import io
import zipfile
from datetime import date, datetime
from decimal import Decimal

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

DAY = date(2025, 1, 31)


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, old=b"", new=b""):
    """`old` and `new` edit the sheet's XML, for what the library will not write."""
    plain, edited = io.BytesIO(), io.BytesIO()
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(edited, "w", 8) as target:
        for name in source.namelist():
            content = source.read(name)
            if name.endswith("sheet1.xml"):
                assert old in content
                content = content.replace(old, new, 1)
            target.writestr(name, content)
    return edited.getvalue()


def typed(cell):
    if cell[4:5] == "-" and cell[:4].isdigit():
        return datetime.fromisoformat(f"{cell} 14:30")
    if cell.lstrip("-").replace(".", "").isdigit() and cell[0] != "0":
        return float(cell)
    return {"true": True, "false": False, "": None}.get(cell, cell)


@pytest.mark.parametrize("mac", [False, True])
def test_a_workbook_gives_the_clean_events(read, sample, clean, mac):
    rows = csv.reader(io.StringIO(sample("events.csv")))
    book = workbook(["Events for March"], [], *([None, *map(typed, row)] for row in rows))
    book.create_sheet("Read me", 0).append(["Kept by accounts"])
    if mac:
        book.epoch = CALENDAR_MAC_1904
    found = read("e.xlsx", saved(book))
    assert found.events == clean
    assert "the sheet 'Read me' was not read" in found.warnings


def test_cells_are_read_as_they_show(read):
    header = ["type", "date", "account", "bill_date", "amount", "meter_error_percent"]
    book = workbook(header, ["overbilling_discovered", DAY, 123, DAY, 100.1 - 100, 0.025])
    book.active["C2"].number_format = "00000"
    book.active["F2"].number_format = "0.0%"
    (event,) = read("e.xlsx", saved(book)).events
    assert (event.account, event.meter_error_percent) == ("00123", Decimal("2.5"))
    assert event.bills[0].amount == Decimal("0.10")


@pytest.mark.parametrize(
    ("cell", "cause"), [("#N/A", "holds the error #N/A"), ("=1+1", "was never calculated")]
)
def test_a_cell_without_a_value_is_not_taken_for_empty(read, cell, cause):
    errors = read("e.xlsx", saved(workbook(["type", "date", "usage"], ["read", DAY, cell]))).errors
    assert errors.startswith("e.xlsx:2: account default: usage: ")
    assert cause in errors


def test_a_calculated_formula_gives_its_value(read):
    book = workbook(["type", "date", "usage"], ["read", DAY, 2])
    assert read("e.xlsx", saved(book, b"<v>2</v>", b"<f>1+1</f><v>2</v>")).events[0].usage == 2


def test_a_merged_cell_is_not_taken_for_empty(read):
    rows = [["payment", DAY, 1, "ach"], ["payment", DAY, 2]]
    book = workbook(["type", "date", "amount", "method"], *rows)
    book.active.merge_cells("D2:D3")
    assert "3: account default: method: the cell is merged" in read("e.xlsx", saved(book)).errors


def test_rows_past_the_declared_size_are_read(read):
    book = workbook(["type", "date"], ["tick", DAY], ["aid_applied", DAY])
    assert len(read("e.xlsx", saved(book, b'ref="A1:B3"', b'ref="A1:B2"')).events) == 2


def test_of_two_sheets_with_events_one_must_be_chosen(read):
    book = workbook(["type", "date"], ["tick", DAY])
    other = book.create_sheet("Other")
    other.append(["type", "date"])
    other.append(["aid_applied", DAY])
    assert "--sheet NAME" in read("e.xlsx", saved(book)).errors
    assert [each.type for each in read("e.xlsx", saved(book), sheet="other").events] == [
        "aid_applied"
    ]
    assert "Did you mean 'Other'?" in read("e.xlsx", saved(book), sheet="Othre").errors


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"</sheetData>", b" " * 20_000_000 + b"</sheetData>", "unpacks to 19 MB"),
        (b'<row r="2"', b'<row r="2000000000"', "more than 1,048,576 rows"),
        (b"</sheetData>", b'<row><c r="XFD9"/></row>' * 500 + b"</sheetData>", "empty cells"),
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "declares XML entities"),
        (b"</sheetData>", b"", "damaged"),
    ],
    ids=["expansion", "rows", "empty cells", "entities", "damage"],
)
def test_limits(read, old, new, cause):
    assert (
        cause in read("e.xlsx", saved(workbook(["type", "date"], ["tick", DAY]), old, new)).errors
    )
