"""The routes of `meterlaw serve`."""

import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from unicodedata import normalize
from urllib.parse import quote

import pytest
from support import first_release
from support.histories import backward_read, event, monthly, opened, payment, read, returned_check
from support.postgres import PASSWORD, only_postgres, only_sqlite


def lines(text):
    return [json.loads(line) for line in text.splitlines()]


def problem(reply, status):
    assert reply.status_code == status, reply.text
    assert reply.headers["content-type"] == "application/problem+json"
    assert reply.json()["mend"]
    return reply.json()


def test_the_outcomes_are_those_of_a_file_run_and_are_committed(server, run, stored):
    events = monthly(1, 6)
    replies = [server.send(each).json() for each in events]
    assert [o for each in replies for o in each["outcomes"]] == lines(run(events).stdout)
    assert stored() == run(events).stdout
    assert server.send(events[1]).json() == {**replies[1], "duplicate": True}


def test_of_racing_requests_to_two_processes_one_applies_the_event(serve, sql):
    servers = [serve("--no-timers"), serve("--no-timers")]
    servers[0].send(opened())
    with ThreadPoolExecutor(8) as clients:
        replies = list(clients.map(lambda each: each.send(read()).json(), servers * 8))
    assert sorted(each["duplicate"] for each in replies) == [False] + [True] * 15
    assert all(each["outcomes"] == replies[0]["outcomes"] for each in replies)
    assert sql("SELECT count(*) FROM meterlaw_entries") == [(2,)]


@only_sqlite
def test_a_retry_with_no_id_is_not_paid_twice(server):
    assert server.send(opened(), payment(event_id=None), payment(event_id=None)).json()["duplicate"]
    assert server.client.get("/accounts/A").json()["balance"] == "-59.50"


@only_sqlite
def test_a_dry_run_changes_nothing_even_if_it_is_mistyped(server):
    tried = server.send(opened(), read(), params={"dry_run": "true"}).json()
    for mistyped in ("dryrun=true", "dry_run=ture", "dry_run=true&dry_run=false"):
        problem(server.send(read(), params=mistyped), 422)
    assert server.send(read()).json() == tried


def test_bad_input_is_told_with_its_field_and_mend(server):
    assert problem(server.send(opened(), read(), {**read(), "usage": 1}), 409)["field"] == "id"
    assert problem(server.send(payment(amount="1.005")), 422)["field"] == "amount"
    assert problem(server.send(payment("nobody")), 422)["field"] == "account"
    assert problem(server.send(payment(event_id="a\0b")), 422)["field"] == "id"
    for body in (b"", b"{", b"[]", b"\xff", b"[" * 5000, b'{"type": "\\ud800"}'):
        problem(server.client.post("/events", content=body), 422)
    problem(server.client.post("/events", data={"type": "tick"}), 415)
    problem(server.client.get("/accounts/A/outcomes?limit=0"), 422)
    problem(server.client.get("/events"), 405)
    for path in ("/accounts/B", "/accounts/%00/outcomes", "/outcomes/A:x:y/explanation", "/docs"):
        problem(server.client.get(path), 404)


@only_sqlite
def test_an_account_has_its_balance_with_its_aging(server):
    name = normalize("NFD", "Nguyễn 5%/outcomes")
    server.send(opened(name), read(name))
    found = server.client.get(f"/accounts/{quote(name, safe='')}?as_of=2025-03-20").json()
    assert (found["account"], found["balance"]) == (normalize("NFC", name), "59.50")
    owed = {column: amount for column, amount in found["aging"].items() if amount != "0.00"}
    assert owed == {"days_31_60": "59.50", "balance": "59.50"}


def test_outcomes_come_in_pages(server, run):
    server.send(*(events := monthly(2, 3)))
    found, query = [], {"limit": 2}
    while query.get("after", True):
        page = server.client.get("/accounts/A1/outcomes", params=query).json()
        assert 0 < len(page["outcomes"]) <= 2
        found += page["outcomes"]
        query["after"] = page["next"]
    assert found == [each for each in lines(run(events).stdout) if each["account"] == "A1"]
    problem(server.client.get("/accounts/A0/outcomes", params={"after": found[0]["id"]}), 422)


@only_sqlite
def test_an_explanation_is_that_of_the_command(server, cli, url):
    bill = server.send(opened("a:b/c"), read("a:b/c")).json()["outcomes"][-1]["id"]
    explained = server.client.get(f"/outcomes/{quote(bill, safe='')}/explanation").json()
    assert explained == json.loads(cli("explain", "--store", url, bill, "--format", "json").stdout)


