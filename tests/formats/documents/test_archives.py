import io
import zipfile

import pytest

from meterlaw.engine.formats import limits

ELECTRIC = {"tariff": "pacificorp-or", "schedule": "4"}
POWER = "Start,End,kWh\n1/15/25,2/14/25,900"


def packed(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def test_the_download_in_an_archive_is_billed_and_the_rest_is_named(read, tmp_path):
    files = {
        "../usage/electric.csv": POWER,
        "gas.csv": POWER.replace("kWh", "therms"),
        "customer.xml": "<feed/>",
        "terms.pdf": "%PDF",
        "__MACOSX/._electric.csv": "\0\1",
    }
    found = read("d.zip", packed(files), **ELECTRIC)
    assert found.bills == [("2025-01-15", "2025-02-14", 900)]
    for said in ("d.zip/gas.csv: the file holds gas", "d.zip/customer.xml", "'terms.pdf'"):
        assert said in found.warnings
    assert [each.name for each in tmp_path.iterdir()] == ["d.zip"]


def test_each_meters_file_in_an_archive_is_a_meter(read):
    files = {f"{n}.csv": f"Service,Service {n}\n{POWER}" for n in (1, 2)}
    events = read("d.zip", packed(files), **ELECTRIC).events[1:]
    assert [(each.meter, each.usage) for each in events] == [("Service 1", 900), ("Service 2", 900)]


REFUSED = {
    "d.zip/a.csv:2: kWh: 'x' is not a number": lambda: packed({"a.csv": POWER.replace("900", "x")}),
    "holds no CSV, XML or xlsx": lambda: packed({"inner.zip": packed({"a.csv": POWER})}),
    "this is a zip archive": lambda: packed({"a.csv": packed({"a.csv": POWER})}),
    "the archive is damaged": lambda: packed({"a.csv": POWER})[:-30],
    "other than deflate": lambda: packed({"a.csv": POWER}, zipfile.ZIP_BZIP2),
    "more than 100 files": lambda: packed({f"{n}.csv": "" for n in range(101)}),
    "past the limit of 16 MB": lambda: packed({"a.csv": "\n" * 17 * limits.MEGABYTE}),
    "line is longer than the limit": lambda: packed({"a.csv": "x" * (limits.LONGEST_LINE + 1)}),
    "nested more than 40 deep": lambda: packed({"a.xml": "<a>" * 50}),
    "the file holds gas": lambda: packed({"a.csv": POWER.replace("kWh", "therms")}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_faults_and_limits_hold_inside_an_archive(read, cause):
    assert cause in read("d.zip", REFUSED[cause](), **ELECTRIC).errors
