import csv
import io
import re
from decimal import Decimal

import pytest

from meterlaw.engine.formats.exports.billed import read_billed
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.facts.errors import InputError


def rewritten(text, cell=lambda cell: cell, **dialect):
    out = io.StringIO()
    rows = csv.reader(io.StringIO(text))
    csv.writer(out, **dialect).writerows([cell(each) for each in row] for row in rows)
    return out.getvalue()


def with_decimal_comma(cell):
    return cell.replace(".", ",").replace("1234,", "1.234,")


def titled(text):
    header, rows = text.split("\n", 1)
    return header.replace("_", " ").title() + "\n" + rows.replace("missed_read", "Missed Read")


VARIANTS = {
    "tabs": lambda text: rewritten(text, delimiter="\t"),
    "pipes": lambda text: rewritten(text, delimiter="|"),
    "semicolons": lambda text: rewritten(text, delimiter=";"),
    "decimal commas": lambda text: rewritten(text, with_decimal_comma, delimiter=";"),
    "declared delimiter": lambda text: "sep=;\n" + rewritten(text, delimiter=";"),
    "quoted and padded": lambda text: rewritten(text, quoting=csv.QUOTE_ALL).replace('",', '" , '),
    "preamble": lambda text: f'Billing export; March\nRun by,"Accounts, West"\n,,,\n\n{text}',
    "footer": lambda text: f"{text}Total,,,,,,,,,3435.50\nExported from the billing system\n",
    "empty rows": lambda text: text.replace("\n", "\n,,,\n\n"),
    "short rows": lambda text: re.sub(r",+\n", "\n", text),
    "trailing delimiter": lambda text: text.replace("\n", ",\n").replace(",\n", "\n", 1),
    "joined files": lambda text: text.replace("0456", f"\ufeff{text.split()[0]}\n0456", 1),
    "titles": titled,
    "US dates": lambda text: re.sub(r"20(\d\d)-0?(\d+)-0?(\d+)", r"\2/\3/\1", text),
    "dotted dates": lambda text: re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\3.\2.\1", text),
    "dollars": lambda text: text.replace("1234.50", '"$1,234.50"').replace("-12.00", "(12.00)"),
    "nulls": lambda text: rewritten(text, lambda cell: cell or "NULL"),
    "forced text": lambda text: text.replace("0123", '="0123"'),
    "data frame": lambda text: re.sub(r"(?m)^0", "7,0", f",{text}").replace(",4,", ",4.0,"),
    "remarks": lambda text: text.replace("\n", ",Notes\n"),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_an_ordinary_table_gives_the_clean_events(read, sample, clean, variant):
    assert read("e.csv", VARIANTS[variant](sample("events.csv"))).events == clean


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("type;date;usage\nread;1/2/25;1.234", "e.csv:2: account default: usage: '1.234' is ambig"),
        ("type;date;usage\nread;1/2/25;1,5\nread;2/2/25;2.5", "e.csv:3: usage: '2.5' seems"),
        ('type,date,amount\npayment,1/2/25,"12,50"', "--decimal comma"),
        ("type,date,amount\npayment,1/2/25,1,234.50", "e.csv:2: the row has 4 cells"),
        ("type,date,usage,demand_kw\nread,1/2/25,5,\nread,2/2/25,1,234,", "e.csv:3: the row has 5"),
        ('type,date,notes\ntick,1/2/25,"open\ntick,1/3/25,', "e.csv:2: a quote in this row"),
        ("type,date,ammount\npayment,1/2/25,1", "e.csv:1: the column 'ammount' is not a field"),
        ("type,date,amount,Amount\npayment,1/2/25,1,2", "a second column for amount"),
        ("type,date,,id\ntick,1/2/25,5,a", "column 3 has values and no name"),
        ("type,date,amount\ntick,1/2/25,5", "amount: tick has no such field"),
        ("type,date,account\ntick,1/2/25,1.23457E+11", "a spreadsheet has shortened"),
        ("type,date,account\ntick,1/2/25,#REF!", "account: the cell holds the error #REF!"),
        ("type,date\n,1/2/25", "e.csv:2: account default: type: the event has no type"),
        ("account,type,date\nTotal Wine,tick,", "account Total Wine: date: this field is missing"),
        ("account,type,date\n#12,tick,", "account #12: date: this field is missing"),
        ("id,type,date\n# 12,tikc,1/2/25", "Did you mean 'tick'?"),
    ],
)
def test_what_could_be_misread_is_refused(read, content, cause):
    assert cause in read("e.csv", content).errors


