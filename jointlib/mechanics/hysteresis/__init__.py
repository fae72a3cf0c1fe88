"""A joint's moment under any history of rotation, and the damping that its loops are worth (thesis 6.6)."""

from .spring import Hysteresis as Hysteresis
