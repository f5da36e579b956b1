"""`meterlaw serve` in a process of its own, on loopback."""

import os
import re
import time
from contextlib import contextmanager

import httpx
from support.histories import PRICES
from support.killing import command, finished, started

TOKEN = "correct-horse-battery"


def _serve(arguments, output, token):
    os.environ.pop("METERLAW_TOKEN", None)
    os.environ.update({"METERLAW_TOKEN": token} if token else {})
    command(arguments, output)


class Server:
    def __init__(self, store, output, *options, token=None, prices=PRICES):
        self._output = output
        output.write_text("")
        arguments = ["serve", "--prices", prices, "--store", store, "--port", 0, *options]
        self.process = started(_serve, arguments, output, token)
        give_up = time.monotonic() + 120
        while not (said := re.search(r"Serving on (http://127\.0\.0\.1:(\d+))/", self.log)):
            assert self.process.is_alive() and time.monotonic() < give_up, self.log
            time.sleep(0.02)
        self.url, self.port = said[1], int(said[2])
        self.client = httpx.Client(base_url=self.url, trust_env=False, timeout=60)

    @property
    def log(self):
        return self._output.read_text()

    def send(self, *events, **options):
        """The last one's reply; those before it must be taken."""
        for each in events[:-1]:
            self.client.post("/events", json=each).raise_for_status()
        return self.client.post("/events", json=events[-1], **options)

    def stop(self):
        self.client.close()
        self.process.terminate()
        return finished(self.process)


@contextmanager
def serving(*arguments, **options):
    server = Server(*arguments, **options)
    try:
        yield server
    finally:
        server.stop()
