"""A worked example, edited and run in Chromium."""

from built import reading
from chromium import wait_until_live
from playwright.sync_api import expect

PAGE = "chapters/03-interior/1-mechanism.html"
expect.set_options(timeout=120_000)


def test_a_reader_runs_edits_stops_and_resets_an_example(browser, address):
    with reading(browser, address, reduced_motion="reduce") as tab:
        asked = []
        tab.on("request", lambda request: asked.append(request.url))
        tab.goto(address + PAGE)
        wait_until_live(tab)
        assert len(tab.workers) == 1 and not [url for url in asked if "codemirror" in url]

        root = tab.locator(".jl-runnable:visible").first
        output, status = root.locator(".jl-output"), root.get_by_role("status")
        printed = output.inner_text().strip()
        root.get_by_role("button", name="Run").click()
        expect(status).to_have_text("Done.")
        assert output.locator(".jl-printout").inner_text().strip() == printed

        def run(code):
            root.get_by_role("textbox").press("ControlOrMeta+a")
            tab.keyboard.insert_text(code)
            tab.keyboard.press("Shift+Enter")

        root.locator(".cell_input pre").click()
        expect(root.get_by_role("textbox")).to_be_focused()
        tab.keyboard.press("ControlOrMeta+End")
        tab.keyboard.type("  # 1/2")
        tab.keyboard.press("ArrowLeft")
        expect(root.get_by_role("textbox")).to_contain_text("# 1/2")
        run("print('<b>', 6 * 7)\nlenght")
        expect(output).to_contain_text("<b> 42")
        expect(output).to_contain_text("Line 2: lenght NameError")

        run("while True: pass")
        expect(status).to_have_text("Running…")
        explorer = tab.locator(".jl-explorer").first
        before = explorer.locator(".jl-output").inner_html()
        explorer.locator("input[type=range]:visible").first.press("End")
        wait_until_live(tab)
        assert explorer.locator(".jl-output").inner_html() != before
        root.get_by_role("button", name="Stop").click()
        expect(root.get_by_role("button", name="Run")).to_be_focused()

        run("import pandas")
        expect(output).to_contain_text("download the chapter's notebook")
        tab.keyboard.press("Tab")
        expect(root.get_by_role("button", name="Run")).to_be_focused()
        root.get_by_role("button", name="Reset").click()
        assert output.inner_text().strip() == printed
        expect(root.get_by_role("textbox")).not_to_contain_text("import pandas")
