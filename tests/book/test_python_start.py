"""How Python starts in a page: from a snapshot when a sound one of this build is kept, and otherwise afresh."""

import pytest
from built import assert_shows, reading
from chromium import wait_until_live

from jointlib.book import runtime
from jointlib.exhibits import find_explorer

PAGE = "chapters/calculator.html"
SHELF = "const shelf = await caches.open((await caches.keys())[0]); const keys = await shelf.keys();"
KEPT = f"""async () => {{
  for (;; await new Promise((later) => setTimeout(later, 20))) {{
    if (!(await caches.keys()).length) continue;
    {SHELF}
    const snapshot = keys.length === 1 && keys[0].url.includes(library) && await shelf.match(keys[0]);
    if (snapshot && (await snapshot.blob()).size > 1e6) return;
  }}
}}"""


def resumes(tab, address):
    """Open the page, see that it works, and say whether it began from a snapshot."""
    tab.goto(address + PAGE)
    wait_until_live(tab)
    root = tab.locator(".jl-explorer").first
    assert root.get_attribute("data-state") == "live"
    assert_shows(root, find_explorer(root.get_attribute("data-explorer")), {})
    return tab.evaluate("jointlib.python().started")["resumed"]


def wait_until_kept(tab):
    """Until the page's own snapshot, whole, is the only one there."""
    tab.evaluate("window.library = document.querySelector('[data-library]').dataset.library")
    tab.wait_for_function(KEPT)


@pytest.fixture(scope="module")
def returning(browser, address):
    """The tab of a reader who has been here before."""
    with reading(browser, address) as tab:
        assert not resumes(tab, address)
        wait_until_kept(tab)
        yield tab


def test_a_later_page_begins_from_the_snapshot(returning, address):
    assert resumes(returning, address)


@pytest.mark.parametrize(
    "spoil",
    [
        "await shelf.put(keys[0], new Response(snapshot.slice(0, 4096)))",
        "await shelf.delete(keys[0]); await shelf.put(keys[0].url.replace(library, 'old.zip'), new Response(snapshot))",
    ],
    ids=["cut short", "of another build"],
)
def test_an_unusable_snapshot_is_replaced(returning, address, spoil):
    wait_until_kept(returning)
    returning.evaluate(f"async () => {{ {SHELF} const snapshot = await (await shelf.match(keys[0])).blob(); {spoil} }}")
    assert not resumes(returning, address)
    wait_until_kept(returning)


def test_a_second_python_can_be_stopped_and_the_first_goes_on(returning):
    outcomes = returning.evaluate("""async () => {
      const link = () => ({ action: "link", explorer: "front.idea", values: {} });
      const other = jointlib.newPython();
      await other.started;
      const asked = [other.ask(link), other.ask(link), jointlib.python().ask(link)];
      other.stop();
      return (await Promise.allSettled(asked)).map(({ status }) => status);
    }""")
    assert outcomes == ["rejected", "rejected", "fulfilled"]


def test_python_starts_where_the_browser_has_no_cache_storage(browser, address, site):
    worker = "delete WorkerGlobalScope.prototype.caches;" + (site / "_static" / "worker.js").read_text("utf-8")
    with reading(browser, address) as tab:
        tab.route("**/worker.js*", lambda route: route.fulfill(body=worker, content_type="text/javascript"))
        assert not resumes(tab, address)
        assert tab.evaluate("caches.keys()") == []


def test_the_library_is_named_by_its_sources_and_its_python(monkeypatch):
    name = runtime.library_name(b"sources")
    assert name != runtime.library_name(b"other sources")
    monkeypatch.setattr(runtime.npm, "PYODIDE", "pyodide@999.0.0")
    assert name != runtime.library_name(b"sources")
