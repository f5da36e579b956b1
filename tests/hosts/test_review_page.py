"""The review page, in Chromium."""

import pytest
from playwright.sync_api import expect
from support.histories import backward_read, event, opened, read
from support.postgres import only_sqlite
from support.serving import TOKEN

pytestmark = only_sqlite

# Its cause is not one that the tariff names. Approved, it relieves the whole monthly charge.
RELIEF = [
    opened("shop", name="The bakery"),
    read("shop"),
    event(
        "force_majeure_requested",
        "2025-01-31",
        "relief",
        "shop",
        start="2025-01-01",
        end="2025-01-31",
        cause="other",
    ),
]


@pytest.fixture
def visit(browser):
    """A script's error, a blocked style, or a request to anywhere else fails the test."""
    pages, troubles = [], []

    def open_page(server, width=1200):
        pages.append(page := browser.new_page(viewport={"width": width, "height": 800}))
        page.route("**/*", lambda route: pass_own(route, server))
        page.on("pageerror", troubles.append)
        page.on("console", lambda said: "status of 4" in said.text or troubles.append(said.text))
        page.goto(server.url)
        return page

    def pass_own(route, server):
        if route.request.url.startswith(f"{server.url}/"):
            return route.continue_()
        troubles.append(route.request.url)
        return route.abort()

    yield open_page
    for page in pages:
        page.close()
    assert troubles == []


def last_outcomes(server, account):
    return server.client.get(f"/accounts/{account}/outcomes").json()["outcomes"]


def test_a_review_is_explained_and_approved_by_keyboard_alone(server, visit):
    server.send(*RELIEF)
    page = visit(server)
    for words in (
        "Account shop",
        "The bakery",
        "$59.50",
        "pacificorp-or:I.I",
        "Why it needs a person",
    ):
        expect(page.get_by_role("article")).to_contain_text(words)
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("billing desk\n")  # Enter in the name answers nothing
    page.keyboard.press("Tab")
    page.keyboard.type("The road was closed.")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("$9.50")
    expect(page.get_by_text("No decision is waiting")).to_be_visible()
    (answer,) = (each for each in last_outcomes(server, "shop") if "answers" in each)
    assert answer["result"] == "eligible"
    assert "billing desk" in answer["text"] and "The road was closed." in answer["text"]
    assert server.client.get("/accounts/shop").json()["balance"] == "50.00"


def test_on_a_phone_a_person_signs_in_and_refuses(serve, visit):
    server, name = serve("--no-timers", token=TOKEN), "<img src=x>" + "W" * 80
    server.client.headers["Authorization"] = f"Bearer {TOKEN}"
    server.send(*backward_read(name))
    page = visit(server, width=340)
    for token in ("wrong", TOKEN):
        expect(page.get_by_role("article")).to_have_count(0)
        page.get_by_label("token").fill(token)
        page.get_by_role("button", name="Sign in").click()
    expect(page.get_by_role("heading", name=name)).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 340
    page.get_by_label("Your name").fill("<b>desk</b>")
    refuse = page.get_by_role("button", name="Refuse")
    assert refuse.bounding_box()["height"] >= 44
    refuse.click()
    expect(page.get_by_role("status")).to_contain_text("<b>desk</b> answered")
    assert last_outcomes(server, name)[-1]["result"] == "ineligible"
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_label("token")).to_be_visible()


def test_the_second_of_two_people_is_told_that_it_was_answered(server, visit):
    server.send(*RELIEF)
    pages = [visit(server), visit(server)]
    for page, button in zip(pages, ("Refuse", "Approve"), strict=True):
        page.get_by_label("Your name").fill("desk")
        page.get_by_role("button", name=button).click()
        page.wait_for_selector(".done, .alert")
    expect(pages[1].get_by_role("alert")).to_contain_text("was answered meanwhile")
    assert server.client.get("/accounts/shop").json()["balance"] == "59.50"


def test_many_reviews_come_in_pages(server, visit, run, url):
    run([each for number in range(23) for each in backward_read(f"A{number}")], "--store", url)
    page = visit(server)
    expect(page.get_by_role("article")).to_have_count(20)
    page.get_by_role("link", name="Newer").click()
    expect(page.get_by_role("article")).to_have_count(3)
