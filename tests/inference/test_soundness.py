"""A tariff is checked when it loads, and each fault names its rule and its mend."""

from decimal import Decimal
from pathlib import Path
from typing import ClassVar, Literal

import pytest
from support.toy_rules import chain

from meterlaw.engine import Engine, InputError
from meterlaw.engine.inference import step as core
from meterlaw.engine.inference.step import load_state
from meterlaw.engine.rules import CompanyPolicy, Parameters, Tariff, Utility, adopt, rule
from meterlaw.facts import events
from meterlaw.facts.base import Entry, Fact, Record
from meterlaw.facts.billing import Account, Billing
from meterlaw.facts.billing.meters import Meter
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.conditions import LAW, OWN, above, one_of
from meterlaw.facts.errors import RulesetError
from meterlaw.facts.events import Event, Payment, Tick
from meterlaw.facts.fields import Input
from meterlaw.rulesets.common import accounts, bills, late_charges, metering, payments, rating

BUNDLES = {
    "accounts.RULES": accounts.RULES,
    "bills.RULES": bills.RULES,
    "payments.RULES": payments.RULES,
    "metering.RULES": metering.RULES,
    "metering.DEMAND": metering.DEMAND,
    "metering.ESTIMATES": metering.ESTIMATES,
    "rating.RULES": rating.RULES,
}


class Unheard(Fact):
    pass


def tariff(*rules, **more):
    utility = Utility("Toy", "Toy")
    return Tariff(id="toy", title="", utility=utility, folders=[], rules=adopt("1", rules), **more)


def fault(*rules, **more):
    with pytest.raises(RulesetError) as raised:
        tariff(*rules, **more)
    return str(raised.value)


def toy(**parts):
    @rule(**parts)
    def judge(tick: Tick) -> None:
        """Judge."""

    return judge


@pytest.mark.parametrize("omitted", BUNDLES)
def test_a_bundle_that_is_left_out_is_named(omitted):
    assert omitted in fault(*(bundle for name, bundle in BUNDLES.items() if name != omitted))


def test_an_event_that_no_rule_takes_is_refused_with_the_bundle_that_would():
    made = tariff(accounts.RULES, bills.RULES)
    with pytest.raises(InputError, match=r"toy has no rule for payment.*payments\.RULES"):
        made.program(Payment)


def test_shared_readings_come_with_their_topic_under_the_adopting_clause():
    spacing = tariff(*BUNDLES.values(), adopt("9", late_charges.MONTHLY)).parameters
    assert spacing["days_between_late_charges"].clause == "toy:9"


def test_a_fact_that_no_rule_gives():
    assert "Rule judge needs Unheard, which no rule gives. Add a" in fault(toy(when=[Unheard]))
    assert tariff(toy(when=[Unheard], optional=True)).rules == ()


def _limit(law: Parameters):
    return law.in_a_helper


def test_a_missing_parameter_or_policy_wherever_it_is_read():
    @rule(when=[Payment.where(amount=above(LAW.in_a_condition))])
    def read(law: Parameters, policy: CompanyPolicy) -> None:
        """Nothing in the law.here counts."""
        print(law.in_the_body, [law.in_a_loop for _ in "a"], _limit(law), policy.due_day)

    *parameters, policy = fault(read).splitlines()
    assert [line.split("'")[1] for line in parameters] == [
        *("in_a_condition", "in_the_body", "in_a_loop", "in_a_helper")
    ]
    assert "Rule read needs the policy 'due_day'" in policy
    assert "Did you mean 'due_days'?" in policy


@pytest.mark.parametrize(
    ("when", "mend"),
    [
        (Account, "Write when=[...]"),
        (["Account"], "is not a pattern"),
        ([Account.where], "is not a pattern"),
        ([Unheard()], "is not a pattern"),
        ([Meter], "Look it up with History"),
        ([Payment.where(amount=above(0.5))], "Use a Decimal"),
        ([Payment.where(amount=above)], "Write a test such as"),
        ([Payment.where(amount=(above(1), above(2)))], "Put them in a list"),
        ([Payment.where(method=one_of("cash"))], "Give a tuple"),
        ([Payment.where(method="chek")], "Did you mean 'check'?"),
        ([Account.where(customer_class="residental")], "Did you mean 'residential'?"),
        ([Account.where(low_income="true")], "without quotes"),
    ],
)
def test_a_malformed_condition(when, mend):
    with pytest.raises(RulesetError, match=r"^Rule judge") as raised:
        toy(when=when)
    assert mend in str(raised.value)


def test_an_unknown_field(tmp_path):
    assert "Rule judge: Account has no field 'low_incom'" in fault(
        toy(when=[Account.where(low_incom=True)])
    )
    with pytest.raises(RulesetError, match="Did you mean 'start'"):
        Billing.where(end=above(OWN.stat))
    (module := tmp_path / "own.py").write_text(
        "@rule(\n    when=[Billing.where(fnal=1)],\n)\ndef mine(): ..."
    )
    with pytest.raises(RulesetError, match=r"own\.py:2: rule mine: .* Did you mean 'final'"):
        exec(compile(module.read_text(), module, "exec"), globals())


