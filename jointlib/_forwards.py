"""The module names that downloaded notebooks import, forwarded to where the code now lives.

Nothing is loaded until such a name is imported. The package itself never uses them.
"""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

HOMES: dict[str, tuple[str, ...]] = {
    "explorers": ("exhibits",),
    "figures": ("exhibits",),
    "pictures": (),
    "explorers.aspect_ratio": ("exhibits.aspect_ratio.explorers",),
    "explorers.backbone": ("exhibits.hysteresis.backbone.explorers",),
    "explorers.backbone_tests": ("exhibits.hysteresis.backbone.evidence_explorers",),
    "explorers.base": ("views.explorer",),
    "explorers.calculator": ("exhibits.calculator.explorers",),
    "explorers.calculator_form": ("exhibits.calculator.form",),
    "explorers.codes": ("exhibits.codes.explorers",),
    "explorers.common": ("exhibits.common.specimen_sliders", "exhibits.common.verdict"),
    "explorers.database": ("exhibits.database.explorers",),
    "explorers.downloads": ("views.downloads",),
    "explorers.exterior": ("exhibits.exterior.explorers",),
    "explorers.exterior_design": ("exhibits.exterior.design_explorers",),
    "explorers.front": ("exhibits.front.explorers",),
    "explorers.hoops": ("exhibits.hoops.explorers",),
    "explorers.interior": ("exhibits.interior.explorers",),
    "explorers.introduction": ("exhibits.introduction.explorers",),
    "explorers.knee": ("exhibits.knee.explorers",),
    "explorers.knee_sliders": ("exhibits.knee.sliders",),
    "explorers.links": ("views.links",),
    "explorers.loops": ("exhibits.hysteresis.loops.explorers",),
    "explorers.primer": ("exhibits.primer.explorers", "exhibits.common.joints"),
    "explorers.sheet": ("sheet",),
    "explorers.sheet.backbone": ("sheet.backbone",),
    "explorers.sheet.codes": ("sheet.codes",),
    "explorers.sheet.exterior": ("sheet.exterior",),
    "explorers.sheet.interior": ("sheet.interior",),
    "explorers.sheet.knee": ("sheet.knee",),
    "explorers.sheet.members": ("sheet.members",),
    "explorers.sheet.steps": ("working.steps",),
    "explorers.specimens": ("exhibits.specimens.explorers",),
    "explorers.steel_reinforced": ("exhibits.steel_reinforced.explorers",),
    "explorers.summary": ("exhibits.summary.explorers",),
    "figures.backbone": ("exhibits.hysteresis.backbone.figures",),
    "figures.backbone_evidence": ("exhibits.hysteresis.backbone.evidence", "accuracy.backbone"),
    "figures.backbone_trends": ("exhibits.hysteresis.backbone.trends",),
    "figures.base": ("views.figure",),
    "figures.codes": ("exhibits.codes.figures",),
    "figures.database": ("exhibits.database.figures",),
    "figures.database_tables": ("exhibits.database.tables", "accuracy.database"),
    "figures.exterior": ("exhibits.exterior.figures",),
    "figures.exterior_map": ("exhibits.exterior.failure_map",),
    "figures.gallery": ("exhibits.gallery.cards",),
    "figures.interior": ("exhibits.interior.figures", "exhibits.common.joints"),
    "figures.introduction": ("exhibits.introduction.figures", "accuracy.outcomes"),
    "figures.knee": ("exhibits.knee.figures",),
    "figures.loops": ("exhibits.hysteresis.loops.figures",),
    "figures.numbers": ("views.numbers",),
    "figures.specimens": ("exhibits.specimens.figures",),
    "figures.specimens_accuracy": ("exhibits.specimens.accuracy", "accuracy"),
    "figures.specimens_check": ("exhibits.specimens.checking", "accuracy.printed"),
    "figures.specimens_drawing": ("exhibits.specimens.drawings",),
    "figures.specimens_tables": ("exhibits.specimens.tables",),
    "figures.studies": ("exhibits.common.studies",),
    "figures.summary": ("exhibits.summary.figures",),
    "files.columns": ("reading.columns",),
    "files.shake_report": ("reports.shake_report",),
    "files.units": ("reading.units",),
    "markup": ("views.markup",),
    "pictures.aspect_ratio": ("exhibits.aspect_ratio.drawings",),
    "pictures.backbone_sketches": ("exhibits.hysteresis.backbone.sketches",),
    "pictures.backbone_state": ("exhibits.hysteresis.backbone.state_drawing",),
    "pictures.canvas": ("views.canvas",),
    "pictures.chart": ("views.chart",),
    "pictures.chart_layout": ("views.chart_layout",),
    "pictures.check_bars": ("views.check_bars",),
    "pictures.exterior": ("exhibits.exterior.drawings",),
    "pictures.frames": ("exhibits.primer.drawings",),
    "pictures.hoops": ("exhibits.hoops.drawings",),
    "pictures.interior_blocks": ("exhibits.interior.blocks",),
    "pictures.interior_symbols": ("exhibits.interior.symbols",),
    "pictures.joint_drawing": ("views.joint_drawing",),
    "pictures.knee": ("exhibits.knee.drawings",),
    "pictures.knee_blocks": ("exhibits.knee.blocks",),
    "pictures.loops_joint": ("exhibits.hysteresis.loops.drawings",),
    "pictures.panels": ("views.panels",),
    "pictures.picture": ("views.picture",),
    "pictures.section_drawing": ("views.section_drawing",),
    "pictures.shear_models": ("exhibits.codes.drawings",),
    "pictures.sketch": ("views.sketch",),
    "pictures.steel_reinforced": ("exhibits.steel_reinforced.drawings",),
    "pictures.svg": ("views.svg",),
    "widgets": ("views.widgets",),
}
"""For each former module, the modules that hold its names."""

_RENAMED = {("explorers", "find"): "find_explorer", ("figures", "find"): "find_figure"}


class _Forwarder:
    """A finder and loader, in the sense of ``importlib``, for the modules of ``HOMES``."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _, former = name.partition(".")
        if package != __package__ or former not in HOMES:
            return None
        return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]  # importlib.abc is slow to import

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        former = module.__name__.partition(".")[2]
        for home in reversed(HOMES[former]):
            names = vars(importlib.import_module(f"{__package__}.{home}"))
            vars(module).update({name: thing for name, thing in names.items() if not name.startswith("__")})
        for (place, old), new in _RENAMED.items():
            if place == former:
                setattr(module, old, getattr(module, new))


def install() -> None:
    """Go first, so that a folder left behind by an upgrade does not stand in for a former package."""
    sys.meta_path.insert(0, _Forwarder())
