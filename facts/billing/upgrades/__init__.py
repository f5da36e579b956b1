"""State of the first release, given what it did not keep."""

from contextlib import suppress
from decimal import localcontext

from msgspec import Raw, json
from msgspec.structs import replace

from meterlaw.facts.billing.account import Account, AccountVersion
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.billing.upgrades.bills.exported import ExportedBills
from meterlaw.facts.billing.upgrades.bills.logged import LoggedBills, Past
from meterlaw.facts.billing.upgrades.ledgers import with_full_ledger
from meterlaw.facts.billing.upgrades.notices import with_open_notices
from meterlaw.facts.money import ARITHMETIC
from meterlaw.facts.state import AccountState

__all__ = ["Past", "upgraded"]


def with_added_fields_apart(name: str, stored: Raw) -> Raw:
    """The first release kept the fields that tariffs now add among the account's own.

    `stored` is a record, an entry or a list of entries, of the type with that name.
    """
    if name not in (Account.__name__, AccountVersion.__name__):
        return stored
    values = json.decode(stored)
    # What is not of this shape is refused when it is decoded.
    with suppress(AttributeError, KeyError, TypeError):
        for each in values if isinstance(values, list) else [values]:
            account = each if name == Account.__name__ else each["account"]
            for field in [field for field in account if field not in Account.__struct_fields__]:
                account.setdefault("added", {})[field] = account.pop(field)
    return Raw(json.encode(values))


def upgraded(state: AccountState, past: Past = ()) -> AccountState:
    """To be called once, on a state of format 1."""
    past = list(past)
    state = with_full_ledger(with_open_notices(state), past)
    if BillRecord not in state.history:
        return state
    with localcontext(ARITHMETIC):
        old = LoggedBills(state, past) if past else ExportedBills(state)
        return replace(state, history={**state.history, **old.tables()})
