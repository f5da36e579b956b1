"""Whatever rule a tariff adds, its charges reach the balance and no change is lost."""

from decimal import Decimal
from types import SimpleNamespace
from typing import ClassVar

import pytest
from support.accounts import amounts, coded, only

from meterlaw.engine import Engine
from meterlaw.engine.inference import registry
from meterlaw.engine.rules import Tariff, Utility, adopt, rule
from meterlaw.facts.base import Fact, Keep, Record
from meterlaw.facts.billing.bills import Bill, Billing
from meterlaw.facts.billing.lateness import Arrears, LateThreshold, LeastLateCharge
from meterlaw.facts.billing.ledger import Ledger
from meterlaw.facts.billing.payments import PaymentApplied
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.events import AccountOpened, Payment, Tick
from meterlaw.rulesets.common import accounts, bills, late_charges, payments

FIFTY = Decimal("50.00")
PARAMETERS = "days_between_late_charges: {about: Days., clause: '1', from: undated, value: 20}"


class ServiceFee(Charge):
    code: ClassVar[str] = "service_fee"


class TrialCount(Record):
    number: int


class Counted(Fact):
    pass


@pytest.fixture
def account(tmp_path, monkeypatch):
    """Opens an account under the shared rules and the given ones, and gives its `send`."""
    (tmp_path / "parameters.yaml").write_text(PARAMETERS)

    def opened(*own):
        shared = adopt("1", accounts, payments, bills.RULES, late_charges.MONTHLY, own)
        utility = Utility("Trial Light", "Trial Commission")
        tariff = Tariff(id="trial", title="T", utility=utility, folders=[tmp_path], rules=shared)
        installed = {"trial": SimpleNamespace(load=lambda: tariff)}
        monkeypatch.setattr(registry, "installed_tariffs", lambda: installed)
        registry.find_tariff.cache_clear()
        engine = Engine({"trial": [{"from": "2025-01-01", "late_payment_percent": 2}]})

        def send(kind, day, **fields):
            return engine.apply({"type": kind, "date": f"2025-{day}", **fields}).outcomes

        send("account_opened", "01-01", tariff="trial", schedule="a")
        return send

    yield opened
    registry.find_tariff.cache_clear()


def fee_upon(fact):
    @rule(when=[fact])
    def charge_service_fee() -> ServiceFee:
        """A fee of three dollars."""
        return ServiceFee(amount=Decimal("3.00"), text="A fee.")

    return charge_service_fee


@pytest.mark.parametrize(
    ("fact", "fees"),
    [(AccountOpened, 1), (Tick, 1), (Payment, 1), (PaymentApplied, 1), (Billing, 2), (Bill, 1)],
    ids=lambda each: getattr(each, "__name__", each),
)
def test_a_plain_charge_falls_due_with_the_next_bill_which_names_it(account, fact, fees):
    send = account(fee_upon(fact))
    given = [*send("tick", "01-05"), *send("bill_issued", "02-01", amount=100)]
    given += [*send("payment", "02-05", amount=100), *send("bill_issued", "02-10", amount=40)]
    sent = coded(given, "bill")
    assert (sent[-1].balance, sent[-1].amount_due) == (40 + 3 * fees,) * 2
    named = [row.amount for bill in sent for row in bill.rows if "Service fee" in row.label]
    assert named == [3] * fees


def test_a_rule_that_writes_the_ledger_itself_cannot_lose_a_payment(account):
    @rule(when=[Payment])
    def rewrite_ledger(ledger: Ledger) -> Keep:
        """Keep the ledger as it was."""
        return Keep(ledger)

    send = account(rewrite_ledger)
    send("bill_issued", "02-01", amount=100)
    with pytest.raises(RulesetError, match="rewrite_ledger and post_to_ledger both keep"):
        send("payment", "02-05", amount=100)


def test_of_two_rules_that_keep_a_record_the_one_that_builds_on_the_other_stands(account):
    @rule(when=[Tick])
    def count_once() -> tuple[Counted, Keep]:
        """Keep one."""
        return Counted(), Keep(TrialCount(number=1))

    @rule(when=[Counted])
    def count_again() -> Keep:
        """Keep two."""
        return Keep(TrialCount(number=2))

    @rule(when=[Payment])
    def charge_count(count: TrialCount) -> ServiceFee:
        """Charge what was kept."""
        return ServiceFee(amount=Decimal(f"{count.number}.00"), text="A fee.")

    send = account(count_once, count_again, charge_count)
    send("tick", "01-05")
    assert amounts(send("payment", "01-06", amount=1), "service_fee") == ["2.00"]


@pytest.mark.parametrize(("owed", "charged"), [("49.99", []), ("50", ["1.00"])])
def test_one_rule_spares_balances_under_fifty_dollars(account, owed, charged):
    @rule(when=[Arrears])
    def spare_small_balances() -> LateThreshold:
        """No late charge falls on less than $50."""
        return LateThreshold(amount=FIFTY)

    send = account(spare_small_balances)
    send("bill_issued", "02-01", amount=owed)
    given = send("bill_issued", "03-01", amount=0)
    assert amounts(given, "late_payment_charge") == charged
    assert [each.reason for each in coded(given, "late_payment")] == ["small_balance"][
        len(charged) :
    ]


def test_one_rule_makes_every_late_charge_at_least_fifty_dollars(account):
    @rule(when=[Arrears])
    def set_least_charge() -> LeastLateCharge:
        """A late charge is at least $50."""
        return LeastLateCharge(amount=FIFTY)

    send = account(set_least_charge)
    send("bill_issued", "02-01", amount=3000)
    assert only(send("bill_issued", "03-01", amount=0), "late_payment_charge").amount == 60
    assert amounts(send("payment", "02-10", amount=2900), "late_payment_reversal") == ["-10.00"]
    assert amounts(send("payment", "02-11", amount=100), "late_payment_reversal") == ["-50.00"]
