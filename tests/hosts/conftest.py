from contextlib import ExitStack
from itertools import count

import pytest
from support.chromium import browser  # noqa: F401
from support.serving import serving
from support.stores import *  # noqa: F403


@pytest.fixture
def serve(url, tmp_path):
    """Start a server on the test's store."""
    numbers = count()
    with ExitStack() as servers:

        def start(*options, store=url, **settings):
            output = tmp_path / f"server-{next(numbers)}.log"
            return servers.enter_context(serving(store, output, *options, **settings))

        yield start


@pytest.fixture
def server(serve):
    return serve("--no-timers")
