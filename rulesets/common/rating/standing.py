"""What a bill comes to, and the one way in which an issued bill is rated again."""

from meterlaw.engine.rules import Utility, rule
from meterlaw.facts.billing.lines import DemandCharge, MonthlyCharge, ScheduleLine
from meterlaw.facts.billing.rating import Minimum, Service, Therms
from meterlaw.facts.billing.standing import Difference, Rated, Rerating
from meterlaw.facts.dates import spoken
from meterlaw.facts.money import dollars, figure, total


@rule()
def total_schedule_lines(
    service: Service, lines: list[ScheduleLine], minimums: list[Minimum], therms: Therms | None
) -> Rated:
    """The schedule's billing is the sum of its rounded lines, the minimum included."""
    scheduled = total([line.amount for line in lines])
    terms = " + ".join([dollars(line.amount) for line in lines if line.amount])
    return Rated(
        job=service.job,
        service=service,
        usage=therms.quantity if therms else service.usage,
        scheduled=scheduled,
        monthly=total([line.amount for line in lines if type(line) is MonthlyCharge]),
        demand=total([line.amount for line in lines if type(line) is DemandCharge]),
        minimum=total([minimum.amount for minimum in minimums]),
        working=f"{terms} = {dollars(scheduled)}" if "+" in terms else dollars(scheduled),
    )


@rule()
def compare_with_bill(rerating: Rerating, rated: Rated, utility: Utility) -> Difference:
    """A bill is rated again at the prices of its own period."""
    bill = rerating.bill
    amount = rated.scheduled - bill.scheduled
    usage = "" if rated.usage is None else f" for {figure(rated.usage)} {utility.billed_unit}"
    return Difference(
        job=rerating.job,
        bill_date=bill.date,
        amount=amount,
        corrected=rated.onto(bill).but(new_charges=bill.new_charges + amount),
        working=f"the bill of {spoken(bill.date)} comes to {dollars(rated.scheduled)}{usage} on "
        f"schedule {rated.service.last_schedule}, less {dollars(bill.scheduled)} billed "
        f"= {dollars(amount)}",
    )
