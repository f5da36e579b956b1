"""What applying one event gave."""

from collections.abc import Callable, Sequence
from datetime import date

from msgspec.json import Encoder

from meterlaw.engine.inference.issuing import OutcomeRow
from meterlaw.engine.inference.step import Step
from meterlaw.facts.outcomes import Outcome, TraceLine

_encode_lines = Encoder().encode_lines


class Result:
    def __init__(
        self, done: Step, rows: Sequence[OutcomeRow], trace_json: Callable[[], bytes]
    ) -> None:
        self.account: str = done.state.account
        # The event's id, generated if it came with none.
        self.event: str = str(done.event.id)
        # The first date on which the account needs a `tick`, unless another event comes.
        self.next_tick: date | None = done.state.next_tick
        # True where the event had been applied before: its outcomes are those it gave then.
        self.duplicate: bool = done.duplicate
        self._rows = rows
        self._trace_json = trace_json
        # Not `cached_property`: before Python 3.12 it takes a lock, which a fork could leave held.
        self._outcomes: list[Outcome] | None = None
        self._trace: list[TraceLine] | None = None

    @property
    def outcomes(self) -> list[Outcome]:
        if self._outcomes is None:
            read = Outcome.model_validate
            self._outcomes = [read(row, from_attributes=True) for row in self._rows]
        return self._outcomes

    @property
    def trace(self) -> list[TraceLine]:
        if self._trace is None:
            self._trace = list(map(TraceLine.model_validate_json, self.trace_json().splitlines()))
        return self._trace

    def outcomes_json(self) -> bytes:
        """JSON Lines, as `meterlaw run --format jsonl` prints them."""
        return _encode_lines(self._rows)

    def trace_json(self) -> bytes:
        """JSON Lines, as `meterlaw run --trace` writes them."""
        return self._trace_json()

    def __repr__(self) -> str:
        codes = [row["code"] for row in self._rows]
        return (
            f"<Result of {self.event!r} on {self.account!r}: {codes}, duplicate={self.duplicate}>"
        )
