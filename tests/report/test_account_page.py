"""An account's page and its derivations, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

# Amounts on the page that are no link, the ticks of an axis aside.
DEAD_AMOUNTS = """() => {
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const dead = [];
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (/\\$\\d/.test(data) && !parentElement.closest("a[href], .tick")) dead.push(data);
  }
  return dead;
}"""
# Clicks one link to each derivation, and gives what each was and the title that it opened.
OPEN_EACH = """async () => {
  const links = [...document.querySelectorAll("main a.amount")];
  const titles = [];
  for (const link of new Map(links.map((each) => [each.dataset.panel, each])).values()) {
    const before = document.getElementById("panel-title");
    link.click();
    while (document.getElementById("panel-title") === before) await new Promise(setTimeout);
    titles.push([link.dataset.panel, document.getElementById("panel-title").textContent]);
  }
  return titles;
}"""


def july_bill(page):
    return page.get_by_role("article", name="Bill, Jul 10, 2025")


def test_it_holds_the_timeline_and_every_bill_and_letter(view, household):
    page = view(household)
    expect(page.locator("h1")).to_have_text("Account household")
    expect(page.locator(".events li")).to_have_count(29)
    expect(page.locator(".bill")).to_have_count(12)
    expect(page.locator(".receipts .letter")).to_have_count(13)
    letters = ["A payment no longer counts", "Correction of your bills"]
    expect(page.locator(".letters .letter h3")).to_have_text(letters)
    expect(july_bill(page).locator(".due")).to_have_text("Amount due in all$203.26")


def test_a_bill_or_letter_keeps_every_word_of_its_notice(view, data, household):
    timeline = data(household)["accounts"][0]["story"]["timeline"]
    notices = [t["outcome"] for each in timeline for t in each["outcomes"]]
    shown = ["".join(each.split()) for each in view(household).locator(".paper").all_inner_texts()]
    for notice in (each for each in notices if each["kind"] == "notice"):
        body = "".join(re.sub("-{20,}", "", notice["text"].split("\n\n", 1)[1]).split())
        assert any(body in each for each in shown), notice["id"]


def test_the_chart_marks_the_estimate_and_the_corrected_usage(view, household):
    chart = view(household).locator(".chart")
    expect(chart.locator(".mark.actual")).to_have_count(11)
    expect(chart.locator(".mark.estimated title")).to_have_text(
        "Mar 10, 2025 to Apr 10, 2025: 992 kWh, estimated, later corrected to 837"
    )
    expect(chart.locator("line.corrected")).to_have_count(4)
    first, second = (chart.locator(".mark.actual rect").nth(n).bounding_box() for n in (0, 1))
    assert first["height"] / second["height"] == pytest.approx(1150 / 896, rel=0.01)


def test_the_window_lies_over_the_bills_that_count(view, audit_example):
    picture = view(*audit_example, at="account=2").locator(".correction figure")
    expect(picture).to_contain_text("Window opens Aug 10, 2024")
    opens = picture.locator("rect.window").bounding_box()["x"]

    def inside(standing):
        boxes = [each.bounding_box() for each in picture.locator(f".{standing} > rect").all()]
        return [box["x"] + box["width"] / 2 >= opens for box in boxes]

    assert inside("mark.outside") == [False] * 4
    assert inside("mark.counted") == [True] * 6


def test_a_line_of_a_bill_opens_its_own_derivation(view, household):
    page = view(household)
    july_bill(page).get_by_role("link", name="$1.76").click()
    panel = page.locator("#panel")
    expect(panel.locator("h2")).to_have_text("Late payment charge of $1.76")
    expect(panel.locator(".verdict")).to_contain_text("pacificorp-or:I.D")
    expect(panel.locator(".causes")).to_contain_text("jun-check was returned")
    expect(panel.locator(".steps > li").last).to_contain_text("2% of $88.00 = $1.76")
    expect(panel.locator(".tag.price")).to_have_text("Illustrative price")
    expect(panel.locator(".tag.policy").first).to_have_text("Company policy")
    short = panel.locator(".steps > li").count()
    panel.get_by_label("Every step").check()
    assert panel.locator(".steps > li").count() > short


def test_a_balance_opens_the_entries_that_make_it(view, household):
    page = view(household)
    july_bill(page).get_by_role("link", name="$108.00").click()
    expect(page.locator("#panel h2")).to_have_text("Balance of $108.00")
    expect(page.locator("#panel .verdict")).to_contain_text("$560.85 charged − $452.85 paid")
    expect(page.locator("#panel .inside > .ledger tr")).to_have_text(
        [
            "Jun 26, 2025",
            "Payment returned$88.00",
            "Returned payment charge$20.00",
            "Balance$108.00",
        ]
    )


@pytest.mark.slow
def test_every_amount_is_a_link_and_every_link_opens(view, data, household):
    page = view(household)
    assert page.evaluate(DEAD_AMOUNTS) == []
    titles = page.evaluate(OPEN_EACH)
    chains = data(household)["accounts"][0]["workings"]["chains"]
    assert sum("why=" in link for link, _ in titles) >= len(chains) - 1  # one decision has none
    assert all(title.startswith("Balance of") == ("balance=" in link) for link, title in titles)


@pytest.mark.parametrize("at", ["", "view=findings", "account=2"])
def test_every_amount_of_an_audit_is_a_link(view, audit_example, at):
    page = view(*audit_example, at=at)
    assert page.locator("main a.amount").count() > 5
    assert page.evaluate(DEAD_AMOUNTS) == []


def test_a_reading_is_told_from_the_law(view, household):
    page = view(household, at="of=0&why=household:may-read:estimate_adjustment")
    expect(page.locator("#panel .tag.reading").first).to_have_text("Our reading")
    expect(page.locator("#panel .tag.law").first).to_have_text("Law")
    expect(page.locator("#panel")).to_contain_text("no legal review")


def test_it_works_by_keyboard(view, household):
    page = view(household)
    focused, press = page.locator(":focus"), page.keyboard.press
    press("Tab")
    expect(focused).to_have_text("Skip to the content")
    press("Enter")
    press("Tab")
    expect(focused).to_have_text("$1,346.21")
    press("Enter")
    expect(focused).to_have_text("Balance of $0.00")
    press("Escape")
    expect(page.locator("#panel")).to_be_hidden()
    expect(focused).to_have_text("$1,346.21")
    for _ in range(3 + page.locator(".contents a").count()):
        press("Tab")
    press("ArrowRight")
    expect(focused).to_contain_text("896 kWh")
    press("Enter")
    expect(focused).to_have_text("Bill of $109.56")
    press("Escape")
    expect(focused).to_contain_text("896 kWh")
    page.wait_for_function("() => document.querySelector('svg').viewBox.baseVal.width > 1000")
    expect(focused).to_contain_text("896 kWh")
    press("/")
    expect(page.get_by_role("searchbox")).to_be_focused()


def test_back_closes_a_derivation_and_a_stale_address_is_harmless(view, household):
    page = view(household, at="account=7&of=0&why=gone&at=nowhere&view=constructor")
    expect(page.locator("h1")).to_have_text("Account household")
    expect(page.locator("#panel")).to_be_hidden()
    july_bill(page).get_by_role("link", name="Why?").click()
    expect(page.locator("#panel h2")).to_have_text("Bill of $95.26")
    page.go_back()
    expect(page.locator("#panel")).to_be_hidden()
    expect(july_bill(page)).to_be_in_viewport()


def test_on_paper_the_controls_go_and_what_is_folded_opens(view, audit_example):
    page = view(*audit_example, at="account=2&of=2&balance=last")
    wrong_bills = page.locator(".correction tbody tr").last
    expect(page.locator("#panel")).to_be_visible()
    expect(wrong_bills).to_be_hidden()
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("nav:visible, button:visible, #panel:visible")).to_have_count(0)
    expect(wrong_bills).to_be_visible()
    expect(page.locator(".caveats")).to_be_visible()
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    expect(wrong_bills).to_be_hidden()


def test_the_print_button_prints_the_derivation_alone(view, household):
    page = view(household, at="of=0&why=household:jul-read:bill")
    page.evaluate("window.print = () => {}; null")
    page.get_by_role("button", name="Print").click()
    page.emulate_media(media="print")
    expect(page.locator("#panel .steps")).to_be_visible()
    expect(page.locator("main")).to_be_hidden()
