"""The roles in which people sign a result in turn, and their order."""

from collections.abc import Sequence

ROLES = ASSESSOR, REVIEWER, APPROVER = ("assessor", "reviewer", "approver")
# The reviewer is optional.
_NEXT: dict[tuple[str, ...], tuple[str, ...]] = {
    (): (ASSESSOR,),
    (ASSESSOR,): (REVIEWER, APPROVER),
    (ASSESSOR, REVIEWER): (APPROVER,),
}


def next_roles(signed: Sequence[str]) -> tuple[str, ...]:
    """The roles that may sign after these."""
    return _NEXT.get(tuple(signed), ())
