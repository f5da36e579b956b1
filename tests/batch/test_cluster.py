import json
import os
import socket
import sys
from pathlib import Path

import pytest
from support.postgres import running_postgres

from meterlaw.engine.batch.cluster import batches, releases
from meterlaw.facts.errors import InputError

pytestmark = pytest.mark.slow

# Every Python process of the run loads this. It stops a call to any other host before it is made.
WATCH_SOCKETS = """
import os, sys

def watch(event, arguments):
    if event in ("socket.bind", "socket.connect", "socket.sendto"):
        host = arguments[1][0]
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    else:
        return
    with open(os.environ["SOCKET_LOG"], "a") as log:
        print(os.getpid(), host, file=log)
    if host != "127.0.0.1":
        raise PermissionError(host)

sys.addaudithook(watch)
"""


def finished(running):
    output, errors = running.communicate()
    return running.returncode, output.decode(), errors.decode()


def local_workers(processes, running):
    parents = (running.pid, os.getpid())
    return [each for each in processes.alive() if each.ppid() not in parents]


def test_two_jobs_give_the_same_bytes_and_keep_to_loopback(processes, run, year_of, tmp_path):
    Path("sitecustomize.py").write_text(WATCH_SOCKETS)
    paths = filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")])
    processes.environment |= {"PYTHONPATH": os.pathsep.join(paths), "SOCKET_LOG": "sockets"}
    ran = finished(processes.run(year_of(150), "--jobs", "2", "--trace", "two"))
    assert ran == (0, run(year_of(150), "--trace", "one").stdout, "")
    assert Path("two").read_bytes() == Path("one").read_bytes()
    pids, hosts = zip(*map(str.split, Path("sockets").read_text().splitlines()), strict=True)
    assert (len(set(pids)), set(hosts)) == (3, {"127.0.0.1"})
    assert (processes.alive(), list(processes.scratch.iterdir())) == ([], [])


def test_two_jobs_set_aside_the_same_accounts(processes, run, saved, month):
    file = saved([*month("A"), *month("B")[1:], *month("C"), {"type": "tik", "account": "D"}])
    alone = run(file, "--keep-going")
    assert "set aside: B\nset aside: D\n" in alone.stderr
    ran = finished(processes.run(file, "--keep-going", "--jobs", "2"))
    assert ran == (2, alone.stdout, alone.stderr)


def test_a_result_may_take_longer_to_fetch_than_the_poll(run, year_of, monkeypatch):
    monkeypatch.setattr(batches, "_POLL_SECONDS", 0.002)
    assert run(year_of(60), "--jobs", "2", "--trace", "trace") == run(year_of(60))


def test_two_jobs_fill_a_postgresql_store(processes, run, cli, year_of):
    expected = run(year_of(60)).stdout
    with running_postgres() as server:
        options = ("--jobs", "2", "--store", server.new_database())
        assert finished(processes.run(year_of(60), *options)) == (0, expected, "")
        assert finished(processes.run(year_of(60), *options)) == (0, "", "")
        assert cli("outcomes", *options[2:], "--format", "jsonl").stdout == expected
        assert cli("verify", *options[2:]).status == 0


def test_the_run_goes_on_when_a_local_worker_is_killed(processes, run, year_of, midway):
    running = processes.run(year_of(400), "--jobs", "2", "-o", "out")
    midway(running)
    local_workers(processes, running)[0].kill()
    assert finished(running) == (0, "", "")
    assert Path("out").read_text() == run(year_of(400)).stdout


def test_the_run_ends_with_an_error_when_all_are_killed(processes, year_of, midway):
    running = processes.run(year_of(2000), "--jobs", "2", "-o", "out")
    midway(running)
    for worker in local_workers(processes, running):
        worker.kill()
    status, _, errors = finished(running)
    assert (status, list(Path().iterdir())) == (2, [])
    assert errors.startswith("error: --jobs: every worker process has ended")


