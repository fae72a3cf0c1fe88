"""Every reason to doubt what a frame does: where its table does not fit, and what ``assess`` says of its joints."""

from collections.abc import Callable, Iterator

from ..mechanics.doubts import TEE
from ..mechanics.practical.curve import REMEDIES
from ..mechanics.remarks import CLOSING_ANCHORAGE
from ..model.notices import Kind, Notice, merged
from ..model.ranges import UNTESTED
from ..model.states import PROTECTED_FROM
from .fishbone import Joints
from .fit import misfits
from .layout import Building, Node
from .parts import parts_of

JOINT_DOUBT = Kind("joint-in-doubt", "doubt", "{joints}: {notice}")
JOINT_CAUTION = Kind("joint-caution", "caution", "{joints}: {notice}")
SPARED = Kind("roof-joint-spared", "caution", "{joints} (too far from the joint's strength to matter here): {notice}")
HIDDEN = Kind(
    "weak-joint-made-rigid",
    "doubt",
    "The joint is weaker than its members, which a frame with rigid joints cannot show.",
)
WORST_BRACKET = Kind(
    "spring-of-worst-bracket",
    "caution",
    "The thesis has no rule for the joint as it is built, so its spring is that of its worst bracket. The real joint "
    "may be stronger, and pass more to its members.",
    "Shake the frame with rigid joints too.",
)
_MILD_REMEDIES = {notice.kind for name, notice in REMEDIES.items() if name != "crushing before yield"}
_OF_ANY_ROOF = (TEE, CLOSING_ANCHORAGE, UNTESTED)


def frame_cautions(
    building: Building, joints: Joints, reached: Callable[[Node], float] | None = None
) -> tuple[Notice, ...]:
    """Each once, after the joints that it is about; the doubts first.

    ``reached`` gives the greatest moment that a node carried, N·mm. Without it, that is its members' strength.
    """
    names: dict[tuple[Kind, Notice], dict[str, None]] = {}
    for node in building.nodes:
        for said in _of_a_joint(building, node, joints, reached):
            names.setdefault(said, {})[node.name] = None
    found = [kind(joints=", ".join(them), notice=notice) for (kind, notice), them in names.items()]
    return (*misfits(building), *sorted(found, key=lambda notice: notice.level != "doubt"))


def _of_a_joint(
    building: Building, node: Node, joints: Joints, reached: Callable[[Node], float] | None
) -> Iterator[tuple[Kind, Notice]]:
    """Hinging joints also bring what is doubtful in their backbones. Rigid ones may hide a joint that governs.

    Every tee and knee is in doubt, so no frame with a roof could be certain. Those doubts are only cautions while the
    joint keeps the margin of a protected one; and so are all its others, while it does not even crack. This is ours.
    """
    results = parts_of(building, node).results
    notices = [notice for result in results for notice in result.notices if notice.level != "note"]
    if joints == "hinging":
        notices += [note for result in results for note in result.backbone.warnings if note.kind not in _MILD_REMEDIES]
        notices += [WORST_BRACKET() for result in results if result.brackets[1:]]
    elif any(result.governs == "joint" for result in results):
        notices.append(HIDDEN())
    far = whole = False
    if node.joint.columns == 1:
        moment = reached(node) if reached else max(result.member_moment for result in results)
        far = all(PROTECTED_FROM * moment < result.joint_ratio * result.member_moment for result in results)
        whole = far and all((crack := result.backbone.cracking) and moment < crack.moment for result in results)
    for notice in merged(notices):
        spared = whole or (far and notice.kind in _OF_ANY_ROOF)
        yield JOINT_CAUTION if notice.level != "doubt" else SPARED if spared else JOINT_DOUBT, notice
