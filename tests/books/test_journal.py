from collections import Counter

import pytest
from beancount.core.data import Open, Transaction
from support.books import agreed_balances, event_file, ledger_accounts, loaded, table
from support.stories import ACCEPTANCE, bill, event, opened, payment

AWKWARD = ["A-1", "a-1", "A 1", "A:1", "Peña", "王", '"; x\\', "-", "007", "A--1", "x" * 150]


def receivables(entries, under="Assets:Receivable:"):
    customers = {each.account: each.meta.get("customer") for each in entries if type(each) is Open}
    owed = Counter()
    for entry in entries:
        for posting in entry.postings if type(entry) is Transaction else ():
            if posting.account.startswith(under):
                owed[customers[posting.account]] += posting.units.number
    return {customer: amount for customer, amount in owed.items() if amount}


@pytest.mark.parametrize("file", ACCEPTANCE, ids=lambda file: file.stem)
def test_beancount_loads_the_acceptance_cases_and_finds_the_same_balances(cli, file):
    aged = {row["account"]: row["balance"] for row in table(cli, "aging", file)}
    owed = {name: str(amount) for name, amount in receivables(loaded(cli, file)).items()}
    assert owed == {name: balance for name, balance in aged.items() if balance != "0.00"}


def test_beancount_keeps_awkward_ids_apart(cli, tmp_path):
    events = [
        each | {"account": name}
        for amount, name in enumerate(AWKWARD, 1)
        for each in (opened(), bill("02-01", 'a "bill" \\', amount))
    ]
    entries = loaded(cli, *event_file(tmp_path, *events))
    assert receivables(entries) == {name: amount for amount, name in enumerate(AWKWARD, 1)}


def test_a_suppliers_money_is_a_liability_until_it_is_passed_on(cli, tmp_path):
    given = event_file(
        tmp_path,
        opened(direct_access=True),
        event("ess_charges_received", "01-20", "ess", amount=80),
        bill("02-01", "feb", 100),
        payment("02-10", "p", 130),
    )
    assert ledger_accounts(cli, *given) == {
        "Assets:Receivable": "50.00",
        "Assets:Cash": "100.00",
        "Income:HostCharges": "-100.00",
        "Liabilities:Suppliers": "-50.00",
    }


def test_a_net_credit_that_settles_the_suppliers_charges_is_paid_to_it(cli, tmp_path):
    ess = event("ess_charges_received", "01-20", "ess", amount=20)
    given = event_file(tmp_path, opened(direct_access=True), ess, bill("02-01", "feb", -30))
    assert agreed_balances(cli, *given) == {}
    assert ledger_accounts(cli, *given) == {"Assets:Cash": "-30.00", "Income:HostCharges": "30.00"}


@pytest.fixture
def two_months(tmp_path):
    return event_file(
        tmp_path,
        opened(),
        bill("02-01", "feb", 100),
        bill("03-01", "m", 5),
        payment("03-31", "p", 7),
    )


def mapping(folder, text):
    (folder / "names.yaml").write_text(text)
    return "--map", folder / "names.yaml"


def test_a_months_totals_hold_that_month_alone(cli, two_months):
    march = "--from", "2025-03-01", "--as-of", "2025-03-31", "--totals"
    assert [tuple(row.values()) for row in table(cli, "journal", *two_months, *march)] == [
        ("Assets:Cash", "7.00", "0.00"),
        ("Assets:Receivable", "0.00", "0.00"),
        ("Income:HostCharges", "0.00", "5.00"),
        ("Income:LatePaymentCharge", "0.00", "2.00"),
    ]


def test_the_most_exact_name_is_mapped(cli, tmp_path, two_months):
    names = mapping(
        tmp_path, "Income: 440.10\nIncome:LatePaymentCharge: 0450\nIncome:DemandCharge: 1"
    )
    assert ledger_accounts(cli, *two_months, *names) == {
        "Assets:Receivable": "100.00",
        "440.10": "-105.00",
        "0450": "-2.00",
        "Assets:Cash": "7.00",
    }


def test_customers_stay_apart_under_a_mapped_receivable(cli, tmp_path, two_months):
    entries = loaded(cli, *two_months, *mapping(tmp_path, "Assets:Receivable: Assets:142"))
    assert receivables(entries, "Assets:142:") == {"a": 100}


@pytest.mark.parametrize(
    ("text", "status", "says"),
    [
        ("Income: Income:A\nAssets:Cash: bank", 2, "names.yaml:2: Assets:Cash: 'bank' is no name"),
        ("Assets:Cash:", 2, "names.yaml:1: Assets:Cash: this needs one name"),
        ("- Assets:Cash", 2, "names.yaml: this is not a mapping"),
        ("Assets:Kash: Assets:Bank", 0, "no account of this name. Did you mean 'Assets:Cash'?"),
    ],
)
def test_a_bad_mapping_is_reported(cli, tmp_path, two_months, text, status, says):
    ran = cli("journal", *two_months, *mapping(tmp_path, text), "--format", "beancount")
    assert ran.status == status and says in ran.stderr
