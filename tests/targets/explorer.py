"""Opens the explorer page in Chromium."""

from urllib.parse import urlencode

from tests.support import OUT

PAGE = (OUT / "web" / "index.html").as_uri()


def watched_page(browser):
    """For a fixture. Fails on any console error, and on any request but for a page on the disk."""
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    page, faults = context.new_page(), []
    page.set_default_timeout(10_000)
    page.on("console", lambda message: faults.append(message.text) if message.type == "error" else None)
    page.on("pageerror", lambda error: faults.append(error))

    def check(request):
        is_page = request.is_navigation_request() and request.url.startswith("file:")
        if not (is_page or request.url.startswith("data:")):
            faults.append(request.url)

    page.on("request", check)
    yield page
    context.close()
    assert faults == []


def visit(page, **state):
    """Loads the page only once, and then changes its address, which is much quicker."""
    if not page.url.startswith(PAGE):
        page.goto(f"{PAGE}#q=")
    page.evaluate(
        """(state) => {
            document.activeElement.blur();
            history.replaceState(null, "", `#${state}`);
            dispatchEvent(new HashChangeEvent("hashchange"));
        }""",
        urlencode(state),
    )


def texts(page, selector):
    return page.locator(selector).all_inner_texts()
