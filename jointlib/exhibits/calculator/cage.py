"""The reader's own cage. It is imported and worked out only once it is shown, so that typing is no slower."""

from jointlib.model.errors import OutsideTheory
from jointlib.model.joint import Joint
from jointlib.model.notices import Voice, say
from jointlib.model.units import Units
from jointlib.views.form import Act, Rows
from jointlib.views.panels import Note, Panel

from .boxes import NAMES


def cage_panels(joint: Joint, units: Units, *, shown: bool) -> list[Panel]:
    """A button; and under it, once it is pressed, the solid and where its bars do not fit."""
    act = Act("Hide the cage", "cage:hidden") if shown else Act("Show the cage", "cage:shown")
    button, voice = Rows((), [(act, "Your bars in three dimensions, and whether they fit.")]), Voice(units, NAMES)
    if not shown:
        return [button]
    from jointlib.exhibits.cage.solids import cage_of, cage_solid, fit_notes

    try:
        return [button, cage_solid(cage_of(joint), "calculator"), *fit_notes(cage_of(joint), voice)]
    except OutsideTheory as error:
        return [button, Note(say(error.rule, voice), "warning")]
