"""Usage downloads summed again, since each schedule has its own periods and peaks."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from meterlaw.engine.explain.casefile import Case
from meterlaw.engine.formats.documents.files import InputFile
from meterlaw.engine.formats.inputs import content_of, sort_inputs
from meterlaw.engine.formats.options import ReadOptions
from meterlaw.engine.formats.source import Source
from meterlaw.facts.errors import InputError
from meterlaw.facts.events import Event, Read

_MEASURES = ("usage_by_period", "demand_kw", "demand_by_period")


@dataclass
class Downloads:
    """`files` may hold other input too."""

    files: list[InputFile]
    options: ReadOptions

    @property
    def usage_files(self) -> list[InputFile]:
        found = []
        for file in self.files:
            with suppress(InputError):  # whoever reads the whole input reports it
                found += [file] if content_of(file) == "usage" else []
        return found

    def source(self, **other: Any) -> Source:
        """The downloads, read with some options changed."""
        (source,) = sort_inputs(self.usage_files, replace(self.options, **other))
        assert isinstance(source, Source)
        return source

    def reads(self, case: Case, **other: Any) -> dict[str, Event]:
        """The case's reads as other options sum them, by id. Empty unless it is the downloads'."""
        names = ", ".join(file.name for file in self.usage_files)
        if not names or case.scenario_name not in (None, names):
            return {}
        again = {
            (each.event.date, each.event.meter): each.event
            for events in self.source(**other).accounts
            for each in events
            if isinstance(each.event, Read)
        }
        return {
            each.id: read.model_copy(update={name: getattr(summed, name) for name in _MEASURES})
            for each in case.events
            if isinstance(read := each.model, Read)
            and (summed := again.get((read.date, read.meter)))
        }
