"""A plane frame in an earthquake, with chapter 6's springs at its joints. The model is ours, not the thesis's.

In N, mm, s and rad. It has not been compared with a shaking-table test.
"""

from .damage import Damage
from .history import Part, Response, Snapshot, shake
from .layout import Building, Node, example_building
from .motion import Motion, el_centro
from .newmark import Energy
from .push import Pushover, pushover
from .spectrum import spectral_acceleration
from .vibration import Mode, modes

__all__ = [
    "Building",
    "Damage",
    "Energy",
    "Mode",
    "Motion",
    "Node",
    "Part",
    "Pushover",
    "Response",
    "Snapshot",
    "el_centro",
    "example_building",
    "modes",
    "pushover",
    "shake",
    "spectral_acceleration",
]
