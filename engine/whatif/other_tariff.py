"""One account's story moved under another tariff, with a record of what did not carry over."""

from decimal import Decimal
from functools import cache

from meterlaw.engine.explain.casefile import Applied, Case, Fields
from meterlaw.engine.explain.headlines import SCHEDULE_LINES
from meterlaw.engine.explain.rerun import Retelling, full_payments
from meterlaw.engine.explain.wording import counted, listed, words
from meterlaw.engine.inference.pricebook import PriceBook
from meterlaw.engine.inference.registry import find_tariff
from meterlaw.engine.whatif.downloads import Downloads
from meterlaw.engine.whatif.gaps import unbilled
from meterlaw.engine.whatif.substitute_prices import (
    FEES,
    SCALES,
    Scale,
    schedules_of,
    with_stand_ins,
)
from meterlaw.facts.errors import InputError, did_you_mean, refusal
from meterlaw.facts.events import (
    BillIssued,
    DemandDetermined,
    Event,
    MeterExchanged,
    MeterVisit,
)
from meterlaw.facts.fields import EARLIEST_DATE
from meterlaw.facts.money import total

PRICED_LINES = (*SCHEDULE_LINES, "export_credit", "rider", "tax")
_SCHEDULE_FIELDS = ("schedule", "correct_schedule")


class UnderOtherTariff:
    def __init__(self, case: Case, tariff: str, schedule: str | None, downloads: Downloads) -> None:
        """`schedule` replaces the one that the account opens on."""
        self._case, self._tariff = case, tariff
        opening = case.events[0].event["schedule"]
        priced = schedules_of(case.events[-1].prices, tariff)
        if schedule is not None and schedule not in priced:
            message = f"the prices give no schedule '{schedule}' for {tariff}"
            raise refusal("--as", message, did_you_mean(schedule, sorted(priced)))
        self._renamed = {opening: schedule} if schedule else {}
        self._units = [find_tariff(each).utility.unit for each in (case.tariff, tariff)]
        named = {each.event.get(field, "") for each in case.events for field in _SCHEDULE_FIELDS}
        self._borrowed = {self._renamed.get(name, name) for name in named if name} - priced
        self.schedule = None if opening in self._borrowed else schedule or opening
        self._reads = (
            downloads.reads(case, tariff=tariff, schedule=self.schedule) if self.schedule else {}
        )
        # Why an event could not be applied, by its id.
        self.skipped: dict[str, str] = {}
        self.refitted = False
        self._fees: set[str] = set()
        self._plain_bills: set[str] = set()

        runs = [{each["id"]: each for each in self._run(scale)} for scale in SCALES]
        self.outcomes = list((runs[0] | runs[1] | runs[2] | runs[0]).values())
        # The fields of each outcome that rest on a stand-in, by its id.
        self.withheld = {each["id"]: self._moved(each, runs) for each in self.outcomes}
        self._unbilled = unbilled(self.outcomes, case.outcomes)
        self.left_out = list(self._unbilled)
        self._tell_what_is_left_out()

    @property
    def whole(self) -> bool:
        """Whether every event was applied, and every charge is known."""
        charges = (each for each in self.outcomes if each["kind"] == "charge")
        withheld = any("amount" in self.withheld[each["id"]] for each in charges)
        return not (self.skipped or self._unbilled or withheld)

    def compares(self, event: str, code: str) -> bool:
        """False where neither an outcome nor its absence would mean anything."""
        if event in self._plain_bills:
            return code in ("bill", "late_payment", "late_payment_charge")
        return event not in self.skipped and (code not in PRICED_LINES or bool(self.schedule))

    def _run(self, scale: Scale) -> list[Fields]:
        @cache
        def prices(own: PriceBook) -> PriceBook:
            home = self._case.tariff
            return with_stand_ins(own, self._tariff, home, self._borrowed, scale)

        retelling = Retelling(full_payments(self._case))
        outcomes: list[Fields] = []
        for applied in self._case.events:
            book = prices(applied.prices)
            try:
                event = self._carried(applied, scale)
                done = Applied.of_step(retelling.apply(event, book), book)
            except InputError as error:
                if scale is SCALES[0]:
                    self.skipped[applied.id] = error.problems[0].message
                continue
            outcomes += done.outcomes
            self._fees.update(
                read.name
                for fired in done.trace
                for read in fired.parameters
                if read.name in FEES and read.effective == str(EARLIEST_DATE)
            )
        self.refitted = self.refitted or bool(retelling.refitted)
        return outcomes

    def _carried(self, applied: Applied, scale: Scale) -> Event:
        event = self._reads.get(applied.id, applied.model)
        if self._units[0] != self._units[1] and _measures_usage(applied):
            lines = [each for each in applied.outcomes if each["code"] in PRICED_LINES]
            if not (isinstance(event, MeterVisit) and lines):
                home, here = self._units
                raise refusal(None, f"it is measured in {home}, and this tariff in {here}", "")
            self._plain_bills.add(applied.id)
            amount = scale(total(Decimal(each["amount"]) for each in lines))
            return BillIssued(id=event.id, account=event.account, date=event.date, amount=amount)
        changes = {
            field: self._renamed[applied.event[field]]
            for field in _SCHEDULE_FIELDS
            if applied.event.get(field) in self._renamed
        }
        if "tariff" in applied.event:
            changes["tariff"] = self._tariff
        return event.model_copy(update=changes)

    def _moved(self, outcome: Fields, runs: list[dict[str, Fields]]) -> list[str]:
        versions = [run.get(outcome["id"], {}) for run in runs]
        moved = [name for name in outcome if any(v.get(name) != outcome[name] for v in versions)]
        return [*moved, "estimated"] if outcome["event"] in self._plain_bills else moved

    def _tell_what_is_left_out(self) -> None:
        home, here = self._units
        if self._plain_bills:
            self.left_out.append(
                f"Usage in {home} does not carry over to {here}: each read stands as a plain bill, "
                "and usage, estimates and the amounts that rest on bills are not compared."
            )
        elif self._borrowed and any(self.withheld.values()):
            names = listed(sorted(self._borrowed), "or")
            self.left_out.append(
                f"The prices give no schedule {names} here, so the amounts that rest on it are "
                "not compared. --as TARIFF=SCHEDULE names one to use."
            )
        if self._fees:
            names = listed([words(name) for name in sorted(self._fees)], "or")
            self.left_out.append(
                f"The prices give no {names} here, so the amounts that rest on it are not compared."
            )
        reasons: dict[str, list[str]] = {}
        for applied in self._case.events:
            if reason := self.skipped.get(applied.id):
                when = f"{words(applied.event['type'])} of {applied.date}"
                reasons.setdefault(reason, []).append(when)
        self.left_out += [
            f"{counted(len(events), 'event')} ({listed(events)}) could not be applied: {reason}. "
            "What follows is worked out without that."
            for reason, events in reasons.items()
        ]


def _measures_usage(applied: Applied) -> bool:
    if isinstance(applied.model, MeterVisit | MeterExchanged | DemandDetermined):
        return True
    return any("amount" not in bill for bill in applied.event.get("bills", ()))
