import pytest

HEADER = "account,type,date,tariff,schedule,town,usage,amount\n"
GOOD = "a,account_opened,1/1/25,cascade-or,101,BEND,,\na,read,2/1/25,,,,100,\n"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_good_files_of_every_kind(cli, tmp_path, case_prices):
    (tmp_path / "e.csv").write_text(HEADER + GOOD)
    (tmp_path / "b.csv").write_text("date,code,amount\n2/1/25,monthly_charge,6\n")
    (tmp_path / "h.csv").write_text("End Date,Days,Therms\n2/14/25,30,7.5\n")
    ran = cli("check", "e.csv", "b.csv", "h.csv", case_prices)
    assert (ran.status, ran.stderr) == (0, "")
    assert ran.stdout.splitlines() == [
        "b.csv: ok, 1 billed charge",
        "h.csv: ok, 7.5 therms in 1 bill from 2025-01-15 to 2025-02-14",
        "  columns: 'End Date' as end, 'Days' as days, 'Therms' as usage",
        "  zone: none is given, so times are taken as written",
        "  unit: therms",
        "  span: 2025-01-15 to 2025-02-14, in 1 reading of a billing period",
        "  total: 7.5 therms used",
        f"{case_prices}: ok, prices for pacificorp-or, idaho-power-or, cascade-or, "
        "pacificorp-wa, rocky-mountain-id",
        "e.csv: ok, 2 events of 1 account, not tried against the rules without --prices",
    ]
    assert len(list(tmp_path.iterdir())) == 3


def test_faults_of_reading_and_of_the_rules_come_together(cli, tmp_path, case_prices):
    misspelt = GOOD.replace("a,", "b,").replace("BEND", "Bnd")
    (tmp_path / "e.csv").write_text(f"{HEADER}{GOOD}{misspelt}c,payment,2/1/25,,,,,-5\n")
    ran = cli("check", "e.csv", "--prices", case_prices)
    town, amount = ran.stderr.splitlines()
    assert (ran.status, ran.stdout) == (2, "e.csv: 2 errors\n")
    assert "account b: town:" in town
    assert "Did you mean 'Bend'?" in town
    assert amount.startswith("error: e.csv:6: account c: amount:")


def test_an_error_that_a_scenario_expects_is_no_fault(cli, case_prices):
    ran = cli("check", case_prices.parent / "bills.yaml")
    assert (ran.status, ran.stderr) == (0, "")


def test_a_missing_file_gets_a_suggestion(cli, tmp_path):
    (tmp_path / "events.csv").write_text(HEADER)
    ran = cli("check", "evnts.csv")
    assert (ran.status, ran.stderr) == (
        2,
        "error: evnts.csv: there is no such file. Did you mean 'events.csv'?\n",
    )
