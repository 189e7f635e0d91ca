"""Where a load-bearing member must have a solid section."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import Operand
from normdiff.pack import Case, Check
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.limits import only_if
from normdiff_codes.subjects.timber.placement import massive_outdoors, solid_outdoors


def open_section_cases(check: Check, timber: Timber, *, aggressive: bool = False) -> Iterator[Case]:
    """9.54 and 9.55; 6.42 of the Uzbek code, which is for glued members. For an open section."""
    member, modern = timber.member, isinstance(timber, Sp64Timber)
    if modern or member.material == "glulam":
        for case in solid_outdoors(member, "9.55" if modern else "6.42"):
            yield replace(case, check=check)
    if isinstance(timber, Sp64Timber):
        name, notes = timber.service_class
        if aggressive or name == "4b":
            reason = _("in very humid or aggressive air the section must be solid")
            yield only_if(check, False, "9.54", reason, *notes)


def massive_cases(timber: Timber, side: Operand) -> Iterator[Case]:
    """9.55, for sawn timber whose smaller side is ``side``."""
    member, clause = timber.member, timber.cite.outdoors
    if clause and member.material == "solid" and member.climate == "outdoor":
        yield massive_outdoors(side, timber.options.outdoor_thickness, clause)
