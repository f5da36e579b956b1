"""Rocky Mountain Power, Idaho, Regulation 8."""

from pathlib import Path

from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import (
    accounts,
    agreements,
    bills,
    corrections,
    disconnection,
    interpretations,
    late_charges,
    metering,
    payments,
    plans,
    rating,
)
from meterlaw.rulesets.common.accounts import no_provision
from meterlaw.rulesets.idaho.rocky_mountain_power import adjustments, inputs, late_payments, reads

_NO_PLAN = "The text has no budget plan. One that is taken over keeps its amount until it ends."

TARIFF = Tariff(
    id="rocky-mountain-id",
    title="Rocky Mountain Power, Idaho, Regulation 8",
    utility=Utility(
        "Rocky Mountain Power", "Idaho Public Utilities Commission", timezone="America/Boise"
    ),
    folders=[Path(__file__).parent],
    policy=inputs.Policy,
    rules=[
        adopt("1", accounts.RULES, metering.RULES, metering.ELECTRICITY, rating.RULES),
        adopt("1", no_provision),
        adopt(
            "1",
            rating.FIRST_AND_LAST_BILLS,
            rating.IRREGULAR_PERIODS,
            reading="The text does not say which periods are irregular.",
        ),
        adopt("2", metering.DEMAND),
        adopt("3", metering.ESTIMATES, metering.MONTHS_OF_ESTIMATES),
        reads,
        adopt("1", metering.NO_NET_METERING),
        adopt("4", bills.RULES, agreements.RULES),
        adopt("5", payments.RULES, late_charges.WITHOUT_PLANS, late_charges.POLICY),
        late_payments,
        adopt("6", corrections.RULES),
        adopt("6", corrections.NOTICE, reading="The text asks for no notice."),
        adjustments,
        adopt("8", payments.RETURNS, payments.RETURN_POLICY),
        adopt("9", rating.PAPERLESS),
        adopt("4", disconnection.NOT_HELD, agreements.NO_FORMS),
        adopt("4", plans.TAKEN_OVER, reading=_NO_PLAN),
    ],
    readings=interpretations.UNNAMED_CHARGES
    | interpretations.BILLING_DAY
    | interpretations.DUE_DATE
    | interpretations.REFUND,
)
