"""Appendix К, which the Russian and the Kyrgyz code share: a pair of toothed metal plates."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    lift,
    maximum,
    minimum,
    refuse,
    require,
    where,
)
from normdiff.pack import Case, Check, Status, assumed, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.details.exposure import massive_cases
from normdiff_codes.snip_timber.details.laminations import chosen_class
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.symbols import HOTTEST
from normdiff_codes.snip_timber.tie import tie_case
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.snip_timber.truss import LEAST_AREA, net_section
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import SHEAR, TENSION
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import INTERACTION
from normdiff_codes.subjects.timber.softwood import is_softwood
from normdiff_codes.subjects.timber_kinds.toothed_plate.forces import (
    PlateForces,
    forces_in,
    plate_forces,
)
from normdiff_codes.subjects.timber_kinds.toothed_plate.member import (
    ANCHORAGE,
    BOARD,
    SPAN_TO_DEPTH,
    TRUSS_DEPTH,
    ToothedPlate,
)

AREA = Symbol("F", _("area of one plate that counts"), "mm²", Cause.SECTION)
CAPACITY = Symbol("T", _("capacity of the pair of plates"), "kN")
STIFFNESS = Symbol("K", _("stiffness of the joint"), "kN/mm")
SLIP = Symbol("δ", _("slip at full capacity"), "mm", Cause.STIFFNESS)

_AS_GIVEN = assumption(
    _("the maker's values take no factor: they must allow for the timber, angles and service")
)
_NO_WEAKENING = assumption(_("the teeth do not count as weakening the board"), "К.3")
_LISTED = assumed(
    _("9.35 lists this board for toothed plates, so it is not held to the 50 cm² of 9.12")
)
_LOW_CLASS = assumption(
    _("the building is of functional class 2 or 3: see functional_class"), "9.35"
)


def toothed_plate_cases(
    joint: ToothedPlate, code: type[Timber], options: SnipOptions
) -> Iterator[Case | Quantity]:
    anchorage, board, loads = _anchorage(joint), joint.board(), LoadSet(joint.loads)
    board = board._replace(net_area=board.net_area.noting(_NO_WEAKENING))
    timber = code(board.piece, options)
    reason = _("clause 9.35 allows toothed plates only in functional classes 2 and 3")
    name = chosen_class(timber)
    allowed = name not in ("1а", "1б")
    anchorage = require(allowed, anchorage, Status.NOT_PERMITTED, reason)
    if name is None:
        anchorage = anchorage.noting(_LOW_CLASS)

    def pull(combination: Combination) -> Expr | None:
        return forces_in(loads, combination).net_tension()

    for forces in plate_forces(joint, timber.loads):
        combination = forces.combination
        for check, demand, capacity in _strength(joint, forces, anchorage):
            yield Case(check, demand, capacity, combination.name, (demand > 0) & combination.when)
        if forces.pull is not None:
            yield tie_case(timber, board, combination, pull, BOARD)
    yield from _limits(joint)
    yield _least_section(joint, net_section(timber, board.net_area, board.net_area))
    yield from massive_cases(timber, minimum(joint.b, joint.h))
    yield STIFFNESS.define(anchorage / SLIP.define(1.5, "К.2"), "К.2")


def _least_section(joint: ToothedPlate, general: Case) -> Case:
    """9.35 lists boards from 40 × 100, and governs 9.12 in these trusses."""
    listed = (lift(joint.b) >= 40) & (joint.h >= 100) & (general.demand > general.capacity)
    least = where(listed, lift(40 * 100).noting(_LISTED), general.demand.value)
    return replace(general, demand=LEAST_AREA.define(least, "9.12"))


def _anchorage(joint: ToothedPlate) -> Expr:
    area = AREA.define(maximum(joint.plate_area - 10 * joint.joint_line, 0), "К.5")
    capacity: Expr = CAPACITY.define(2 * joint.anchorage_strength * area, "К.5", _AS_GIVEN)
    if joint.temperature is not None:
        reason = _(
            "clause {clause} allows this member no more than {limit} °C", clause="4.5", limit=50
        )
        allowed = joint.temperature <= HOTTEST.define(50, "4.5")
        capacity = require(allowed, capacity, Status.NOT_PERMITTED, reason)
    reason = _("clause 9.35 allows toothed plates in softwood only")
    return require(is_softwood(joint), capacity, Status.NOT_PERMITTED, reason)


def _strength(
    joint: ToothedPlate, forces: PlateForces, anchorage: Expr
) -> Iterator[tuple[Check, Quantity, Operand]]:
    yield ANCHORAGE, forces.on_anchorage("К.5"), anchorage

    pull, shear = forces.net_tension(), forces.shear
    steel = []
    if pull is not None and joint.tensile_strength is not None and joint.plate_width is not None:
        demand = TENSION.sub("d").define(pull, "К.6")
        capacity = CAPACITY.sub("p").define(2 * joint.tensile_strength * joint.plate_width, "К.6")
        steel.append((checks.TENSION, demand, capacity))
    if shear is not None and joint.shear_strength is not None and joint.shear_length is not None:
        capacity = CAPACITY.sub("cp").define(2 * joint.shear_strength * joint.shear_length, "К.7")
        steel.append((checks.SHEAR, SHEAR.sub("d").define(abs(shear), "К.7"), capacity))
    yield from steel
    if len(steel) == 2:
        first, second = ((demand / capacity) ** 2 for _check, demand, capacity in steel)
        yield checks.COMBINED, INTERACTION.define(first + second, "К.8"), 1


def _limits(joint: ToothedPlate) -> Iterator[Case]:
    for size, least, most, clause in (
        (joint.b, 40, 70, "9.35"),
        (joint.h, 100, 200, "9.35"),
        (joint.plate_thickness, 1, 2, "К.4"),
        (joint.tooth_length, None, 12 * joint.plate_thickness, "К.4"),
    ):
        given = limited(size, clause)
        limit = replace(given.symbol, label=_("limit"), cause=Cause.LIMIT)
        yield Case(DETAILING, given, limit.sub("max").define(most, clause))
        if least is not None:
            yield Case(DETAILING, limit.sub("min").define(least, clause), size)
    if joint.slip_analysed:
        return
    ratio = joint.span_to_depth
    if ratio is None:
        ratio = refuse(Status.NOT_CHECKED, _("give span_to_depth or slip_analysed"))
    note = assumption(_("a shallower truss needs an analysis with slip: see slip_analysed"))
    yield Case(TRUSS_DEPTH, SPAN_TO_DEPTH.define(ratio, "К.2", note), 5)
