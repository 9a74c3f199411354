"""The explorer page, in Chromium."""

import json
from pathlib import Path

import pytest

from tests.support import OUT, WORKED, limits_of

PAGE = (OUT / "web" / "index.html").as_uri()


@pytest.fixture
def page(browser):
    """Fails the test on any console error or any request but for the page itself."""
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    page, faults = context.new_page(), []
    page.set_default_timeout(10_000)
    page.on("console", lambda message: faults.append(message.text) if message.type == "error" else None)
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request",
        lambda request: None if request.url.startswith((PAGE, "data:")) else faults.append(request.url),
    )
    yield page
    context.close()
    assert faults == []


def test_limits_appear_as_you_type(page):
    page.goto(PAGE)
    page.keyboard.type("tr 40 x 7 - 7e")
    assert page.inner_text("#canonical") == "Tr40x7-7e"
    assert page.locator("#sides .limit").all_inner_texts() == [
        f"{um / 1000:.3f}" for um in WORKED["Tr40x7-7e"]
    ]
    assert "ISO 2903:2016 Table 6" in page.inner_text("#details")
    assert "⌀36.375" in page.text_content("#profile")
    assert "−480" in page.text_content("#zones")


def test_an_error_says_what_exists_and_extrapolation_gets_past_it(page):
    page.goto(PAGE)
    page.fill("#designation", "M42x0.75-6g")
    assert "Tabulated pitches: 1, 1.5" in page.inner_text("#error")
    assert page.is_hidden("#result")
    page.check("#extrapolate")
    assert page.is_hidden("#error")
    assert "Extrapolated" in page.inner_text("#canonical")


def test_picking_a_size_and_a_class(page):
    page.goto(PAGE)
    page.select_option("#size", "M20x2")
    page.select_option("#external", "5g6g")
    page.select_option("#internal", "")
    assert page.input_value("#designation") == "M20x2-5g6g"
    page.select_option("#size", "S40x7")
    assert page.inner_text("#canonical") == "S40x7-7H/7e"


def test_a_shared_address(page):
    page.goto(PAGE)
    page.fill("#designation", "M20 × 2 – 6H/5g6g")
    page.click("nav >> text=Tables")
    page.click("nav >> text=Limits")
    address = page.url
    page.goto("about:blank")
    page.goto(address)
    assert page.inner_text("#canonical") == "M20x2-6H/5g6g"


@pytest.mark.parametrize(("prefix", "shown_in"), [("", "#error"), ("M10 ", "#notes")])
def test_markup_stays_text(page, prefix, shown_in):
    markup = "<img src=nowhere onerror=alert()><b>bold</b>"
    page.goto(PAGE)
    page.fill("#designation", prefix + markup)
    page.reload()
    assert markup in page.inner_text(shown_in)
    assert page.locator("#limits-view img, #limits-view b").count() == 0


def test_the_discrepancy_view_leads_to_the_marked_cell(page):
    page.goto(f"{PAGE}#view=discrepancies")
    page.select_option("#kind", "conflict")
    page.fill("#filter", "2903 es_e")
    assert page.locator("#discrepancies tbody tr").count() == 1
    page.click("#discrepancies a")
    assert page.inner_text("#table-cells .conflict") == "(-170) -160"
    page.focus("#table-cells .conflict button")
    assert "DIN 513-3:2020 Table 2 gives -170" in page.inner_text("#cell-detail")


def test_every_table_opens(page, spec):
    page.goto(f"{PAGE}#view=tables")
    for name, table in spec.tables.items():
        page.select_option("#table", name)
        assert page.locator("#table-cells tbody tr").count() == len(table.rows)


def test_copy_and_download(page):
    page.goto(f"{PAGE}#q=M10-6g")
    page.click("#copy")
    page.wait_for_selector("text=Copied")
    assert "Pitch\t9.026\t8.862\t8.994\t0.132" in page.evaluate("navigator.clipboard.readText()")
    with page.expect_download() as download:
        page.click("#download")
    assert limits_of(json.loads(Path(download.value.path()).read_text())) == WORKED["M10x1.5-6g"]


@pytest.mark.parametrize(
    "state", ["q=M300x8", "q=Tr300x132P44-L-LH", "q=S640x44", "view=tables", "view=discrepancies"]
)
def test_nothing_overflows_a_phone(page, state):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"{PAGE}#{state}")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_dark_mode_but_not_on_paper(page):
    page.goto(PAGE)
    backgrounds = []
    for media in ("screen", "print"):
        page.emulate_media(media=media, color_scheme="dark")
        backgrounds.append(page.evaluate("getComputedStyle(document.body).backgroundColor"))
    assert backgrounds == ["rgb(17, 22, 27)", "rgb(255, 255, 255)"]
    assert page.is_hidden("#query")
