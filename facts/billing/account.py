"""Who is served and on what terms, from one date to the next."""

from collections.abc import Hashable, Mapping
from datetime import date
from decimal import Decimal
from typing import Self, cast

from meterlaw.facts.base import Entry, Record
from meterlaw.facts.events import BillingOption, CustomerClass

USUAL_DELIVERY_PRESSURE = Decimal("0.25")


class Account(Record):
    """The account's schedule and particulars."""

    opened: date
    since: date
    schedule: str
    customer_class: CustomerClass = "residential"
    continuing: bool = False
    low_income: bool = False
    small_commercial: bool = False
    paperless: bool = False
    medical_certificate: bool = False
    state_agency_claim: bool = False
    direct_access: bool = False
    net_credit_to_customer: bool = False
    temperature_corrected: bool = False
    pressure_corrected: bool = False
    net_metering: bool = False
    net_metering_month: int = 3
    satisfactory_credit: bool = True
    third_party: str | None = None
    billing_option: BillingOption = "company"
    dials: int | None = None
    multiplier: Decimal = Decimal(1)
    daily_kwh: Decimal | None = None
    basic_load_kw: Decimal | None = None
    facilities_charge: Decimal | None = None
    town: str | None = None
    atmospheric_pressure: Decimal | None = None
    delivery_pressure: Decimal = USUAL_DELIVERY_PRESSURE
    # The result of the last nameplate reading or test.
    standing_kw: Decimal | None = None

    def as_of(self, day: date, history: Mapping[type[Entry], Mapping[Hashable, Entry]]) -> Self:
        if day >= self.since:
            return self
        versions = cast("Mapping[date, AccountVersion]", history[AccountVersion])
        since = max((since for since in versions if since <= day), default=self.opened)
        return cast("Self", versions[since].account)


class AccountVersion(Entry):
    """The account as it stood from one date, and the fields that were set on that date."""

    account: Account
    changed: tuple[str, ...] = ()

    @property
    def key(self) -> date:
        return self.account.since


class ServiceEnd(Record):
    """Service has ended."""

    date: date
