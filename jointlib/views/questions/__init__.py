"""Questions that answer back, described once for the page, Jupyter and a class's problem sets.

A chapter's ``questions.py`` imports all that it needs from here.
"""

from .kinds import Attempt as Attempt
from .kinds import Challenge as Challenge
from .kinds import MultipleChoice as MultipleChoice
from .kinds import Numerical as Numerical
from .kinds import Prediction as Prediction
from .kinds import Slip as Slip
from .kinds import right as right
from .kinds import wrong as wrong
from .setting import Draw as Draw
from .setting import Question as Question
from .setting import question as question
from .setting import require as require
