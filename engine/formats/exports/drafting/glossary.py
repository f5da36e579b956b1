"""What billing systems commonly call things."""

import re
from typing import Any

from meterlaw.engine.formats.exports.vocabulary import billed_codes
from meterlaw.engine.formats.values.words import by_squashed, squashed
from meterlaw.facts.events.catalogue import event_types

_SHORT = {
    "account": "acct acc acnt",
    "number": "no nbr num id ref key",
    "date": "dt dte day on",
    "amount": "amt value total dollars usd",
    "code": "cd type typ kind",
    "reading": "rdg register reg index dial",
    "usage": "usg use consumption kwh ccf",
    "payment": "pmt pymt pay paid receipt remittance",
    "method": "tndr tender mode channel",
    "debit": "dr debits",
    "credit": "cr credits",
    "cancel": "cxl cancelled canceled cancels void voided",
    "letter": "ltr notice correspondence mail mailed sent",
    "order": "ord work",
    "transaction": "tran trans txn trx charge post posted posting ledger",
    "schedule": "rate sched",
    "tariff": "co company utility",
    "class": "cls",
    "town": "city",
    "multiplier": "mult constant",
    "demand": "dmd kw",
    "return": "rtn returned ret",
    "reason": "rsn skip cause",
    "start": "open opened opening begin",
    "months": "mos",
    "annual": "ann",
    "paperless": "ebill",
    "meter": "mtr",
    "old": "out final",
    "new": "in",
}
_LONG = {short: word for word, shorts in _SHORT.items() for short in shorts.split()}
_WORDS = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")

# The first whose words a header has all of decides. `kind` is a row's type or code.
_HEADERS = [
    (frozenset(words.split()), field)
    for words, field in (
        *(("due", "due_date"), ("payment by", "due_date"), ("return date", "returned")),
        *(("account date", "date"), ("account code", ""), ("account name", "name")),
        *(("account", "account"), ("customer number", "account"), ("cancel", "cancels")),
        *(("bill date", "bill_date"), ("date", "date"), ("balance", ""), ("bal", "")),
        *(("debit", "debit"), ("credit", "credit"), ("amount", "amount")),
        *(("old reading", "final_reading"), ("new reading", "new_reading")),
        *(("reading", "reading"), ("annual usage", "annual_usage"), ("usage", "usage")),
        *(("blc", "basic_load_kw"), ("basic load", "basic_load_kw"), ("demand", "demand_kw")),
        *(("multiplier", "multiplier"), ("months", "months"), ("method", "method")),
        *(("payment code", "method"), ("schedule", "schedule"), ("tariff", "tariff")),
        *(("class", "class"), ("town", "town"), ("paperless", "paperless")),
        *(("li", "low_income"), ("low income", "low_income"), ("medical", "medical_certificate")),
        *(("agcy", "state_agency_claim"), ("reason", "reason"), ("status", ""), ("stat", "")),
        *(("payment number", "id"), ("order number", "id"), ("code", "kind")),
    )
]

_BILLED = {
    "bill": "BIL INV INVOICE",
    "monthly_charge": "CUST CUSTCHG CUSTOMERCHARGE",
    "energy_charge": "USG USAGE KWH ENERGY ENRG",
    "demand_charge": "DMD DEMAND",
    "basic_charge": "BLC",
    "minimum_charge": "MINB MIN MINBILL",
    "paperless_credit": "EBCR EBILL PAPERLESS",
    "estimate_adjustment": "ESTADJ TRUEUP",
    "late_payment_charge": "LPC LATE LATEFEE LATECHARGE",
    "returned_payment_charge": "NSF NSFFEE RETFEE",
    "underbilling_charge": "BKBL BACKBILL",
    "overbilling_credit": "OBCR",
    "tax": "CITYTAX",
    "disconnection": "DNP DISC DISCONNECT SHUTOFF",
    "budget_amount": "EPPAMT",
    "time_payment_terms": "TPATRM",
}
_EVENTS = {
    "read": "A ACT ACTUAL",
    "missed_read": "E EST ESTIMATE ESTIMATED",
    "service_ended": "F FIN FINAL",
    "meter_exchanged": "MXCH EXCH EXCHANGE",
    "budget_plan_requested": "EPP BUDGET",
    "time_payment_agreed": "TPA",
    "underbilling_discovered": "UBIL",
    "overbilling_discovered": "OBIL",
    "payment": "PMT PYMT PAY",
}
_CHOICES = {
    "check": "CHK CK CHEQUE",
    "ach": "EFT",
    "card": "CC",
    "residential": "RES R",
    "commercial": "COM C",
    "government": "GOV G",
    "no_access": "NOAC",
    "terrain": "TERR",
    "meter_error": "MTR",
    "billing_error": "BIL",
}
_NOTICE = re.compile(r"dn0?(5|20)")


def words_of(name: str) -> frozenset[str]:
    found = (word.lower() for word in _WORDS.findall(name))
    return frozenset(_LONG.get(word, word) for word in found)


def field_of(header: str) -> str | None:
    words = words_of(header)
    return next((field for needed, field in _HEADERS if needed <= words), None) or None


def billed_code(cell: str, *, letter: bool) -> str | None:
    """`letter` says that the file lists letters, where an adjustment is its notice."""
    if letter and squashed(cell) in ("adj", "adjustment"):
        return "adjustment_notice"
    return by_squashed(billed_codes()).get(squashed(cell)) or _meant(cell, _BILLED)


def event_type(cell: str) -> Any:
    """A type, or several fields."""
    if notice := _NOTICE.fullmatch(squashed(cell)):
        return {"type": "disconnect_notice_issued", "days": int(notice[1])}
    return by_squashed(event_types()).get(squashed(cell)) or _meant(cell, _EVENTS)


def choice(cell: str, choices: dict[str, str]) -> str | None:
    meant = choices.get(squashed(cell)) or _meant(cell, _CHOICES)
    return meant if meant in choices.values() else None


def _meant(cell: str, table: dict[str, str]) -> str | None:
    return next(
        (ours for ours, theirs in table.items() if squashed(cell).upper() in theirs.split()), None
    )
