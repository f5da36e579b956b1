"""The lists, search and filters, in Chromium."""

import pytest
from playwright.sync_api import expect
from support import stories


def go(page, name):
    page.get_by_role("navigation", name="Report").get_by_role("link", name=name).click()


def rows(page):
    return page.locator("main table").first.locator("tbody tr")


def test_search_finds_words_phrases_and_amounts(view, household):
    page = view(household, at="view=search")
    search = page.get_by_role("searchbox")
    search.fill('"returned payment charge"')
    naming = ["Returned payment charge", "Payment withdrawn", "Bill"]
    expect(rows(page).locator("strong")).to_have_text(naming)
    search.fill("ENERGY 17.03 feb")
    expect(rows(page).locator("strong")).to_have_text(["Energy charge", "Bill"])
    rows(page).get_by_role("link", name="Read it").click()
    expect(page.get_by_role("article", name="Bill, Feb 10, 2025")).to_be_focused()
    page.go_back()
    expect(search).to_have_value("ENERGY 17.03 feb")
    search.fill("nothing of the kind zzz")
    expect(page.get_by_text("No outcome matches.")).to_be_visible()


def test_filters_by_rule_clause_and_result(view, audit_example):
    page = view(*audit_example, at="view=search")
    accounts = rows(page).locator(".name")
    page.locator("[name=rule]").select_option("charge_for_return")
    expect(accounts).to_have_text(["dogwood"])
    expect(page.get_by_role("status")).to_contain_text("come to $20.00")
    page.locator("[name=rule]").select_option("")
    page.locator("[name=result]").select_option("ineligible")
    expect(accounts).to_have_text(["birch", "elm"])
    page.locator("[name=clause]").select_option("oar:860-021-0126")
    expect(accounts).to_have_text(["birch"])


def test_a_rule_can_be_found_among_the_earlier_steps(view, household):
    page = view(household, at="view=search&rule=limit_back_billing&outcome=charge")
    expect(page.get_by_text("No outcome matches.")).to_be_visible()
    page.get_by_label("earlier step").check()
    expect(rows(page).locator("strong")).to_have_text(["Underbilling charge"])


def test_only_an_unanswered_review_is_listed(view, scenario, opened):
    missed = [{"type": "missed_read", "id": "m", "date": "2025-02-01", "account": n} for n in "ab"]
    answer = {"type": "review_answered", "date": "2025-02-03", "result": "ineligible"}
    answer |= {"account": "a", "review": "a:m:estimated_bill"}
    page = view(scenario(opened("a"), opened("b"), *missed, answer))
    go(page, "Awaiting review")
    expect(rows(page).locator(".name")).to_have_text(["b"])
    expect(rows(page)).to_contain_text("b:m:estimated_bill")
    go(page, "Search")
    page.locator("[name=result]").select_option("review")
    expect(rows(page).locator(".tag")).to_have_text(["Review answered", "Awaits review"])


def test_a_finding_opens_what_the_rules_give_in_its_place(view, audit_example):
    page = view(*audit_example, at="view=findings")
    expect(rows(page)).to_have_count(8)
    page.locator(".by-account tr", has_text="cedar").get_by_role("link").last.click()
    expect(rows(page)).to_have_count(2)
    expect(rows(page).last).to_contain_text("Follows from 6")
    rows(page).get_by_role("link", name="+$120.00").click()
    expect(page.locator("#panel")).to_contain_text("$300.00 billed − $180.00 allowed = +$120.00")
    expect(page.locator("#panel .steps").first).to_contain_text("August 10, 2024")


def test_a_long_list_comes_in_parts_and_can_be_narrowed(view, scenario, opened):
    page = view(scenario(*(opened(f"n{number:03}") for number in range(230))))
    expect(rows(page)).to_have_count(100)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator(":focus")).to_have_text("n100")
    page.get_by_role("button", name="Show all").click()
    expect(rows(page)).to_have_count(230)
    expect(page.locator(".more")).to_be_hidden()
    page.get_by_role("searchbox").fill("N229")
    rows(page).get_by_role("link", name="n229").click()
    expect(page.locator("h1")).to_have_text("Account n229")


def test_the_law_stands_apart_from_readings_policy_and_prices(view, household):
    page = view(household, at="view=sources")
    expect(page.locator(".sources.law")).to_contain_text("pacificorp-or:I.F")
    expect(page.locator(".sources.law .tag:not(.law)")).to_have_count(0)
    expect(page.locator(".sources.reading summary")).to_contain_text("without legal review")
    expect(page.locator(".sources.policy")).to_contain_text("Due days: 15")
    expect(page.locator(".sources.price .tag").first).to_have_text("Illustrative price")
    expect(page.locator(".caveats")).to_contain_text("illustrative")


def test_the_operators_own_prices_are_not_called_illustrative(view, scenario, opened):
    read = {"type": "read", "id": "r", "date": "2025-02-01", "usage": 100}
    page = view(scenario(opened(), read), at="of=0&why=a:r:energy_charge")
    expect(page.locator("#panel .tag.price")).to_have_text("Price")
    expect(page.locator(".caveats")).to_contain_text("no legal review")
    assert "illustrative" not in page.locator("body").inner_text().lower()


@pytest.mark.parametrize("width", [320, 800])
def test_no_page_is_wider_than_a_narrow_screen(view, audit_example, width):
    page = view(*audit_example, width=width)
    for at, shown in {
        "view=accounts": ".list",
        "view=findings": ".by-clause",
        "view=search": ".wide-first ~ div .list",
        "view=sources": ".meanings",
        "account=2": ".correction",
        "account=2&of=2&finding=6": "#panel:modal",
    }.items():
        page.evaluate("at => { location.hash = at }", at)
        expect(page.locator(shown)).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= width, at
    assert page.locator("#panel").evaluate("node => node.scrollWidth <= node.clientWidth")


def test_a_finding_that_rests_on_our_reading_says_so(view, tmp_path):
    days = "02-01", "03-01", "03-18"
    events = stories.story(tmp_path, stories.opened(), *(stories.bill(d, d, 100) for d in days))
    late = "03-01 late_payment_charge 3", "03-18 late_payment_charge 9"
    billed = stories.billed(tmp_path, *(f"{day} host_charges 100" for day in days), *late)
    listed = rows(view(events, "--billed", billed, at="view=findings")).all_inner_texts()
    # The percentage is the tariff's; the least gap between two late charges is ours.
    assert ["Rests on our reading" in row for row in listed] == [False, True]
