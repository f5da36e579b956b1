"""The chart of accounts: where each item is posted, and the user's own names for those places."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from hashlib import sha256

from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.facts.conclusions import Charge
from meterlaw.facts.errors import InputError, Problem, did_you_mean, refusal

RECEIVABLE = "Assets:Receivable"
CASH = "Assets:Cash"
TAXES = "Liabilities:Taxes"
SUPPLIERS = "Liabilities:Suppliers"

# Any other charge is revenue, under its own code.
_BY_CODE = {
    "payment": CASH,
    "payment_withdrawn": CASH,
    "refund": CASH,
    "tax": TAXES,
    "ess_charges": SUPPLIERS,
    "balance_brought_forward": "Equity:OpeningBalances",
    # It comes from an earlier account, which is in other books.
    "balance_transfer": "Assets:Transfers",
}
_PART = r"[A-Z0-9][A-Za-z0-9-]*"
_BEANCOUNT_NAME = re.compile(f"(Assets|Liabilities|Equity|Income|Expenses)(:{_PART})+")
_DIGEST_LENGTH = 12
_LONGEST_PART = 40


def place_of(code: str, name: str | None = None) -> str:
    """`name` is that of a rider or a tax."""
    place = _BY_CODE.get(code) or f"Income:{_camel(code)}"
    return place if name is None else f"{place}:{_camel(name)}"


def customer_part(account: str) -> str:
    """An account's id as Beancount can spell it. Two ids never share one."""
    if re.fullmatch(_PART, account) and "--" not in account:
        return account
    return f"{'-'.join(plain_words(account)).upper()[:_LONGEST_PART] or 'X'}--{digest(account)}"


def digest(text: str) -> str:
    return sha256(text.encode(errors="surrogatepass")).hexdigest()[:_DIGEST_LENGTH]


def _camel(name: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in plain_words(name)) or f"X{digest(name)}"


def plain_words(text: str) -> list[str]:
    unaccented = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall("[A-Za-z0-9]+", "".join(unaccented))


class Chart:
    """A name that is mapped takes with it all that stands under it."""

    def __init__(self, names: dict[str, str] | None = None, file: str | None = None) -> None:
        self._names, self._file = names or {}, file
        self._met: set[str] = set()

    def named(self, place: str) -> str:
        self._met.add(place)
        return next((self._names[each] for each in _upward(place) if each in self._names), place)

    def doubts(self) -> Iterator[Problem]:
        """Of names that no entry met, and that no charge of the tariffs in use could meet."""
        codes = [*_BY_CODE, *_codes_under(Charge)]
        places = [RECEIVABLE, *self._met, *map(place_of, codes)]
        known = sorted({each for place in places for each in _upward(place)})
        for name in self._names:
            if name not in known:
                message = "the journal has no account of this name"
                yield Problem(message, name, did_you_mean(name, known), self._file)


def read_chart(path: str, *, for_beancount: bool) -> Chart:
    try:
        documents = InputFile(path, ReadOptions()).documents
        if problems := [problem for each in documents for problem in each.problems]:
            raise InputError(*problems)
        if len(documents) != 1 or not isinstance(names := documents[0].value, dict):
            mend = "Write a line for each, such as `Assets:Cash: Assets:Bank`."
            raise refusal(None, "this is not a mapping of account names", mend)
    except InputError as error:
        raise InputError(*(replace(each, file=path) for each in error.problems)) from None
    if problems := list(_faults(names, path, for_beancount)):
        raise InputError(*problems)
    return Chart({str(ours): str(theirs) for ours, theirs in names.items()}, path)


def _faults(names: dict[str, object], path: str, for_beancount: bool) -> Iterator[Problem]:
    for ours, theirs in names.items():
        line = getattr(names, "lines", {}).get(ours)
        if theirs is None or isinstance(theirs, dict | list | bool) or not str(theirs).strip():
            yield Problem("this needs one name", ours, "Give your account's name.", path, line)
        elif for_beancount and not _BEANCOUNT_NAME.fullmatch(str(theirs)):
            mend = (
                "Begin with Assets, Liabilities, Equity, Income or Expenses, and give parts of "
                "letters, digits and dashes that start with a capital or digit: Income:440-Homes."
            )
            yield Problem(f"'{theirs}' is no name for Beancount", ours, mend, path, line)


def _upward(place: str) -> Iterator[str]:
    while place:
        yield place
        place = place.rpartition(":")[0]


def _codes_under(kind: type[Charge]) -> Iterator[str]:
    for each in kind.__subclasses__():
        if hasattr(each, "code"):
            yield each.code
        yield from _codes_under(each)
