"""Who is served and on what terms, from one date to the next."""

from collections.abc import Hashable, Mapping
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Any, ClassVar, Self, cast

from pydantic_core import to_jsonable_python

from meterlaw.facts.additions import default_of, typed
from meterlaw.facts.base import Entry, Record
from meterlaw.facts.events import AccountFields

if TYPE_CHECKING:

    class _Particulars(Record, AccountFields):  # type: ignore[misc,metaclass]
        pass

else:
    # The fields that events may give, declared there and nowhere else.
    _GIVEN = AccountFields.model_fields
    _Particulars = type(Record)(
        "_Particulars",
        (Record,),
        {
            "__module__": __name__,
            "__annotations__": {name: each.annotation for name, each in _GIVEN.items()},
            **{name: each.default for name, each in _GIVEN.items()},
        },
    )


class Account(_Particulars):  # type: ignore[misc]
    """The account's schedule and particulars."""

    takes_added_fields: ClassVar[bool] = True

    opened: date
    since: date
    schedule: str
    continuing: bool = False
    # The fields that tariffs add, as JSON holds them. They are read as attributes, like the rest.
    added: dict[str, Any] = {}  # noqa: RUF012 (msgspec makes one for each)
    # The result of the last nameplate reading or test.
    standing_kw: Decimal | None = None

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            return self.field(name)

    def field(self, name: str) -> Any:
        """One that a tariff adds."""
        if name in self.added:
            return typed("account_fields", {name: self.added[name]})[name]
        return default_of("account_fields", name)

    def changed(self, **changes: Any) -> Self:
        added = {name: changes.pop(name) for name in [*changes] if name not in _OWN_FIELDS}
        return self.but(**changes, added={**self.added, **to_jsonable_python(added)})

    def as_of(self, day: date, history: Mapping[type[Entry], Mapping[Hashable, Entry]]) -> Self:
        if day >= self.since:
            return self
        versions = cast("Mapping[date, AccountVersion]", history[AccountVersion])
        since = max((since for since in versions if since <= day), default=self.opened)
        return cast("Self", versions[since].account)


_OWN_FIELDS = frozenset(Account.__struct_fields__)


class AccountVersion(Entry):
    """The account as it stood from one date, and the fields that were set on that date."""

    account: Account
    changed: tuple[str, ...] = ()
    # Where a change followed a bill of its own day: the count of bills then, and what it replaced.
    replaced: tuple[tuple[int, Account], ...] = ()

    def as_billed(self, number: int) -> Account:
        return next((was for bills, was in self.replaced if number < bills), self.account)

    @property
    def key(self) -> date:
        return self.account.since


class ServiceEnd(Record):
    """Service has ended."""

    date: date
