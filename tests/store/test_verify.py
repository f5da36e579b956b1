"""`meterlaw verify` against stores that were tampered with."""

import hashlib

import pytest
import zstandard
from msgspec.structs import asdict
from support.histories import event, opened, payment, read

from meterlaw.engine import StoreError
from meterlaw.engine.inference.step import load_state
from meterlaw.engine.store import open_store
from meterlaw.engine.store.chain import Head

ENTRY = "meterlaw_entries"
SECOND = "WHERE account = 'A' AND position = 2"
OF_A = "WHERE account = 'A'"


@pytest.fixture(autouse=True)
def filled(engine):
    for account in "AB":
        for each in (opened(account), read(account), payment(account)):
            engine.apply(each)


@pytest.fixture
def fault(cli, url):
    def verify(*options):
        ran = cli("verify", "--store", url, *options)
        assert ran.status == 1, ran
        return ran.stdout.splitlines()[0]

    return verify


def documented_hash(entry):
    """The recipe in docs/store.md, written apart from the product's code."""
    texts = [entry.previous_hash, entry.account, str(entry.position), entry.event_id]
    texts += [entry.prices_version, entry.ruleset_version, entry.event, entry.outcomes]
    parts = [*(each.encode() for each in texts), zstandard.decompress(entry.trace)]
    return hashlib.sha256(b"".join(b"%d:%s" % (len(each), each) for each in parts)).hexdigest()


@pytest.fixture
def forge(url, sql, engine):
    """Rewrite account A as someone would who knows how the hashes are made."""

    def rewrite(change, *, state=lambda text: text, entries=3):
        with open_store(url) as store:
            log, previous = store.entries("A"), ""
        forged_state = load_state(state(engine.export_state("A")))
        for entry in log[:entries]:
            change(entry)
            entry.previous_hash = previous
            entry.hash = previous = documented_hash(entry)
            columns = ", ".join(f"{name} = :{name}" for name in asdict(entry))
            sql(f"UPDATE {ENTRY} SET {columns} {OF_A} AND position = :position", **asdict(entry))
        head = asdict(Head.after(log[-1], forged_state))
        sql(f"UPDATE meterlaw_accounts SET {', '.join(f'{n} = :{n}' for n in head)} {OF_A}", **head)

    return rewrite


def cheaper(entry):
    entry.outcomes = entry.outcomes.replace('"amount":"9.50"', '"amount":"9.49"')


def test_a_whole_store_passes_and_its_hashes_follow_the_documented_recipe(cli, url):
    ran = cli("verify", "--store", url)
    assert ran.status == 0
    assert "the replay agrees for 2 accounts. Entries that passed: 6." in ran.stdout
    with open_store(url) as store:
        assert all(entry.hash == documented_hash(entry) for entry in store.entries("A"))


ALTERED = "entry 2 (event january) was altered"


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        (f"UPDATE {ENTRY} SET outcomes = replace(outcomes, '9.50', '9.49') {OF_A}", ALTERED),
        (f"UPDATE {ENTRY} SET event = replace(event, '500', '400') {SECOND}", ALTERED),
        (f"UPDATE {ENTRY} SET trace = 'none' {SECOND}", ALTERED),
        (f"UPDATE {ENTRY} SET ruleset_version = 'other' {SECOND}", ALTERED),
        (f"DELETE FROM {ENTRY} {OF_A} AND position = 1", "entry 1 was removed"),
        (f"DELETE FROM {ENTRY} {SECOND}", "entry 2 was removed"),
        (f"DELETE FROM {ENTRY} {OF_A} AND position = 3", "entry 3 was removed"),
        (f"DELETE FROM {ENTRY} {OF_A}", "entry 1 was removed"),
        (f"DELETE FROM meterlaw_accounts {OF_A}", "its state was removed"),
        (f"UPDATE meterlaw_accounts SET state = 'none' {OF_A}", "state of account A was altered"),
        (f"UPDATE meterlaw_accounts SET next_tick = '2030-01-01' {OF_A}", "was altered"),
        ("UPDATE meterlaw_prices SET content = replace(content, '9.5', '9.4')", "were altered"),
        ("DELETE FROM meterlaw_prices", "were removed"),
        (f"UPDATE meterlaw_outbox SET outcome_id = outcome_id || 'x' {OF_A}", "the outbox holds"),
    ],
)
def test_the_first_entry_that_was_touched_is_named(sql, fault, statement, named):
    assert sql(statement)
    found = fault()
    assert found.startswith("FAILED account A: ")
    assert named in found


