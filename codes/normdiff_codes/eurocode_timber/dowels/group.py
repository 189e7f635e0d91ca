"""What many fasteners do to the timber together: row effect, splitting and block shear."""

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    Quantity,
    cos,
    equal,
    first_of,
    lift,
    maximum,
    minimum,
    require,
    sqrt,
    where,
)
from normdiff.pack import Status, assumed
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.eurocode_timber.dowels.fastening import Fastening
from normdiff_codes.eurocode_timber.dowels.johansen import Johansen, Modes
from normdiff_codes.subjects.timber_kinds.ties import SQUARE

_SOFTWOOD = assumed(_("the formula is for softwood, and is used for this timber too"))


def effective_number(fastening: Fastening) -> Expr:
    """Of one row, in the member whose grain lies nearest to the force."""
    geometry, spacing = fastening.geometry, fastening.joint.spacing
    n, d = geometry.per_row, geometry.d
    if spacing is None:
        return n
    angles = [part.angle for part in geometry.parts if part.angle is not None]
    angle = minimum(*angles) if len(angles) == len(geometry.parts) else None

    bolts = minimum(n, n**0.9 * (spacing / (13 * d)) ** 0.25)
    k_ef: Expr = fastening.tables["nail-rows"].interpolate(s.K_EF, "k_ef", spacing / d)
    if not fastening.is_drilled:
        reason = _("nails closer than 7d need pilot holes")
        k_ef = require(spacing >= 7 * d, k_ef, Status.OUT_OF_RANGE, reason)
    nails = n**k_ef
    if angle is not None:
        along = s.N_EFFECTIVE.sub("0").define(bolts, fastening.joint_cite.group)
        bolts = along + (n - along) * angle / (PI / 2)
        # Only the part of the force along the row is set against the reduced number.
        nails = where(angle < SQUARE, minimum(n, nails / cos(angle)), n)
    value = where(n > 1, where(fastening.is_slender, nails, bolts), n)
    return s.N_EFFECTIVE.define(value, fastening.joint_cite.group)


def splitting(fastening: Fastening, width: Expr, h: Operand, h_e: Operand) -> Quantity:
    notes = [_SOFTWOOD] if fastening.wood.family in ("hardwood", "lvl") else []
    value = 14 * width * sqrt(h_e / (1 - h_e / h))
    return s.SPLITTING.define(value, fastening.joint_cite.splitting, *notes)


def block_shear(fastening: Fastening, johansen: Johansen, end: Operand) -> Quantity:
    """The timber inside the outer fasteners tears out towards a loaded end."""
    joint, geometry, wood = fastening.joint, fastening.geometry, fastening.wood
    clause, central = fastening.joint_cite.block_shear, joint.middle == "steel"
    hole = fastening.hole
    across, along = lift(0), end - hole / 2
    if joint.row_spacing is not None:
        across = (geometry.rows - 1) * maximum(joint.row_spacing - hole, 0)
    if joint.spacing is not None:
        along += (geometry.per_row - 1) * (joint.spacing - hole)
    width = s.TENSION_LENGTH.define(across, clause)
    length = s.SHEAR_LENGTH.define(2 * along, clause)
    f, t = (johansen.f_1, johansen.t_1) if central else (johansen.f_2, johansen.t_2)
    hinge = fastening.yield_moment / (f * fastening.d)
    bending = 4 * hinge if fastening.given.plug_depth == "theory" else hinge
    depths = {
        "a": 0.4 * t,
        "b": 1.4 * sqrt(hinge),
        **dict.fromkeys("dg", t * (sqrt(2 + bending / t**2) - 1)),
        **dict.fromkeys("eh", 2 * sqrt(hinge)),
    }

    def sides(modes: Modes) -> Expr:
        """A plug comes out if the fastener bends; it is never stronger than the whole block."""
        least, whole = minimum(*modes.values()), length * t
        plugs = [
            (
                equal(mode, least),
                minimum(length / 2 * (width + 2 * s.BLOCK_DEPTH.define(depths[k], clause)), whole),
            )
            for k, mode in modes.items()
            if k in depths
        ]
        return first_of(*plugs, otherwise=whole)

    if central:
        area = sides(johansen.modes)
    else:
        thin, thick = map(sides, johansen.by_plate)
        area = first_of(
            (~johansen.may_be_thick, thin),
            (johansen.may_be_thin, minimum(thin, thick)),
            otherwise=thick,
        )
    value = maximum(1.5 * width * t * wood["f_t_0"], 0.7 * area * wood["f_v"])
    return s.BLOCK.define(2 * value if central else value, clause)
