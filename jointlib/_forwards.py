"""The module names that downloaded notebooks import, forwarded to where the code now lives.

Nothing is loaded until such a name is imported. The package itself never uses them.
"""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType


def _alike(former: str, home: str, names: str) -> dict[str, tuple[str, ...]]:
    """Modules that all moved in the same way. Each of the names takes the place of ``{}``."""
    return {former.format(name): (home.format(name),) for name in names.split()}


HOMES: dict[str, tuple[str, ...]] = {
    **_alike(
        "explorers.{}",
        "exhibits.{}.explorers",
        "aspect_ratio calculator codes database exterior front hoops interior introduction knee specimens "
        "steel_reinforced summary",
    ),
    **_alike("figures.{}", "exhibits.{}.figures", "codes database exterior knee specimens summary"),
    **_alike("pictures.{}", "exhibits.{}.drawings", "aspect_ratio exterior hoops knee steel_reinforced"),
    **_alike(
        "pictures.{}",
        "views.{}",
        "canvas chart chart_layout check_bars joint_drawing panels picture section_drawing sketch svg",
    ),
    **_alike("explorers.sheet.{}", "sheet.{}", "backbone codes exterior interior knee members"),
    "explorers": ("exhibits",),
    "figures": ("exhibits",),
    "pictures": (),
    "explorers.backbone": ("exhibits.hysteresis.backbone.explorers",),
    "explorers.backbone_tests": ("exhibits.hysteresis.backbone.evidence_explorers",),
    "explorers.base": ("views.explorer",),
    "explorers.calculator_form": ("exhibits.calculator.form",),
    "explorers.common": ("exhibits.common.specimen_sliders", "exhibits.common.verdict"),
    "explorers.downloads": ("views.downloads",),
    "explorers.exterior_design": ("exhibits.exterior.design_explorers",),
    "explorers.knee_sliders": ("exhibits.knee.sliders",),
    "explorers.links": ("views.links",),
    "explorers.loops": ("exhibits.hysteresis.loops.explorers",),
    "explorers.primer": ("exhibits.primer.explorers", "exhibits.common.joints"),
    "explorers.sheet": ("sheet",),
    "explorers.sheet.steps": ("working.steps",),
    "figures.backbone": ("exhibits.hysteresis.backbone.figures",),
    "figures.backbone_evidence": ("exhibits.hysteresis.backbone.evidence", "accuracy.backbone"),
    "figures.backbone_trends": ("exhibits.hysteresis.backbone.trends",),
    "figures.base": ("views.figure",),
    "figures.database_tables": ("exhibits.database.tables", "accuracy.database"),
    "figures.exterior_map": ("exhibits.exterior.failure_map",),
    "figures.gallery": ("exhibits.gallery.cards",),
    "figures.interior": ("exhibits.interior.figures", "exhibits.common.joints"),
    "figures.introduction": ("exhibits.introduction.figures", "accuracy.outcomes"),
    "figures.loops": ("exhibits.hysteresis.loops.figures",),
    "figures.numbers": ("views.numbers",),
    "figures.specimens_accuracy": ("exhibits.specimens.accuracy", "accuracy"),
    "figures.specimens_check": ("exhibits.specimens.checking", "accuracy.printed"),
    "figures.specimens_drawing": ("exhibits.specimens.drawings",),
    "figures.specimens_tables": ("exhibits.specimens.tables",),
    "figures.studies": ("exhibits.common.studies",),
    "files.columns": ("reading.columns",),
    "files.shake_report": ("reports.shake_report",),
    "files.units": ("reading.units",),
    "markup": ("views.markup",),
    "pictures.backbone_sketches": ("exhibits.hysteresis.backbone.sketches",),
    "pictures.backbone_state": ("exhibits.hysteresis.backbone.state_drawing",),
    "pictures.frames": ("exhibits.primer.drawings",),
    "pictures.interior_blocks": ("exhibits.interior.blocks",),
    "pictures.interior_symbols": ("exhibits.interior.symbols",),
    "pictures.knee_blocks": ("exhibits.knee.blocks",),
    "pictures.loops_joint": ("exhibits.hysteresis.loops.drawings",),
    "pictures.shear_models": ("exhibits.codes.drawings",),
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