@pytest.mark.parametrize(
    "statement",
    [
        f"UPDATE {ENTRY} SET outcomes = replace(outcomes, '9.50', '9.49') {SECOND}",
        f"DELETE FROM {ENTRY} {SECOND}",
    ],
)
def test_a_touched_entry_is_never_handed_out(sql, engine, cli, url, statement):
    sql(statement)
    for use in (engine.undelivered, lambda: engine.apply(read())):
        with pytest.raises(StoreError, match="is damaged"):
            use()
    ran = cli("outcomes", "--store", url)
    assert (ran.status, ran.stdout) == (2, "")


def test_an_account_whose_state_was_removed_is_not_opened_afresh(sql, engine, cli, url):
    sql(f"DELETE FROM meterlaw_accounts {OF_A}")
    with pytest.raises(StoreError, match="is damaged"):
        engine.apply(opened())
    assert cli("outcomes", "--store", url).status == 2


def test_one_entry_with_a_new_hash_breaks_the_next_link(forge, fault):
    forge(cheaper, entries=2)
    assert f"{ALTERED}, and its hash made anew" in fault("--no-replay")


def test_a_rewritten_chain_is_caught_by_the_replay(forge, fault):
    forge(cheaper)
    assert fault() == (
        "FAILED account A: entry 2 (event january): it now gives another result: "
        "the amount of A:january:monthly_charge was 9.49, and is now 9.50"
    )


def test_a_resealed_state_is_caught_by_the_replay(forge, fault):
    forge(lambda entry: None, state=lambda text: text.replace("59.50", "59.51"))
    assert "its state is not the one that its events lead to" in fault()


def test_an_older_ruleset_may_differ_in_wording_and_a_cent_is_listed(forge, cli, url):
    def older(entry):
        entry.ruleset_version = "older"
        entry.outcomes = entry.outcomes.replace('"text":"', '"text":"Once: ')

    forge(older)
    ran = cli("verify", "--store", url)
    assert (ran.status, "another ruleset version: 3." in ran.stdout) == (0, True)
    assert "EARLIER RULES" not in ran.stdout
    forge(cheaper)
    ran = cli("verify", "--store", url)
    assert ran.status == 0
    assert ran.stdout.splitlines()[1:3] == [
        "  entry 2 (event january): billed 59.49 under earlier rules; "
        "the installed rules give 59.50",
        "    the amount of A:january:monthly_charge was 9.49, and is now 9.50",
    ]


def test_an_entry_of_the_installed_rules_is_held_to_them_after_older_ones(forge, fault):
    def change(entry):
        entry.ruleset_version = "older" if entry.position < 3 else entry.ruleset_version
        entry.outcomes = entry.outcomes.replace('"balance":"0.00"', '"balance":"0.01"')

    forge(change)
    assert "entry 3 (event paid): it now gives another result: the balance" in fault()


def test_saved_heads_show_what_the_chain_alone_cannot(
    cli, url, engine, sql, forge, fault, tmp_path
):
    heads = tmp_path / "heads.jsonl"
    assert cli("verify", "--store", url, "--save-heads", heads).status == 0
    engine.apply(event("tick", "2025-03-01", "later", "B"))
    assert cli("verify", "--store", url, "--heads", heads).status == 0

    forge(cheaper)
    assert cli("verify", "--store", url, "--no-replay").status == 0
    assert "differs from the saved head" in fault("--no-replay", "--heads", heads)

    for table in ("entries", "accounts", "outbox"):
        sql(f"DELETE FROM meterlaw_{table} {OF_A}")
    assert cli("verify", "--store", url).status == 0
    assert "account A: entry 1 was removed" in fault("--heads", heads)


def test_heads_are_never_saved_over_another_file(cli, url, tmp_path):
    other = tmp_path / "notes.txt"
    other.write_text("mine")
    ran = cli("verify", "--store", url, "--save-heads", other)
    assert (ran.status, other.read_text()) == (2, "mine")