@pytest.fixture
def cluster(processes):
    """A scheduler and two workers, started as Dask's manual says."""
    from distributed import Client

    def start(*arguments):
        local = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
        with (processes.scratch / "dask.log").open("ab") as log:
            return processes.start(sys.executable, "-m", "dask", *arguments, *local, stderr=log)

    described = processes.scratch / "scheduler.json"
    scheduler = start("scheduler", "--port", "0", "--scheduler-file", described)
    processes.wait_until(lambda: described.exists() and described.read_text().endswith("}"))
    address = json.loads(described.read_text())["address"]
    workers = [start("worker", address, "--no-nanny", "--nthreads", "1") for _ in range(2)]
    with Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=90)
        yield client, scheduler, workers


def test_a_worker_of_a_real_scheduler_is_killed_midway(processes, run, year_of, midway, cluster):
    client, _, workers = cluster
    victim = next(at for at, pid in client.run(os.getpid).items() if pid == workers[0].pid)
    options = ("--scheduler", client.scheduler.address, "-o", "out", "--trace", "two")
    running = processes.run(year_of(400), *options)
    midway(running)
    processes.wait_until(lambda: client.processing()[victim])
    workers[0].kill()
    assert finished(running) == (0, "", "")
    assert Path("out").read_text() == run(year_of(400), "--trace", "one").stdout
    assert Path("two").read_bytes() == Path("one").read_bytes()
    assert len(client.nthreads()) == 1  # the cluster is the user's, and is left running


def test_a_lost_scheduler_gives_an_error_and_no_file(processes, year_of, midway, cluster):
    client, scheduler, _ = cluster
    running = processes.run(year_of(2000), "--scheduler", client.scheduler.address, "-o", "out")
    client.close()
    midway(running)
    scheduler.kill()
    status, _, errors = finished(running)
    assert (status, list(Path().iterdir())) == (2, [])
    assert errors.startswith("error: --scheduler: the connection to the scheduler was lost")
    assert errors.count("\n") == 1


def test_an_address_where_nothing_listens_is_an_error(run, saved, month, monkeypatch):
    monkeypatch.setattr(batches, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        ran = run(saved(month("A")), "--scheduler", f"127.0.0.1:{unheard.getsockname()[1]}")
    assert (ran.status, ran.stdout) == (2, "")
    assert "--scheduler: cannot connect" in ran.stderr


@pytest.mark.parametrize("address", ["", ":8786", "127.0.0.1", "inproc://x:1"])
def test_an_address_that_would_leave_dask_to_choose_is_refused(address):
    with pytest.raises(InputError, match="is not an address"):
        batches.DaskPool(1, address, print)


def test_a_worker_with_other_rules_refuses_the_work():
    assert releases.call_if_same(releases.releases(), bytes.upper, b"a") == b"A"
    other = json.dumps({**json.loads(releases.releases()), "cascade-or": "old"}).encode()
    with pytest.raises(InputError, match=r"cascade-or is \w+ on a worker, and old here"):
        releases.call_if_same(other, bytes.upper, b"a")


def test_without_dask_the_extra_is_named(run, saved, month, monkeypatch):
    monkeypatch.setattr(batches, "find_spec", lambda name: None)
    ran = run(saved(month("A")), "--jobs", "2")
    assert (ran.status, ran.stdout) == (2, "")
    assert ".[batch]" in ran.stderr


def test_dask_settings_for_other_clusters_do_not_reach_local_jobs(processes, run, year_of):
    processes.environment |= {
        "DASK_DISTRIBUTED__COMM__REQUIRE_ENCRYPTION": "True",
        "DASK_DISTRIBUTED__COMM__DEFAULT_SCHEME": "tls",
        "DASK_DISTRIBUTED__WORKER__PRELOAD": "['not_installed']",
    }
    assert finished(processes.run(year_of(150), "--jobs", "2")) == (0, run(year_of(150)).stdout, "")