def test_the_outbox_and_the_reviews(server):
    (review,) = server.send(*backward_read()).json()["outcomes"]
    assert server.client.get("/reviews").json() == {"reviews": [review]}
    problem(server.client.post("/outbox/acknowledge", json={"ids": [review["id"], "x"]}), 422)
    problem(server.client.post("/outbox/acknowledge", json=[1]), 422)
    assert server.client.get("/outbox").json() == {"outcomes": [review]}
    server.client.post("/outbox/acknowledge", json={"ids": [review["id"]]}).raise_for_status()
    assert server.client.get("/outbox").json() == {"outcomes": []}
    server.send(event("review_answered", "2025-02-01", "a", review=review["id"], result="eligible"))
    assert server.client.get("/reviews").json() == {"reviews": []}


@only_sqlite
def test_a_store_of_the_first_release_is_served(serve, tmp_path):
    server = serve("--no-timers", store=first_release.copy_of_store(tmp_path))
    assert server.client.get("/accounts/late").json()["balance"] == "161.50"
    assert server.client.get("/outcomes/late:read-03-02:bill/explanation").status_code == 200


def test_a_deadline_fires_with_no_one_calling_unless_timers_are_off(serve, sql):
    quiet = serve("--no-timers", "--check-seconds", "0.05")
    assert quiet.send(*returned_check()).json()["next_tick"] == "2025-07-08"
    time.sleep(0.3)
    ticks = "SELECT event_id FROM meterlaw_entries WHERE event_id LIKE 'timer%'"
    assert sql(ticks) == []
    timed, give_up = [serve("--check-seconds", "0.05") for _ in range(2)], time.monotonic() + 30
    while not sql(ticks) and time.monotonic() < give_up:
        time.sleep(0.05)
    assert [each.stop() for each in timed] == [0, 0]
    assert sql(ticks) == [("timer-2025-07-08",)]
    assert quiet.client.get("/outbox").json()["outcomes"][-1]["code"] == "disconnection"


@only_sqlite
def test_a_locked_store_is_a_503(serve, url, outsider):
    server = serve("--no-timers", store=f"sqlite:///{url}?timeout=0.1")
    with outsider.connect() as connection:
        connection.exec_driver_sql("BEGIN IMMEDIATE")
        reply = server.send(opened())
    assert ("locked" in problem(reply, 503)["detail"], reply.headers["retry-after"]) == (True, "5")
    assert not server.send(opened()).json()["duplicate"]


@only_postgres
def test_a_database_that_is_down_is_a_503_until_it_is_back(server, postgres):
    with postgres.down():
        replies = [server.send(opened()), *map(server.client.get, ["/health", "/reviews", "/"])]
    assert {(each.status_code, each.headers["retry-after"]) for each in replies} == {(503, "5")}
    assert PASSWORD not in server.log + "".join(each.text for each in replies)
    assert server.send(opened()).status_code == server.client.get("/health").status_code == 200


def begin(server, *headers):
    connection = socket.create_connection(("127.0.0.1", server.port), timeout=30)
    head = ["POST /events HTTP/1.1", f"Host: 127.0.0.1:{server.port}", *headers, "", ""]
    connection.sendall("\r\n".join(head).encode())
    return connection


@only_sqlite
@pytest.mark.parametrize("chunked", [False, True])
def test_a_large_body_is_refused_before_it_has_all_come(server, chunked):
    size = (1 << 20) + 1
    header = "Transfer-Encoding: chunked" if chunked else f"Content-Length: {size}"
    with begin(server, header) as connection:
        connection.sendall(b"%x\r\n%s\r\n" % (size, b" " * size) if chunked else b"")
        assert connection.recv(12) == b"HTTP/1.1 413"
    at_the_limit = json.dumps(opened()).ljust(size - 1)
    assert server.client.post("/events", content=at_the_limit).status_code == 200


@only_sqlite
def test_sigterm_finishes_the_request_in_hand(server, sql):
    body = json.dumps(opened()).encode()
    with begin(server, f"Content-Length: {len(body)}", "Expect: 100-continue") as connection:
        assert connection.recv(200).startswith(b"HTTP/1.1 100")
        server.process.terminate()
        time.sleep(0.5)
        connection.sendall(body)
        assert connection.recv(12) == b"HTTP/1.1 200"
    assert (server.stop(), sql("SELECT event_id FROM meterlaw_entries")) == (0, [("open",)])
