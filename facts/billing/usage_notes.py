"""What a bill says of how its usage and demand were reached."""

from datetime import date
from decimal import Decimal

from meterlaw.facts.billing.bills import SmallPrint


class RegisterNote(SmallPrint):
    """The two readings alone do not give the usage."""

    register_working: str


class TrueUpNote(SmallPrint):
    """The register's usage from the first estimated day on is spread over several bills."""

    true_up_usage: Decimal
    true_up_start: date


class RatchetNote(SmallPrint):
    """Earlier peaks have a say in the billing demand."""

    ratchet_working: str


class BankNote(SmallPrint):
    """Exports and the bank come off the usage."""

    bank_working: str
