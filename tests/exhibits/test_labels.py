"""No label overlaps another or leaves its picture, as Chromium sets them."""

import pytest
from chromium import chromium
from labels import explorer_faults, label_faults

from jointlib.exhibits import every_explorer, every_figure
from jointlib.views.picture import Picture, Text


@pytest.fixture(scope="module")
def tab():
    with chromium() as browser:
        yield browser.new_page()


def test_the_check_sees_an_overlap_and_a_clipped_label(tab):
    texts = (Text((100, 20), "one"), Text((110, 26), "two"), Text((100, 40), "clear"), Text((355, 20), "three"))
    faults = label_faults(tab, {"sample": [Picture(60, "Words.", texts)]})
    assert faults == ['sample: "one" overlaps "two"', 'sample: "three" is clipped']


@pytest.mark.parametrize("explorer", every_explorer(), ids=lambda explorer: explorer.id)
def test_an_explorers_labels_are_clear_at_its_default_and_its_sliders_ends(tab, explorer):
    assert explorer_faults(tab, explorer) == []


def test_every_figures_labels_are_clear(tab):
    assert label_faults(tab, {figure.number: figure.panels() for figure in every_figure() if figure.panels}) == []
