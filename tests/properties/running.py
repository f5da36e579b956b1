"""How long the machines run: a fixed quick set of histories, or new ones for some minutes."""

import os
import time
import traceback
from unittest import mock

from hypothesis import HealthCheck, Phase, settings
from hypothesis.internal.conjecture import providers
from hypothesis.internal.constants_ast import Constants
from hypothesis.stateful import run_state_machine_as_test
from properties.laws import hold_to_the_laws
from properties.story import Story

MINUTES = float(os.environ.get("METERLAW_PROPERTY_MINUTES", "0"))


def seeded(examples, **options):
    return settings(
        max_examples=examples,
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        **{"derandomize": not MINUTES, "phases": (Phase.generate, Phase.shrink), **options},
    )


def run(machine, *, histories, steps, share=0.0, **options):
    """In the long mode, this machine has `share` of the minutes."""
    deadline = time.monotonic() + MINUTES * 60 * share
    fixed = not (MINUTES and share)
    chosen = seeded(histories, stateful_step_count=steps, derandomize=fixed, **options)
    # Hypothesis draws on the literals of whatever modules are loaded, so the histories would
    # depend on which tests had run before.
    providers.CONSTANTS_CACHE.cache.clear()
    with mock.patch.object(providers, "_get_local_constants", Constants):
        try:
            run_state_machine_as_test(machine, settings=chosen)
            while time.monotonic() < deadline:
                run_state_machine_as_test(machine, settings=chosen)
        except Exception as error:
            if stories := getattr(error, "stories", None):
                stories = stories if len(stories) > 1 else [_cut_down(*stories, error)]
                error.add_note("\n---\n".join(story.as_scenario() for story in stories))
            raise


def _cut_down(story, error):
    """Hypothesis removes whole steps, and a step may be many events. This removes single ones."""
    place = len(story.not_refused()) - 2
    while place > 0:
        events, shorter = story.not_refused(), Story(story.policy)
        try:
            for event in events[:place] + events[place + 1 :]:
                if shorter.apply(event):
                    hold_to_the_laws(shorter)
        except Exception as other:
            story = shorter if _origin(other) == _origin(error) else story
        place = min(place, len(story.not_refused()) - 1) - 1
    return story


def _origin(error):
    raised = traceback.extract_tb(error.__traceback__)[-1]
    return type(error), raised.filename, raised.lineno
