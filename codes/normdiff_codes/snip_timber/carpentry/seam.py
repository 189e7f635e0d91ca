"""A seam joined by plate dowels."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Symbol, refuse
from normdiff.pack import Case, Status
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.adjustment import Adjustment
from normdiff_codes.snip_timber.carpentry.plate_dowel import (
    plate_dowel_capacity,
    plate_spacing_case,
)
from normdiff_codes.snip_timber.details.bolts import bolt_cases
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber.softwood import CONIFERS
from normdiff_codes.subjects.timber_kinds.plate_dowels import PlateDowels
from normdiff_codes.subjects.timber_kinds.plate_dowels.member import DOWEL, SEAM_FORCE
from normdiff_codes.subjects.timber_kinds.tie_bolts import TieBolts

ON_ONE = Symbol("N_1", _("force on one plate dowel"), "kN")
MOST_TIMBERS = Symbol("n_max", _("greatest number of timbers"), cause=Cause.LIMIT)

USE = values("carpentry.plate_dowel_use")


class _BySpecies(Adjustment):
    """No grade or class enters the capacity, which goes by the species alone."""

    def is_hardwood(self, member: TimberMember) -> bool:
        return member.species not in CONIFERS


def seam_cases(seam: PlateDowels, plain: Timber) -> Iterator[Case]:
    timber = plain.adjusted(_BySpecies())
    loads, blind = LoadSet(seam.loads), seam.plates == "blind"

    def force_in(combination: Combination) -> Expr | None:
        return loads.factored(combination, "force")

    for combination in loads.combinations(timber.loads, seam.load_basis):
        if (force := force_in(combination)) is not None:
            duration = duration_of(timber, combination, force_in)
            capacity = plate_dowel_capacity(timber, seam.b, duration, blind=blind)
            each = abs(SEAM_FORCE.sub("d").define(force)) / seam.dowels
            demand = ON_ONE.define(each, capacity.clause)
            yield Case(DOWEL, demand, capacity, combination.name, combination.when)
    most: Expr = MOST_TIMBERS.define(USE.most_timbers, USE.clause)
    if seam.spliced:
        most = refuse(Status.NOT_PERMITTED, _("plate dowels may not join spliced timbers"))
    yield Case(DETAILING, limited(seam.timbers, USE.clause), most)
    yield plate_spacing_case(timber, seam.dowel_spacing, seam.plate_thickness, blind=blind)
    yield from bolt_cases(TieBolts.of(seam), fewest=1)
    yield from lamination_cases(timber, seam)
