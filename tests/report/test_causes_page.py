"""An audit's report opens on its causes, in Chromium."""

from pathlib import Path

from playwright.sync_api import expect

EXAMPLES = Path(__file__).resolve().parents[2] / "engine" / "examples"
EXPORT = "--profile", EXAMPLES / "export" / "profile.yaml", "--prices", EXAMPLES / "prices.yaml"


def test_it_opens_on_the_causes_and_each_leads_to_its_findings(view):
    page = view(*EXPORT, width=390)
    expect(page.locator(".causes tbody tr")).to_have_count(3)
    expect(page.locator(".leads")).to_contain_text("wrong multiplier")
    expect(page.locator(".unchecked")).to_contain_text("balance on the opening day")
    expect(page.locator(".refunds tbody tr")).to_have_count(4)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.get_by_role("link", name="billed at $0.112").click()
    expect(page.locator(".listed tbody tr")).to_have_count(9)


def test_an_account_with_no_events_is_named_though_it_has_no_page(view, tmp_path):
    billed = tmp_path / "more.csv"
    billed.write_text("account,date,code,amount\n<b>,2025-02-01,bill,5\n")
    page = view(*EXPORT, "--billed", billed, at="view=findings&name=<b>")
    expect(page.locator(".listed tbody tr")).to_contain_text(["<b>"])
    expect(page.locator(".listed tbody a")).to_have_count(0)
