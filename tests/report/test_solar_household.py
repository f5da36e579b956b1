"""Time of use, exports and a disconnection, in the data and on the page."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

STORY = Path(__file__).with_name("solar_household.yaml")
OFF_SCREEN = """() => [...document.querySelectorAll("nav a, figure text, .tag, .amount")]
  .filter((each) => each.getBoundingClientRect().right > innerWidth)
  .map((each) => each.textContent)"""


def test_each_bill_has_its_usage_by_period_and_an_estimate_the_last_shares(data):
    bills = data(STORY)["accounts"][0]["story"]["bills"]
    assert [dict(each["by_period"]) for each in bills[1:3]] == [
        {"peak": "250", "off_peak": "700"},
        {"peak": "277", "off_peak": "775"},
    ]


def test_notices_disputes_moratoria_and_the_earliest_day_are_spans(data):
    spans = data(STORY)["accounts"][0]["story"]["shutoffs"]
    assert [(each["name"], each["first"], each["last"]) for each in spans] == [
        ("20-day notice", "2025-05-26", "2025-06-25"),
        ("five-day notice", "2025-06-05", "2025-06-25"),
        ("dispute", "2025-06-06", "2025-06-10"),
        ("moratorium for heat", "2025-06-16", "2025-06-18"),
        ("earliest day", "2025-06-23", "2025-06-23"),
    ]


def test_the_chart_stacks_the_periods_and_hangs_the_exports_below(view):
    page = view(STORY)
    expect(page.locator(".chart figcaption")).to_contain_text("PeakOff peakExported")
    bar = page.locator(".mark.actual").first
    peak, off_peak, exported = (
        bar.locator(f"rect.{kind}").bounding_box() for kind in ("period-0", "period-1", "exported")
    )
    assert off_peak["y"] < peak["y"] < exported["y"]
    heights = [each["height"] / exported["height"] for each in (peak, off_peak)]
    assert heights == pytest.approx([3, 9], rel=0.02)


def test_the_earliest_day_opens_the_conditions_of_its_decision(view):
    page = view(STORY)
    expect(page.locator(".events")).to_contain_text("Earliest Jun 23, 2025")
    expect(page.locator(".mark.moratorium text")).to_have_text(
        "Moratorium for heat: Jun 16 to Jun 18, 2025"
    )
    page.locator(".mark.earliest rect").click()
    expect(page.locator(".checklist .tag")).to_have_text(["Not met", *["Met"] * 7])


def test_good_news_is_not_red(view):
    page = view(STORY)
    tag = page.locator(".events .tag", has_text="No late charge").first
    expect(tag).to_have_css("color", "rgb(34, 102, 47)")
    expect(page.locator(".mark.relieved circle")).to_have_css("fill", "rgb(34, 102, 47)")
    expect(page.locator(".events")).not_to_contain_text("Ineligible")


@pytest.mark.parametrize(
    "at",
    ["account=0", "view=search", "view=sources", "account=0&of=0&why=default:q:disconnection"],
)
def test_nothing_runs_off_a_phone_s_screen(view, at):
    page = view(STORY, at=at, width=390)
    page.wait_for_selector(".tag")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.evaluate(OFF_SCREEN) == []
