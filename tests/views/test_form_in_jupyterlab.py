"""The calculator in a real JupyterLab, where the page's own script talks to the kernel."""

from chromium import chromium
from jupyterlab_page import running_notebook
from playwright.sync_api import expect


def test_a_box_a_fix_the_units_and_a_file_work_in_a_notebook():
    cell = "from jointlib.notebook import show\nshow('calculator.joint')"
    with chromium() as browser, running_notebook(browser, cell) as tab:
        form = tab.locator('.jl-worksheet[data-state="live"]')
        form.get_by_role("button", name="Column bars 6-D25").click()
        expect(form.locator(".jl-glance .jl-verdict")).to_contain_text("Joint damaged", timeout=60_000)
        form.locator('[name="units"]').select_option("US")
        expect(form.locator('[name="beam_depth"]')).to_have_value("25.591", timeout=60_000)
        form.locator(".jl-menu summary").click()
        with tab.expect_download() as download:
            form.get_by_role("button", name="Inputs (CSV)").click()
        assert "6-D25,2-D25" in download.value.path().read_text(encoding="utf-8")
        form.locator('[name="fc"]').fill("strong")
        expect(form.locator(".jl-faults")).to_contain_text("Out of date", timeout=60_000)
