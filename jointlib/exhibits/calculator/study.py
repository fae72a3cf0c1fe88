"""A joint worked out both ways under the chosen code, and what that comes to."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from jointlib.assessment import Assessment, assess
from jointlib.codes import CODES as REGISTRY
from jointlib.codes import Check
from jointlib.model.joint import Joint
from jointlib.model.notices import Notice
from jointlib.summary import joint_notices, worse_way

CODES = {
    **{code.label: (code.name,) for code in sorted(REGISTRY.values(), key=lambda code: code.by_default)},
    "The thesis's three": tuple(code.name for code in REGISTRY.values() if code.by_default),
}
"""The menu's choices, which links hold, and the library's names for them."""
DIRECTIONS = {"the weaker": None, "positive or opening": 0, "negative or closing": 1}


@dataclass(frozen=True)
class Study:
    """Whatever is worse in either direction is what it reports."""

    ways: tuple[Assessment, ...]

    @property
    def joint(self) -> Joint:
        """The joint that was assessed."""
        return self.ways[0].joint

    @cached_property
    def weaker(self) -> Assessment:
        """The direction with the lower joint ratio."""
        return worse_way(self.ways)

    @property
    def ratio(self) -> float:
        """That ratio."""
        return self.weaker.joint_ratio

    def chosen(self, direction: str) -> Assessment:
        """By a key of ``DIRECTIONS``."""
        index = DIRECTIONS[direction]
        return self.weaker if index is None else self.ways[index]

    @cached_property
    def checks(self) -> dict[Check, Assessment]:
        """Each check at its worst, and the direction in which that is."""
        worst: dict[tuple[str, str], tuple[Check, Assessment]] = {}
        for way in sorted(self.ways, key=lambda way: way is not self.weaker):
            for check in way.checks:
                known = worst.get((check.code, check.name))
                if known is None or severity(check) > severity(known[0]):
                    worst[check.code, check.name] = check, way
        codes = list(dict.fromkeys(code for code, _ in worst))
        return dict(sorted(worst.values(), key=lambda pair: codes.index(pair[0].code)))

    def with_status(self, status: str) -> list[Check]:
        """The checks that pass, fail or were not made."""
        return [check for check in self.checks if check.status == status]

    @cached_property
    def cautions(self) -> list[Notice]:
        """All that bears on the strength or the verdict: doubts first, and of those the weaker direction's."""
        ways = sorted(self.ways, key=lambda way: way is not self.weaker)
        return [notice for notice in joint_notices(ways) if notice.level != "note"]

    @property
    def doubts(self) -> list[Notice]:
        """Why the verdict is not certain."""
        return [notice for notice in self.cautions if notice.level == "doubt"]


def severity(check: Check) -> tuple[int, float]:
    """A failure is worse than a check not made, and that than a pass."""
    ratio = float("inf") if check.ratio is None else round(check.ratio, 9)
    return ("passes", "not checked", "fails").index(check.status), ratio


def assessed(joint: Joint, code: str) -> Study:
    """``code`` is a key of ``CODES``."""
    return Study(tuple(assess(joint, way, codes=CODES[code]) for way in joint.directions))


study = lru_cache(maxsize=4)(assessed)
