"""Numbers as people and spreadsheets write them, read exactly."""

import re
from decimal import Decimal

from meterlaw.engine.formats.limits import LONGEST_NUMBER
from meterlaw.engine.formats.options import DecimalMark
from meterlaw.engine.formats.values.conventions import Conventions
from meterlaw.engine.formats.values.words import Unreadable, shown

_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_DRESSED = re.compile(
    r"(?P<before>[-+(\s$]*(?:usd|us\$)?[-+(\s]*)"
    r"(?P<digits>[.,]?\d(?:[\d.,\s'\u2019]*[\d.])?(?:e[-+]?\d{1,4})?)"
    r"(?P<after>\s*(?:\$|usd)?[-)\s]*(?:cr)?)"
)
_PLAINER = str.maketrans("\u2212\u2013", "--", "_")
_SIGNS = {"-|": -1, "|-": -1, "(|)": -1, "|cr": -1, "|": 1, "+|": 1}
_NOT_A_SIGN = re.compile(r"[\s$]|usd|us")


def _form(point: str, comma: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<gap>[{comma}\s'\u2019])\d{{3}}(?:(?P=gap)\d{{3}})*"
    return re.compile(rf"(?P<whole>{grouped}|\d*)(?:[{point}](?P<part>\d*))?(?P<power>e[-+]?\d+)?")


_FORMS: dict[DecimalMark, re.Pattern[str]] = {"point": _form(".", ","), "comma": _form(",", ".")}


def read_number(value: object, conventions: Conventions, unit: str = "") -> Decimal:
    """`unit` is a suffix that the value may carry, such as `%`."""
    if isinstance(value, str):
        return _from_text(value, conventions, unit)
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise Unreadable(f"{shown(value)} is not a number", "Write it in digits, as 1234.50.")
    number = Decimal(str(value) if isinstance(value, float) else value)
    if not number.is_finite():
        raise Unreadable(f"{shown(value)} is not a number", "Give the real figure.")
    return number


def decimal_mark_of(text: str) -> DecimalMark | None:
    """The only mark under which the text is a number, if there is just one."""
    readings = _readings(text) if len(text) <= LONGEST_NUMBER else {}
    return next(iter(readings)) if len(readings) == 1 else None


def _from_text(text: str, conventions: Conventions, unit: str) -> Decimal:
    if len(text) > LONGEST_NUMBER:
        raise Unreadable(
            f"{shown(text)} is past the limit of {LONGEST_NUMBER} characters for a number",
            "Check the value.",
        )
    if conventions.decimal == "point" and _PLAIN.fullmatch(text):
        return Decimal(text)
    readings = _readings(text.casefold().removesuffix(unit))
    if not readings:
        raise Unreadable(f"{shown(text)} is not a number", "Write it in digits, as 1234.50.")
    if conventions.decimal == "either":
        if len(set(readings.values())) > 1:
            raise Unreadable(
                f"{shown(text)} is ambiguous: {readings['point']} with a decimal point, "
                f"{readings['comma']} with a decimal comma",
                "Give --decimal point or --decimal comma.",
            )
        return next(iter(readings.values()))
    if conventions.decimal not in readings:
        ((mark, number),) = readings.items()
        flag = f", or give --decimal {mark} if the whole file has them"
        raise Unreadable(
            f"{shown(text)} seems to have a decimal {mark}, "
            f"and numbers here have a decimal {conventions.decimal}",
            f"Write it as {number if mark == 'comma' else str(number).replace('.', ',')}"
            f"{flag if conventions.takes_decimal_flag else ''}.",
            spoils_file=conventions.takes_decimal_flag,
        )
    return readings[conventions.decimal]


def _readings(text: str) -> dict[DecimalMark, Decimal]:
    dressed = _DRESSED.fullmatch(text.casefold().translate(_PLAINER))
    if not dressed:
        return {}
    sign = _SIGNS.get(_NOT_A_SIGN.sub("", f"{dressed['before']}|{dressed['after']}"))
    readings = {}
    for mark, form in _FORMS.items():
        if sign and (found := form.fullmatch(dressed["digits"])):
            whole = found["whole"].replace(found["gap"] or " ", "")
            number = Decimal(f"{whole or 0}.{found['part'] or ''}{found['power'] or ''}")
            readings[mark] = number.copy_negate() if sign < 0 else number
    return readings
