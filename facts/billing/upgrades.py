"""State of the first release, given what it did not keep."""

from decimal import localcontext

from msgspec.structs import replace

from meterlaw.facts.billing.old_bills.exported import ExportedBills
from meterlaw.facts.billing.old_bills.logged import LoggedBills, Past
from meterlaw.facts.billing.old_ledgers import with_full_ledger
from meterlaw.facts.billing.standing import BillRecord
from meterlaw.facts.billing.stored_notices import with_open_notices
from meterlaw.facts.money import ARITHMETIC
from meterlaw.facts.state import AccountState

__all__ = ["Past", "upgraded"]


def upgraded(state: AccountState, past: Past = ()) -> AccountState:
    """To be called once, on a state of format 1."""
    past = list(past)
    state = with_full_ledger(with_open_notices(state), past)
    if BillRecord not in state.history:
        return state
    with localcontext(ARITHMETIC):
        old = LoggedBills(state, past) if past else ExportedBills(state)
        return replace(state, history={**state.history, **old.tables()})
