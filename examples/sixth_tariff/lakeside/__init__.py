"""An invented tariff: shared rules for reads, bills and payments, and two credits of its own."""

from pathlib import Path

from lakeside import hardship, inputs, outages
from meterlaw.engine.rules import Tariff, Utility, adopt
from meterlaw.rulesets.common import accounts, bills, metering, payments, rating

TARIFF = Tariff(
    id="lakeside",
    title="Lakeside Light (invented)",
    utility=Utility("Lakeside Light", "Lakeside Commission", timezone="America/Chicago"),
    folders=[Path(__file__).parent],
    events=[inputs.OutageEnded],
    account_fields=inputs.AccountFields,
    prices=inputs.Prices,
    rules=[
        adopt("1", accounts.RULES, bills.RULES, payments.RULES),
        adopt("1", metering.RULES, metering.DEMAND, metering.ESTIMATES, rating.RULES),
        adopt("1", metering.ELECTRICITY, metering.NO_NET_METERING),
        hardship,
        outages,
    ],
)
