"""The letters that the rules require, against those that the utility sent."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from meterlaw.engine.audit.drafts import Draft, accusation, unchecked
from meterlaw.engine.audit.findings import Fault
from meterlaw.engine.audit.pairing import Doubt, sum_of
from meterlaw.engine.audit.scope import Scope
from meterlaw.engine.audit.verdicts import Judge
from meterlaw.engine.explain.casefile import Case, Fields
from meterlaw.engine.explain.headlines import event_phrase
from meterlaw.engine.explain.wording import counted, words
from meterlaw.engine.formats.exports.billed import BilledCharge
from meterlaw.engine.formats.exports.vocabulary import BILL, PLAN_AMOUNT
from meterlaw.facts.money import dollars

_ASK_LOG = "Ask the utility for the letters that it sent on those days."
_ASK_PLAN = "Ask the utility when the plan began or was revised, and on what usage."


class Letters:
    """A code of notice is audited only if the files hold a row of it."""

    def __init__(self, case: Case, judge: Judge, scope: Scope) -> None:
        self._case, self._judge, self._scope = case, judge, scope

    def findings(self, rows: Sequence[BilledCharge]) -> Iterator[Draft]:
        sent: dict[str, dict[date, list[BilledCharge]]] = {}
        for row in sorted(rows, key=lambda row: row.date):
            sent.setdefault(row.code, {}).setdefault(row.date, []).append(row)
        # One letter may serve all the notices of its code and day. The last of them stands.
        due: dict[str, dict[str, Fields]] = {code: {} for code in sent}
        for each in self._case.outcomes:
            if each["kind"] == "notice" and each["code"] in self._scope.codes - {BILL}:
                due.setdefault(each["code"], {})[each["date"]] = each
        for code, notices in due.items():
            yield from self._of_code(code, list(notices.values()), sent.get(code, {}))

    def _of_code(
        self, code: str, notices: list[Fields], days: dict[date, list[BilledCharge]]
    ) -> Iterator[Draft]:
        """Letters that are on time are matched first, so that none is taken for a late one."""
        matched: dict[str, list[BilledCharge]] = {}
        for on_time in (True, False):
            for notice in sorted(notices, key=self._deadline):
                first = _day(notice) - self._scope.tolerance
                last = self._deadline(notice) if on_time else date.max
                free = [row for day in days if first <= day <= last for row in days[day]]
                if free and notice["id"] not in matched:
                    row = min(
                        free, key=lambda each: code == PLAN_AMOUNT and _differs([each], notice)
                    )
                    days[row.date] = [each for each in days[row.date] if each is not row]
                    matched[notice["id"]] = [row]
        for own in matched.values():  # the further rows of its day are parts or copies of a letter
            own += days.pop(own[0].date, [])
        for notice in notices:
            if not self._scope.holds(_day(notice)):
                continue
            if (rows := matched.get(notice["id"])) is None:
                yield self._unsent(notice)
                continue
            if (late := rows[0].date - self._deadline(notice)).days > 0:
                told = f"It was sent on {rows[0].date}, {counted(late.days, 'day')} too late."
                yield self._accuse(notice, "late", told, rows)
            if code == PLAN_AMOUNT and _differs(rows, notice):
                yield self._wrong_amount(notice, rows)
        if code == PLAN_AMOUNT:
            yield from self._unexplained_amounts(days)

    def _deadline(self, notice: Fields) -> date:
        if "send_by" in notice:
            return date.fromisoformat(notice["send_by"])
        return _day(notice) + self._scope.tolerance

    def _unsent(self, notice: Fields) -> Draft:
        scope, deadline = self._scope, self._deadline(notice)
        ends = max(scope.ends, self._case.events[-1].date)
        why = None
        if deadline > ends and (scope.shows_reach or "send_by" in notice):
            why = f"It could be sent until {deadline}, and the files end on {ends}."
        elif scope.shows_reach and _day(notice) < scope.begins:
            why = f"The utility's rows begin on {scope.begins}."
        if why:
            return unchecked(self._case.account, _day(notice), notice["code"], Doubt(why, _ASK_LOG))
        return self._accuse(notice, "missing", "The files show none.", ())

    def _accuse(
        self, notice: Fields, fault: Fault, told: str, rows: Sequence[BilledCharge]
    ) -> Draft:
        event = next(each.event for each in self._case.events if each.id == notice["event"])
        when = f"by {notice['send_by']}" if "send_by" in notice else "that day"
        why = (
            f"On {notice['date']} {event_phrase(event)}, so the {words(notice['code'])} was to be "
            f"sent {when}. {told}"
        )
        grounds = self._judge.of_outcome(notice)._replace(why=why, reason="")
        return accusation(self._case.account, _day(notice), notice["code"], fault, grounds, rows)

    def _wrong_amount(self, notice: Fields, rows: list[BilledCharge]) -> Draft:
        billed, allowed = sum_of(rows), Decimal(notice["amount"])
        why = f"The plan asks {dollars(billed)} a month, and the rules give {dollars(allowed)}."
        grounds = self._judge.of_outcome(notice)._replace(why=why)
        fault: Fault = "too_high" if billed > allowed else "too_low"
        account = self._case.account
        return accusation(
            account, _day(notice), PLAN_AMOUNT, fault, grounds, rows, (billed, allowed)
        )

    def _unexplained_amounts(self, days: dict[date, list[BilledCharge]]) -> Iterator[Draft]:
        """A letter may repeat the amount in force. Another amount needs an event behind it."""
        amounts = [
            (_day(each), {"amount": each[field]})
            for each in self._case.outcomes
            for code, field in ((PLAN_AMOUNT, "amount"), (BILL, PLAN_AMOUNT))
            if each["code"] == code and field in each
        ]
        for day, rows in days.items():
            known = [each for since, each in amounts if since <= day + self._scope.tolerance]
            given = any(row.amount for row in rows)
            if (
                self._scope.holds(day)
                and given
                and all(_differs(rows, each) for each in known[-2:])
            ):
                doubt = Doubt(f"No event sets a plan amount of {dollars(sum_of(rows))}.", _ASK_PLAN)
                yield unchecked(self._case.account, day, PLAN_AMOUNT, doubt, rows)


def _day(notice: Fields) -> date:
    return date.fromisoformat(notice["date"])


def _differs(rows: list[BilledCharge], notice: Fields) -> bool:
    """Rows of one day are added, unless each is a copy of the letter."""
    amounts = {row.amount for row in rows} - {None}
    right = Decimal(notice["amount"])
    return bool(amounts) and right not in amounts and sum_of(rows) != right
