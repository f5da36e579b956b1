"""Converting metered gas to therms."""

from decimal import Decimal
from math import prod

from meterlaw.engine.rules import Parameters, Prices, rule
from meterlaw.facts.billing.account import Account
from meterlaw.facts.billing.rating import GasFactor, Service, Therms
from meterlaw.facts.conditions import GIVEN
from meterlaw.facts.errors import InputError, did_you_mean, refusal
from meterlaw.facts.events import PastBill
from meterlaw.facts.money import ZERO, figure, whole
from meterlaw.rulesets.common.metering.past_bills import record_of
from meterlaw.rulesets.oregon.cascade.inputs import USUAL_DELIVERY_PRESSURE


@rule(clause="therms", when=[Service.where(therms=GIVEN)])
def take_given_therms(service: Service) -> Therms:
    """Gas that is already given in therms is not converted again."""
    therms = service.therms or ZERO
    return Therms(job=service.job, quantity=therms, working=f"{figure(therms)} therms, as given")


@rule(
    clause="therms",
    when=[Service.where(usage=GIVEN, temperature_corrected=False)],
    reading="The temperature is the normal for the month in which the period ends.",
)
def correct_for_temperature(service: Service, law: Parameters, prices: Prices) -> GasFactor:
    """A meter that does not correct for temperature is corrected by the month's normal."""
    normal = service.normal_temperature
    if normal is None:
        normal = prices.required("normal_temperatures", service.billed)[service.end.month - 1]
    return GasFactor(
        job=service.job,
        numerator=Decimal(law.base_temperature),
        denominator=law.rankine_offset + normal,
        working=f"{law.base_temperature}/({law.rankine_offset} + {normal} °F)",
    )


@rule(clause="therms", when=[Service.where(usage=GIVEN, pressure_corrected=False)])
def correct_for_pressure(service: Service, law: Parameters) -> GasFactor:
    """A meter that does not correct for pressure is corrected by the town's."""
    given = service.delivery_pressure
    delivery = USUAL_DELIVERY_PRESSURE if given is None else given
    atmospheric = service.atmospheric_pressure or _town_pressure(service.town, law.town_pressure)
    return GasFactor(
        job=service.job,
        numerator=delivery + atmospheric,
        denominator=law.sea_level_pressure,
        working=f"({delivery} + {atmospheric} psi)/{law.sea_level_pressure}",
    )


def _town_pressure(town: str | None, pressures: dict[str, Decimal]) -> Decimal:
    for listed, pressure in pressures.items():
        if town is not None and _letters(listed) == _letters(town):
            return pressure
    raise _unlisted(town, pressures)


def _letters(name: str) -> str:
    return "".join(filter(str.isalpha, name.casefold()))


def _unlisted(town: str | None, pressures: dict[str, Decimal]) -> InputError:
    otherwise = "give the account an atmospheric_pressure, or pressure_corrected: true."
    if town is None:
        message = "the account has no town, so its gas cannot be converted to therms"
        return refusal("town", message, f"Add its town, or {otherwise}")
    message = f"the tariff lists no atmospheric pressure for the town '{town}'"
    return refusal("town", message, f"{did_you_mean(town, pressures)} Or else {otherwise}")


@rule(clause="therms", when=[Service.where(usage=GIVEN)], reading="Therms are billed whole.")
def convert_to_therms(service: Service, factors: list[GasFactor], prices: Prices) -> Therms:
    """Therms are the metered volume times its heating value, corrected as the meter needs."""
    ccf = service.usage or ZERO
    heating_value = service.heating_value or prices.required("heating_value", service.billed)
    therms = whole(
        ccf
        * heating_value
        * prod(each.numerator for each in factors)
        / prod(each.denominator for each in factors)
    )
    terms = [
        f"{figure(ccf)} ccf",
        f"heating value {heating_value}",
        *(each.working for each in factors),
    ]
    return Therms(
        job=service.job, quantity=therms, working=f"{' × '.join(terms)} = {figure(therms)} therms"
    )


@rule(clause="therms", when=[PastBill.where(usage=GIVEN)], reading="Therms are billed whole.")
def convert_past_bill(past: PastBill, account: Account, law: Parameters, prices: Prices) -> Therms:
    """A past bill in ccf is converted like any other, by today's figures if its own are unknown."""
    service = record_of(past, account).rated_service
    if prices.optional("heating_value", service.billed) is None:
        service = service.but(billed=past.date)
    factors = (
        []
        if service.temperature_corrected
        else [correct_for_temperature.body(service, law, prices)]
    )
    factors += [] if service.pressure_corrected else [correct_for_pressure.body(service, law)]
    therms: Therms = convert_to_therms.body(service, factors, prices)
    return therms
