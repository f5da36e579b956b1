"""Who may use the service, and what it logs."""

import re
import socket
import time

import pytest
from starlette.datastructures import Headers
from support.histories import PRICES, backward_read, opened, payment, read
from support.postgres import only_sqlite
from support.serving import TOKEN

from meterlaw.engine.hosts.http import access

pytestmark = only_sqlite

BEARER = {"Authorization": f"Bearer {TOKEN}"}


@pytest.fixture
def refused_start(cli, url, monkeypatch):
    """Nothing may be bound, whatever the guard does."""
    monkeypatch.setattr("meterlaw.engine.hosts.http.server.listen", None)
    monkeypatch.delenv("METERLAW_TOKEN", raising=False)

    def start(*options):
        ran = cli("serve", "--prices", PRICES, "--store", url, *options)
        assert (ran.status, ran.stdout) == (2, "")
        return ran.stderr

    return start


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "0", "192.0.2.1", "localhost.example"])
def test_another_address_needs_a_token(refused_start, host):
    assert "METERLAW_TOKEN" in refused_start("--host", host)


def test_an_empty_token_does_not_leave_it_open(refused_start, monkeypatch):
    monkeypatch.setenv("METERLAW_TOKEN", " ")
    assert "it is empty" in refused_start()


def test_a_port_that_is_taken_is_one_line(cli, url):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = cli("serve", "--prices", PRICES, "--store", url, "--port", taken.getsockname()[1])
    assert (ran.status, ran.stderr.count("\n"), "cannot listen" in ran.stderr) == (2, 1, True)


def test_with_no_token_a_foreign_host_or_origin_is_refused(server):
    foreign = [{"Host": "rebound.example"}, {"Host": "127.0.0.1.example"}, {"Origin": "null"}]
    foreign += [{"Origin": "https://other.example"}, {"Origin": "http://127.0.0.1:1"}]
    for headers in foreign:
        assert server.send(opened(), headers=headers).status_code == 403
        assert server.client.get("/", headers=headers).status_code == 403
    assert server.send(opened(), headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    for host in ("localhost", "127.0.0.1", "[::1]"):
        own = {"Host": f"{host}:{server.port}", "Origin": f"http://{host}:{server.port}"}
        assert server.send(opened(), headers=own).status_code == 200


def test_with_a_token_every_route_but_health_wants_it(serve):
    client = serve(token=TOKEN).client
    described = client.get("/openapi.json", headers=BEARER).json()["paths"]
    routes = [(method, path) for path, methods in described.items() for method in methods]
    for method, path in [*routes, ("get", "/"), ("post", "/"), ("get", "/openapi.json")]:
        for given in ("", "Bearer", f"Bearer {TOKEN}x", f"Basic {TOKEN}", b"Bearer \xff"):
            reply = client.request(method, path, headers={"Authorization": given})
            assert reply.status_code == (200 if path == "/health" else 401), path
    assert client.get("/reviews", headers={**BEARER, "Host": "billing.example"}).status_code == 200


@pytest.mark.parametrize("token", [None, TOKEN])
def test_a_form_from_another_site_answers_nothing(serve, token):
    client = serve("--no-timers", token=token).client
    for each in backward_read():
        client.post("/events", json=each, headers=BEARER)
    client.post("/sign-in", data={"token": TOKEN})
    key = re.search(r'name="key" value="(\w+)"', client.get("/").text)[1]
    form = {"review": "A:back:usage", "result": "eligible", "by": "desk"}
    for fields, headers in [
        ({}, {}),
        ({"key": "é"}, {}),
        ({"key": key}, {"Origin": "https://other.example"}),
        ({"key": key}, {"Sec-Fetch-Site": "same-site"}),
    ]:
        assert client.post("/", data=form | fields, headers=headers).status_code == 403
    assert client.post("/", data=form | {"key": key, "by": " "}).status_code == 422
    assert len(client.get("/reviews").json()["reviews"]) == 1
    assert [client.post("/", data=form | {"key": key}).status_code for _ in "12"] == [303, 303]
    assert client.post("/events", json=payment()).status_code == (401 if token else 200)


def test_a_session_ends_and_belongs_to_its_token(url, monkeypatch):
    session = access.Access(TOKEN).new_session()
    cookie = Headers({"cookie": f"{access.COOKIE}={session}"})
    assert access.Access(TOKEN).has_session(cookie)
    assert not access.Access("another").has_session(cookie)
    assert not access.Access(TOKEN).has_session(Headers({"cookie": f"{access.COOKIE}=9{session}"}))
    later = time.time() + access.SESSION_SECONDS
    monkeypatch.setattr("time.time", lambda: later)
    assert not access.Access(TOKEN).has_session(cookie)


def test_the_log_holds_no_name_address_or_token(serve, sql):
    server = serve(token=TOKEN)
    server.client.post("/sign-in", data={"token": TOKEN})
    server.client.headers.update(BEARER)
    server.send(opened("Okafor", name="Okafor", service_address="Okafor Lane"), read("Okafor"))
    server.send({**read("Okafor"), "usage": "Okafor"})
    sql("UPDATE meterlaw_accounts SET state = 'x'")
    for path in ("/accounts/Okafor", "/Okafor", f"/outbox?account=Okafor&token={TOKEN}"):
        server.client.get(path)
    server.stop()
    log = server.log.partition("\n")[2]
    assert ("GET /accounts/{account} 503" in log, "is damaged" in log) == (True, True)
    assert not re.search(f"Okafor|{TOKEN}|127.0.0.1", log)
