"""Moment strength, backbone and hysteresis of reinforced-concrete beam-column joints, in N, mm, MPa and rad."""

from .assessment import Assessment, assess
from .model.errors import JointError
from .model.joint import Joint

__all__ = ["Assessment", "Joint", "JointError", "assess"]
