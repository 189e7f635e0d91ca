"""What stands in place of the rules for layered walls, in a code that has given them up."""

from normdiff.formula import Operand, Symbol
from normdiff.pack import Case, Check, Reference, Status
from normdiff_codes.snip_masonry import _
from normdiff_codes.subjects.refusals import refused

LAYERED_WALLS = Reference(ru="9.34")
DIAPHRAGMS = Reference(ru="7.29")
FLEXIBLE_TIES = Reference(ru="7.30")
VERTICAL_JOINTS = Reference(ru="9.92")

_REASON = _("the code leaves this to SP 327.1325800, on layered walls")


def elsewhere(check: Check, clause: str, when: Operand = True) -> Case:
    return refused(check, Symbol("?", check.label), clause, Status.NOT_COVERED, _REASON, when)