@pytest.mark.parametrize(("mark", "usage"), [("point", "1.234"), ("comma", "1234")])
def test_an_option_settles_the_decimal_mark(read, mark, usage):
    (event,) = read("e.csv", "type;date;usage\nread;1/2/25;1.234", decimal=mark).events
    assert event.usage == Decimal(usage)


def test_a_unit_in_the_header_chooses_the_field(read):
    (event,) = read("e.csv", "Event Type,Date,Usage (Therms)\nread,1/2/25,7").events
    assert (event.therms, event.usage) == (7, None)


def test_columns_can_be_renamed_and_left_out(read):
    columns = (("Paid", "amount"), ("clerk", "ignore"), ("When", "date"))
    (event,) = read("e.csv", "type,When,Paid,Clerk\npayment,1/2/25,7,x", columns=columns).events
    assert event.amount == 7


def test_a_file_that_seems_cut_off_is_warned_of(read):
    content = "type,date,amount,method\n" + "payment,1/2/25,80,ach\n" * 2 + "payment,1/3/25,8"
    assert "e.csv:4: the last row has fewer cells" in read("e.csv", content).warnings


CORRECTION = "id,type,date,cause,bill_date,through,amount\n"
FIRST_ROW = "c,overbilling_discovered,6/1/25,meter_error,1/5/25,3/5/25,10\n"


def test_later_rows_of_a_correction_need_only_its_id(read):
    (event,) = read("e.csv", f"{CORRECTION}{FIRST_ROW}c,,,,4/5/25,,12\n").events
    assert [(len(bill.dates), bill.amount) for bill in event.bills] == [(3, 10), (1, 12)]


def test_rows_of_a_correction_must_agree(read):
    errors = read("e.csv", f"{CORRECTION}{FIRST_ROW}c,,,theft,4/5/25,,12\n").errors
    assert "e.csv:3: account default: cause: 'theft' differs from 'meter_error' on line 2" in errors


def test_rows_of_a_correction_need_an_id(read):
    rows = FIRST_ROW[1:] + ",overbilling_discovered,6/1/25,meter_error,4/5/25,,12\n"
    assert "may belong to the correction on line 2" in read("e.csv", CORRECTION + rows).errors


def billed(tmp_path, content, name="b.csv"):
    (tmp_path / name).write_text(content)
    return read_billed(str(tmp_path / name), ReadOptions())


def test_billed_charges(tmp_path):
    content = (
        "Statement\n\nAccount No;Date;Code;Amount ($);Clerk\n"
        "007;1/2/25;Late Payment Charge;1.234,50;x\n;1/3/25;paperless_credit;(0,50);\n"
    )
    assert [
        (each.account, str(each.date), each.code, str(each.amount), each.line)
        for each in billed(tmp_path, content)
    ] == [
        ("007", "2025-01-02", "late_payment_charge", "1234.50", 4),
        (None, "2025-01-03", "paperless_credit", "-0.50", 5),
    ]


@pytest.mark.parametrize("form", ["csv", "jsonl"])
def test_outcomes_can_stand_as_billed_charges(tmp_path, cli, sample, case_prices, form):
    events = sample("events.jsonl")
    ran = cli("run", "-", "--prices", case_prices, "--format", form, stdin=events)
    charges = billed(tmp_path, ran.stdout.encode("ascii", "ignore").decode(), f"b.{form}")
    assert ("returned_payment_charge", 20) in [(each.code, each.amount) for each in charges]
    assert "underbilling" not in [each.code for each in charges]


def test_all_faults_in_billed_charges_come_together(tmp_path):
    with pytest.raises(InputError) as refused:
        billed(tmp_path, "date,code,amount\n2/30/25,a,1\n1/2/25,,1\n1/2/25,a,1.005\n1/2/25,a,\n")
    assert [(each.line, each.field) for each in refused.value.problems] == [
        *((2, "date"), (3, "code"), (4, "amount"), (5, "amount"))
    ]


def test_a_row_left_out_of_billed_charges_is_warned_of(tmp_path):
    with pytest.warns(UserWarning, match="b.csv:3: the row 'Total' is not data"):
        assert len(billed(tmp_path, "date,code,amount\n1/2/25,a,1\nTotal,,1\n")) == 1


def test_billed_charges_need_their_columns(tmp_path):
    with pytest.raises(InputError, match=r"no column amount\. Did you mean 'amount' for 'amuont'"):
        billed(tmp_path, "date,code,amuont\n1/2/25,a,1\n")
