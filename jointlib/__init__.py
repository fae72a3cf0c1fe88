"""Moment strength, backbone and hysteresis of reinforced-concrete beam-column joints, in N, mm, MPa and rad."""

from . import _forwards
from .assessment import Assessment, assess
from .codes import Check
from .mechanics.hysteresis import Hysteresis
from .mechanics.practical import Backbone
from .mechanics.practical.frame import Subassemblage
from .mechanics.result import Resistance
from .model.errors import JointError
from .model.joint import Joint
from .remedies import Fix, all_fixes, fixes
from .specimens import specimen

__all__ = [
    "Assessment",
    "Backbone",
    "Check",
    "Fix",
    "Hysteresis",
    "Joint",
    "JointError",
    "Resistance",
    "Subassemblage",
    "all_fixes",
    "assess",
    "fixes",
    "specimen",
]

_forwards.install()
