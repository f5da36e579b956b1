"""A progress bar on standard error, for a run that is long and is watched."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from rich.progress import Progress as Bar

_T = TypeVar("_T")

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.1


class Progress:
    """Draws from the caller's thread, and only after a second, so a short run never loads Rich."""

    def __init__(self) -> None:
        self._watched = sys.stderr.isatty()
        self._next_draw = time.monotonic() + _QUIET_SECONDS
        self._bar: Bar | None = None
        self.stage("Reading")

    def stage(self, name: str, total: int | None = None, unit: str = "events") -> None:
        self._name, self._total, self._done, self._unit = name, total, 0, unit
        if self._bar:
            for task in self._bar.task_ids:
                self._bar.remove_task(task)
            self._draw()

    def counted(self, events: Iterable[_T]) -> Iterable[_T]:
        return self._counting(events) if self._watched else events

    def advance(self, events: int) -> None:
        self._done += events
        if self._watched and (now := time.monotonic()) >= self._next_draw:
            self._next_draw = now + _REDRAW_SECONDS
            self._draw()

    def close(self) -> None:
        if self._bar:
            self._bar.stop()
            self._bar = None

    def _counting(self, events: Iterable[_T]) -> Iterator[_T]:
        for event in events:
            self.advance(1)
            yield event

    def _draw(self) -> None:
        bar = self._bar = self._bar or _started_bar()
        if not bar.task_ids:
            bar.add_task(self._name, total=self._total, completed=self._done, unit=self._unit)
        bar.update(bar.task_ids[0], completed=self._done, refresh=True)


def _started_bar() -> "Bar":
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TextColumn("{task.completed:,.0f} {task.fields[unit]}"),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
    )
    bar.start()
    return bar
