"""The spandrels of a cross wall: their forces, their strength and their ends (9.18, 9.19)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, lift
from normdiff.pack import Case, formula
from normdiff_codes.loads.combinations import MARKS
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.principal_tension import unevenness
from normdiff_codes.snip_masonry.supports import embedded_beam
from normdiff_codes.subjects.masonry.forces import MOMENT, RESISTANCE
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry_kinds.embedded_beam.member import (
    BeamLoad,
    BeamLoads,
    EmbeddedBeam,
)
from normdiff_codes.subjects.masonry_kinds.shear_wall import ShearWall

VERTICAL_SHEAR = Symbol("T", _("vertical shear force in one storey"), "kN", Cause.LOADS)
_LENGTH = Symbol("l", _("length of the wall between the axes of its flanges"), "mm", Cause.SECTION)
_T_R = Symbol("T_R", RESISTANCE, "kN")


@formula(VERTICAL_SHEAR, "Q H ν l", all="9.18: (9.8)")
def spandrel_force(shear: Operand, storey: Operand, nu: Expr, length: Expr) -> Expr:
    return shear * storey * nu / length


@formula(_T_R, "R_tw A", all="9.19: (9.9)")
def spandrel_shear_capacity(strength: Expr, area: Expr) -> Expr:
    return 2 * strength * area / 3


@formula(_T_R, "R_tb A h l", all="9.19: (9.10)")
def spandrel_bending_capacity(strength: Expr, area: Expr, depth: Expr, span: Operand) -> Expr:
    return strength * area * depth / (3 * span)


@formula(MOMENT, "T l", all="9.19: (9.11)")
def spandrel_moment(force: Expr, span: Operand) -> Expr:
    return force * span / 2


def length_in_plan(wall: ShearWall) -> Expr:
    thickness = wall.flange_thickness
    if thickness is None:
        return lift(wall.b)
    halves = thickness if wall.flange_count == 2 else thickness / 2
    return _LENGTH.define(wall.b - halves, "9.16")


def force_in(wall: ShearWall, shear: Operand, mark: str | None = None) -> Quantity:
    nu = unevenness(wall.flange_count)
    return spandrel_force.named(mark)(shear, wall.length, nu, length_in_plan(wall))


def ends(wall: ShearWall, options: embedded_beam.EmbeddedOptions) -> Iterator[Case]:
    """Those of a reinforced spandrel are built in as a cantilever's is (9.52)."""
    if wall.bearing_depth is None or wall.spandrel_span is None:
        return
    loads = {}
    for kind, load in wall.loads.given().items():
        if "shear" in load:
            force = force_in(wall, load["shear"], MARKS[kind])
            loads[kind.replace("-", "_")] = BeamLoad.model_construct(
                None, shear=force, moment=spandrel_moment.expression(force, wall.spandrel_span)
            )
    names = ("h", "bearing_length", "bearing_depth", "load_basis")
    beam = wall.recast(
        EmbeddedBeam,
        Laid,
        supports="cantilever",
        bearing_layout="corner",
        loads=BeamLoads.model_construct(None, **loads),
        **{name: getattr(wall, name) for name in names},
    )
    yield from (each for each in embedded_beam.cases(beam, options) if isinstance(each, Case))
