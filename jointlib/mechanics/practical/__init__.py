"""The practical formulas of thesis chapter 6: a joint's moment-rotation backbone and its reinforcement limits."""

from .curve import Backbone as Backbone
from .curve import BackbonePoint as BackbonePoint
from .curve import backbone as backbone
