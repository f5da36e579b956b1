"""A tiny tariff, so that these tests can break a ruleset and do not move when the real ones do."""

import importlib
from decimal import Decimal
from pathlib import Path
from textwrap import dedent
from types import SimpleNamespace
from typing import ClassVar, NoReturn

import pytest

from meterlaw.engine.inference import registry
from meterlaw.engine.rules import Parameters, Tariff, Utility, rule
from meterlaw.facts.conclusions import Charge, Notice
from meterlaw.facts.conditions import LAW, POLICY, above, at_least, one_of
from meterlaw.facts.errors import refusal
from meterlaw.facts.events import AccountOpened, Payment

TOOLS = Path(__file__).resolve().parents[2] / "tools"

CLAUSES = """\
A:
  title: Fees
  gist: Some payments cost a fee.
  provisions:
    - {says: A card or cash payment costs a fee., rules: [charge_fee]}
    - {says: Fees are paid at the counter., reason: The place changes no amount.}
B:
  title: Receipts
  gist: A large payment gets a receipt.
  provisions:
    - {says: The receipt is in writing., rules: [send_receipt]}
"""
PARAMETERS = """\
fees: {about: The fee by method., clause: A, from: undated, value: {card: 1.50, cash: 2.00}}
fee_methods: {about: The methods that cost a fee., clause: A, from: undated, value: [card, cash]}
receipt_from:
  about: The least payment that gets a receipt.
  clause: B
  basis: reading
  values: [{from: undated, value: 100}, {from: 2025-06-01, value: 50}]
"""


class Fee(Charge):
    code: ClassVar[str] = "special_read_charge"


class Receipt(Notice):
    code: ClassVar[str] = "payment_applied"

    balance: Decimal


@rule(clause="A", when=[Payment.where(method=one_of(LAW.fee_methods))])
def charge_fee(payment: Payment, law: Parameters) -> Fee:
    """Charge the fee for the method."""
    return Fee(amount=law.fees[payment.method], text="A fee.")


@rule(
    clause="B",
    when=[Payment.where(amount=at_least(LAW.receipt_from))],
    reading="The text does not say what is large.",
)
def send_receipt(payment: Payment) -> Receipt:
    """Send a receipt for a large payment."""
    return Receipt(balance=-payment.amount, recipients=("customer", "ess"), text="Thank you.")


@rule(clause="B", when=[Payment.where(amount=[above(9999), above(POLICY.waive_below)])])
def refuse_fortune(payment: Payment) -> NoReturn:
    """Refuse a payment that cannot be meant."""
    raise refusal("amount", "that is a fortune", "Check the amount.")


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Puts a tariff in place of the installed ones."""
    installed = {}
    monkeypatch.setattr(registry, "installed_tariffs", lambda: installed)
    monkeypatch.setattr(AccountOpened, "only_informs", True)  # the toy keeps no account

    def install(name="toy", *, clauses=str, parameters=str):
        """`clauses` and `parameters` are given each file's text, and may alter it."""
        folder = tmp_path / ".tariffs" / name
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "clauses.yaml").write_text(clauses(CLAUSES))
        (folder / "parameters.yaml").write_text(parameters(PARAMETERS))
        tariff = Tariff(
            id=name,
            title="Toy Power, Rule 1",
            utility=Utility("Toy Power", "the Toy Commission"),
            folders=[folder],
            rules=[charge_fee, send_receipt, refuse_fortune],
        )
        installed[name] = SimpleNamespace(load=lambda: tariff)
        registry.find_tariff.cache_clear()
        return tariff

    yield install
    registry.find_tariff.cache_clear()


@pytest.fixture
def toy(install):
    return install()


@pytest.fixture
def scenario(tmp_path, monkeypatch):
    """Adds a scenario to a file in the working folder. A new file has a payment on line 5."""
    monkeypatch.chdir(tmp_path)

    def write(*payments, then="", name="A case", file="case.yaml", tariff="toy"):
        lines = [
            f"name: {name}",
            f"prices: {{{tariff}: [{{from: 2000-01-01}}]}}",
            "events:",
            f"  - {{type: account_opened, date: 2025-01-01, tariff: {tariff}, schedule: a}}",
            *(
                f"  - {{type: payment, {'' if 'date' in each else 'date: 2025-02-01, '}{each}}}"
                for each in payments
            ),
            dedent(then).strip("\n"),
        ]
        path = tmp_path / file
        path.parent.mkdir(parents=True, exist_ok=True)
        earlier = f"{path.read_text()}---\n" if path.exists() else ""
        path.write_text(earlier + "\n".join(lines) + "\n")
        return file

    return write


@pytest.fixture
def tool(monkeypatch):
    monkeypatch.syspath_prepend(TOOLS)
    return importlib.import_module
