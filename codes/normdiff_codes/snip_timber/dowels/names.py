"""Where a code states each rule for dowel-type joints."""

from typing import NamedTuple


class JointClauses(NamedTuple):
    slip: str
    strength: str
    capacity: str
    angle: str
    splitting: str
    factors: str
    plates: str
    mixed: str
    spacing: str
    splices: str
    penetration: str
    nail_spacing: str
    screw_spacing: str
    nail_bans: str
    nail_withdrawal: str
    pulled_nails: str
    screw_withdrawal: str
    axial_splices: str
    end_grain: str = ""


class JointTables(NamedTuple):
    """``capacity`` has a further file for its item 3, and ``angle`` one for oak."""

    slip: str
    capacity: str
    angle: str
    thin: str
