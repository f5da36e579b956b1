"""Bills that follow their reads, where the reads look wrong."""

import pytest
from support.stories import event, opened

FLAT = [900, 940, 880, 910, 870, 930, 900, 890, 920, 880, 910]
GAS = [150, 125, 100, 70, 42, 30, 28, 38, 62, 98, 135]


def leads(utility, usages, exchanged=None, tariff=("pacificorp-or", "4"), *, peers=0):
    events = []
    for name, used in [("a", usages), *((f"peer{n}", GAS) for n in range(peers))]:
        own = [opened(*tariff, reading=0, town="Bend")]
        own += (event("read", f"{m:02}-01", f"r{m}", usage=each) for m, each in enumerate(used, 2))
        if exchanged and name == "a":
            own.append(event("meter_exchanged", exchanged, "new", final_reading=0, new_reading=0))
        events += (each | {"account": name} for each in own)
    found = utility.audit(events, ["01-05 adjustment_notice"])
    assert found["total"]["errors"] == 0
    return [each["why"] for each in found["findings"]]


def scaled(usages, factor, since=6):
    return [*usages[:since], *(round(each * factor) for each in usages[since:])]


@pytest.mark.parametrize(
    ("usages", "exchanged", "said"),
    [
        (scaled(FLAT, 10), "07-01", "exchanged on 2025-07-01"),
        (scaled(FLAT, 0.5), "07-01", "multipliers"),
        (scaled(FLAT, 0), None, "next to no usage from 2025-07-01 to 2025-12-01"),
        (scaled(FLAT, 0.4), None, "Usage changed by 2025-07-01"),
        ([*FLAT[:5], 9000, *FLAT[6:]], None, "The bill of 2025-07-01"),
    ],
)
def test_a_lead_gives_its_evidence_and_is_no_error(utility, usages, exchanged, said):
    (why,) = leads(utility, usages, exchanged)
    assert said in why
    assert "kWh a day" in why


@pytest.mark.parametrize(
    "usages", [FLAT, scaled(FLAT, 1.2), [*FLAT[:5], 400, *FLAT[6:]], [*FLAT[:10], 450]]
)
def test_an_exchange_a_small_change_or_a_month_away_is_no_lead(utility, usages):
    assert leads(utility, usages, "03-01") == []


@pytest.mark.parametrize("peers", [0, 5])
def test_the_season_is_no_lead_and_hides_none(utility, peers):
    gas = ("cascade-or", "101")
    assert leads(utility, GAS, "05-01", gas, peers=peers) == []
    assert len(leads(utility, scaled(GAS, 0.5, since=8), "09-01", gas, peers=peers)) == 1
