"""What the kinds of member with no ``self_weight`` field take for granted."""

from normdiff.pack import assumption
from normdiff_codes.subjects import _

WEIGHT_IN_LOADS = assumption(_("the member's own weight is not added: it must be in the loads"))
