"""The service under kills, and under requests that Schemathesis makes from its description."""

import json
import random
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest
from support.histories import backward_read, monthly, opened, read
from support.killing import killed
from support.serving import TOKEN

pytestmark = pytest.mark.proof

KILLS, CLIENTS = 20, 8
CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_headers_conformance,response_schema_conformance,ignored_auth"
)
# Names that exist, so that requests get past the 404 and the first 422.
KNOWN = """
[dictionaries.accounts]
values = ["A"]
[dictionaries.outcomes]
values = ["A:january:bill", "A:january:energy_charge", "B:back:usage"]
[parameters]
"path.account" = { dictionary = "accounts", probability = 0.6 }
"path.id" = { dictionary = "outcomes", probability = 0.6 }
"body.account" = { dictionary = "accounts", probability = 0.8 }
"""


def by_account(text):
    return sorted(map(json.loads, text.splitlines()), key=lambda outcome: outcome["account"])


def test_twenty_kills_under_eight_clients_that_retry(serve, run, stored, sql):
    print("seed", seed := random.randrange(1 << 32))
    moments, events = random.Random(seed), monthly(CLIENTS // 2, 100)
    servers, answered, give_up = [serve("--no-timers")], threading.Semaphore(0), time.time() + 600

    def send_all(number):
        """Two clients race through each account's events."""
        replies = []
        with httpx.Client(trust_env=False, timeout=60) as client:
            for each in (e for e in events if e["account"] == f"A{number // 2}"):
                while (reply := post(client, each)) is None:
                    assert time.time() < give_up
                    time.sleep(0.02)
                replies.append(reply)
                answered.release()
        return replies

    def post(client, event):
        try:
            reply = client.post(f"{servers[-1].url}/events", json=event)
        except httpx.TransportError:
            return None
        return None if reply.status_code == 503 else reply.raise_for_status().json()

    with ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(send_all, number) for number in range(CLIENTS)]
        for _ in range(KILLS):
            for _ in range(moments.randint(5, 30)):
                assert answered.acquire(timeout=60)
            time.sleep(moments.uniform(0, 0.005))
            assert not any(client.done() for client in clients)
            assert killed(servers[-1].process)
            servers.append(serve("--no-timers"))
            while answered.acquire(blocking=False):
                pass
        replies = [client.result() for client in clients]

    calm = by_account(run(events).stdout)
    assert by_account(stored()) == calm
    assert sql("SELECT count(*) FROM meterlaw_outbox") == [(len(calm),)]
    for half in (replies[::2], replies[1::2]):
        assert [o for client in half for reply in client for o in reply["outcomes"]] == calm
    assert sum(not reply["duplicate"] for client in replies for reply in client) <= len(events)


def test_schemathesis_finds_no_500_and_no_reply_outside_the_schema(serve, tmp_path, stored):
    server = serve("--no-timers", token=TOKEN)
    server.client.headers["Authorization"] = bearer = f"Bearer {TOKEN}"
    server.send(opened(), read(), *backward_read("B")).raise_for_status()
    (tmp_path / "schemathesis.toml").write_text(KNOWN)
    program = Path(sys.executable).with_name("schemathesis")
    options = f"--seed 1 --max-examples 200 --checks {CHECKS} --no-color --generation-database none"
    ran = subprocess.run(
        [
            program,
            "run",
            f"{server.url}/openapi.json",
            "-H",
            f"Authorization: {bearer}",
            *options.split(),
        ],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=1500,
        env={"NO_PROXY": "127.0.0.1"},
    )
    print(ran.stdout, ran.stderr, server.log.count("POST /events 200"), "events were taken")
    assert ran.returncode == 0
    assert server.log.count("POST /events 200") > 20
    assert stored()
