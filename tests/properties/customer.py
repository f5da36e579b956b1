"""Fits drawn fields to an account's past, so that most events are ones that the rules can take."""

from datetime import timedelta
from decimal import Decimal

from support.accounts import CG, PO, RM

UNDOINGS = ("payment_returned", "payment_reversed")


def split(usage, peak_share=Decimal("0.25")):
    return {"peak": usage * peak_share, "other": usage * (1 - peak_share)}


def schedule_under(tariff, schedule):
    """Gas has no time of use."""
    return "flat" if (tariff, schedule) == (CG, "timed") else schedule


class Customer:
    def __init__(self, story, tariff, day, opening, meters):
        self.story, self.day = story, day
        self.tariff = tariff
        fields = {**opening, "daily_kwh": 7, "town": "Bend" if tariff == CG else None}
        fields["schedule"] = schedule_under(tariff, opening["schedule"])
        if tariff != PO:
            fields |= {"direct_access": None, "billing_option": None}
        if tariff in (CG, RM) and opening["schedule"] != "ratchet":
            fields["net_metering"] = None  # with no bank and no price for exports
        story.send("account_opened", day, tariff=tariff, meter=meters[0], **fields)
        self.registers = dict.fromkeys(meters, 9000)
        # What each register has counted since it was last read.
        self.unread = dict.fromkeys(meters, 0)
        self.ended = False

    def send(self, kind, drawn, which=0, days_ago=0):
        """`which` picks among the earlier events or outcomes that this one could name."""
        day = self.day - timedelta(days_ago)
        fields = {k: day + v if isinstance(v, timedelta) else v for k, v in drawn.items()}
        fit = getattr(self, f"_{kind}", None)
        fields = fit(which, **fields) if fit else fields
        return None if fields is None else self.story.send(kind, day, **fields)

    def visit(self, meter, drawn, *, final=False):
        kind, used, measure = drawn["type"], drawn["used"], drawn["measure"]
        if kind == "bill_issued" and not final:
            return self.story.send(kind, self.day, amount=drawn["amount"])
        self._advance(meter, used)
        if kind == "missed_read":
            fields = {"estimated": True} if final else {"reason": drawn["reason"]}
            fields["usage"] = drawn["estimate"]
        else:
            fields = {name: drawn[name] for name in ("demand_kw", "special", "charge_agreed")}
            fields |= self._measured(meter, measure, used, drawn)
        turn = self.story.send("service_ended" if final else kind, self.day, meter=meter, **fields)
        if turn and "reading" in fields and measure != "stray":
            self.unread[meter] = 0
        self.ended |= final and turn is not None
        return turn

    def _advance(self, meter, used):
        self.registers[meter] += used
        self.unread[meter] += used * self.story.fields().get("multiplier", 1)
        if self.story.fields().get("dials"):
            self.registers[meter] %= 10_000

    def _measured(self, meter, measure, used, drawn):
        if measure == "therms" and self.tariff == CG:
            return {"therms": used}
        account, fields = self.story.fields(), {"usage": used}
        if measure in ("reading", "stray"):
            fields = {"reading": abs(self.registers[meter] - 1700 * (measure == "stray"))}
            used = self.unread[meter]
        if account["schedule"] == "timed" and measure != "stray":
            fields["usage_by_period"] = split(used)
            fields["demand_by_period"] = drawn["demand_kw"] and {"peak": drawn["demand_kw"] - 1}
        if account.get("net_metering") or account["schedule"] == "ratchet":
            fields["exported"] = drawn["exported"]
        return fields

    def _account_changed(self, _, **fields):
        if "schedule" in fields:
            fields["schedule"] = schedule_under(self.tariff, fields["schedule"])
        return fields

    def _meter_exchanged(self, which, used, **fields):
        meter = _pick(list(self.registers), which)
        self._advance(meter, used)
        final, self.registers[meter] = self.registers[meter], 3
        return {"meter": meter, "final_reading": final, "new_reading": 3, **fields}

    def _payments(self, *, standing):
        stands = {event["id"]: True for event in self.story.events("payment")}
        for event in self.story.events(*UNDOINGS, "payment_reinstated"):
            stands[event["payment"]] = event["type"] not in UNDOINGS
        return [{"payment": name} for name in stands if stands[name] == standing]

    def _payment_returned(self, which):
        return _pick(self._payments(standing=True), which)

    _payment_reversed = _payment_returned

    def _payment_reinstated(self, which):
        return _pick(self._payments(standing=False), which)

    def _charge_waived(self, which, amount):
        outcomes = [each for turn in self.story.turns for each in turn.outcomes]
        charges = [each for each in outcomes if each.kind == "charge" and each.amount > 0]
        unusual = [each for each in charges if each.quantity is None and each.name is None]
        charge = _pick(unusual if which else charges, which)
        return charge and {"code": charge.code, "charge_date": charge.date, "amount": amount}

    def _ess_charges_received(self, _, **fields):
        return fields if self.story.fields().get("direct_access") else None

    def _dispute_closed(self, _):
        disputes = self.story.events("dispute_opened", "dispute_closed")
        return {} if disputes and disputes[-1]["type"] == "dispute_opened" else None

    def _review_answered(self, which, result):
        outcomes = [each for turn in self.story.turns for each in turn.outcomes]
        answered = {event["review"] for event in self.story.events("review_answered")}
        waiting = [o.id for o in outcomes if o.result == "review" and o.id not in answered]
        return {"review": _pick(waiting, which), "result": result} if waiting else None

    def _rated_bills(self):
        bills = [(b.date, b.meter, b) for b in self.story.outcomes("bill") if b.usage is not None]
        return [(past["bill_date"], None, None) for past in self.story.events("past_bill")] + bills

    def _underbilling_discovered(self, which, ages, by, amount, usage, **fields):
        if ages or not self._rated_bills():
            bills = [{"date": self.day + age, "amount": amount} for age in ages or [timedelta(0)]]
            return {"bills": bills, **fields}
        day, meter, _ = _pick(self._rated_bills(), which)
        wrong = {"amount": {"amount": amount}, "usage": {"usage": usage}, "schedule": {}}[by]
        bill = {"date": day, **wrong, **({"meter": meter} if meter else {})}
        return {"bills": [bill], "correct_schedule": None if wrong else "seasonal", **fields}

    _overbilling_discovered = _underbilling_discovered

    def _read_corrected(self, which, figure, off_by, demand_kw, refund):
        if not self._rated_bills():
            return None
        day, meter, bill = _pick(self._rated_bills(), which)
        if figure == "reading" and (bill is None or bill.end_reading is None):
            figure = "usage"
        was = bill and {"reading": bill.end_reading, "usage": bill.usage}.get(figure)
        right = demand_kw if figure == "demand_kw" else abs((was or 300) + off_by)
        return {"bill_date": day, "meter": meter, figure: right, "refund": refund}


def _pick(listed, which):
    """Counting back from the latest."""
    return listed[-1 - which % len(listed)] if listed else None
