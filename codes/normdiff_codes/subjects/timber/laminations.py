"""What a kind of member needs for the limit on the thickness of laminations."""

from typing import Annotated

from normdiff.pack import Check, Switch
from normdiff_codes.subjects import _

LAMINATIONS = Check("laminations", _("laminations"), detailing=True)

ReliefGrooves = Annotated[bool, Switch(_("the laminations have relief grooves"))]