@pytest.mark.parametrize("kind", [Record, Entry])
def test_a_stored_type_cannot_replace_a_built_in_one(kind):
    with pytest.raises(RulesetError, match="each store a Meter"):
        type(kind)("Meter", (kind,), {"__module__": __name__})


def test_a_fact_cannot_share_a_name_with_another():
    twin = type(Fact)("Billing", (Fact,), {"__module__": __name__})
    giver = toy()
    vars(giver)["asserts"] = (twin,)
    assert "has a fact of that name too" in fault(accounts.RULES, bills.RULES, giver)


class Again(Event):
    type: Literal["payment"] = "payment"


class Taken(Input):
    town: str | None = None


class Required(Input):
    height: int


class Defaulted(Input):
    fee: Decimal = Decimal(0)


class Otherwise(Input):
    heating_value: str | None = None


@pytest.mark.parametrize(
    ("declared", "said"),
    [
        ({"events": [Again]}, "has the name or the type of"),
        ({"account_fields": Taken}, "'town' in the account_fields of toy is a name that meterlaw"),
        ({"account_fields": Required}, "Give it a default"),
        ({"prices": Defaulted}, "Give it the default None"),
        ({"prices": Otherwise}, "declared otherwise by another tariff"),
    ],
)
def test_a_declaration_that_clashes_or_could_hide_a_missing_price(declared, said):
    assert events.AidApplied.model_fields["type"].default == "aid_applied"  # all are now loaded
    assert said in fault(toy(), **declared)


def test_an_event_model_that_no_tariff_declares_is_refused(case_prices):
    class Homemade(Event):
        type: Literal["homemade"] = "homemade"

    engine = Engine(case_prices)
    engine.apply(events.AccountOpened(date="2025-01-01", tariff="cascade-or", schedule="101"))
    assert "List it in the tariff's `events`" in fault(toy(when=[Homemade]))
    with pytest.raises(InputError, match="no tariff declares the event Homemade"):
        engine.apply(Homemade(date="2025-01-02"))


def test_the_released_models_still_take_the_fields_that_tariffs_now_declare():
    place = {"date": "2025-01-01", "tariff": "cascade-or", "schedule": "101"}
    opened = events.AccountOpened(**place, delivery_pressure="2.0")
    assert (opened.delivery_pressure, opened.direct_access) == (Decimal(2), False)
    for wrong in ({"delivery_pressure": -1}, {"delivery_presure": 2}):
        with pytest.raises(ValueError, match="delivery_pres"):
            events.AccountOpened(**place, **wrong)


def test_the_first_release_s_accounts_keep_those_fields():
    exported = Path(__file__).with_name("first_release_accounts.jsonl").read_text().splitlines()
    electric, gas = (load_state(load_state(each).to_json()).records[Account] for each in exported)
    assert (electric.direct_access, electric.billing_option, electric.third_party) == (
        True,
        "ess",
        "Kin",
    )
    assert (gas.delivery_pressure, gas.temperature_corrected) == (Decimal(2), True)


def test_a_key_of_another_tariff_is_warned_of():
    with pytest.warns(
        UserWarning, match="heating_value: this is not used, as pacificorp-wa has no"
    ):
        Engine({"pacificorp-wa": [{"from": "2025-01-01", "heating_value": 1}]})


class Fee(Charge):
    code: ClassVar[str] = "fee"


@pytest.mark.parametrize("amount", [35.1, Decimal("35.005"), "35.00"])
def test_a_charge_that_is_not_whole_cents_is_a_fault_of_its_rule(amount):
    @rule()
    def charge(tick: Tick) -> Fee:
        """Charge."""
        return Fee(amount=amount, text="")

    with pytest.raises(RulesetError, match=r"Rule charge failed at .*no Decimal of whole cents"):
        chain([charge])


def test_whole_dollars_get_their_cents():
    assert [str(Fee(amount=each, text="").amount) for each in (50, Decimal(50))] == ["50.00"] * 2


def test_an_outcome_needs_a_code():
    def charge(tick: Tick) -> Charge:
        """Charge."""

    with pytest.raises(RulesetError, match="Rule charge gives Charge, which has no code"):
        rule()(charge)


def test_a_condition_that_cannot_be_tested_names_its_rule():
    with pytest.raises(RulesetError, match=r"A condition of judge failed.*TypeError"):
        chain([toy(when=[Tick.where(date=above(1))])])


def test_an_added_field_is_tested_against_its_own_type():
    class Own(Input):
        senior: bool = False

    assert "without quotes" in fault(toy(when=[Account.where(senior="false")]), account_fields=Own)


def test_an_event_that_must_have_an_outcome_is_refused_if_it_gets_none(monkeypatch):
    made = tariff(accounts.RULES, bills.RULES, payments.RULES)
    monkeypatch.setattr(core, "find_tariff", lambda _: made)
    engine = Engine({})
    engine.apply(events.AccountOpened(date="2025-01-01", tariff="toy", schedule="1"))
    engine.apply(Payment(id="paid", date="2025-01-02", amount=100))
    with pytest.raises(InputError, match=r"no rule for payment_returned.*payments\.RETURNS"):
        engine.apply(events.PaymentReturned(date="2025-01-03", payment="paid"))
