"""All the checks of a timber member under a Eurocode."""

from collections.abc import Iterator
from functools import partial

from normdiff.pack import Case, assumed
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.deflection import deflection_cases
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.eurocode_timber.ultimate import Ultimate
from normdiff_codes.subjects.timber import TimberMember, common
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.geometry import Geometry, GeometryOf, LogRules
from normdiff_codes.subjects.timber.loading import Loading

_LOGS = LogRules(notes=(assumed(_("the code has no rule for tapered logs: that of SNiP is used")),))


def member_cases(timber: Timber, geometry_of: GeometryOf = Geometry) -> Iterator[Case]:
    cite, (column, loading, combinations) = timber.cite, _analysed(timber, geometry_of)
    for forces in combinations:
        yield from Ultimate(timber, column, forces).cases()
    if limits := timber.slenderness_limits:
        yield from common.slenderness_cases(combinations, column.slenderness, limits)
    if not common.why_no_deflection(loading):
        yield from deflection_cases(timber, loading)
    yield from common.unchecked(loading, cite.shear, cite.bearing, cite.deflection)
    yield from common.unbent(loading, cite.bending)
    yield from placed_cases(timber, loading)
    if timber.member.role == "boarding":
        yield from timber.boarding_cases(partial(_trodden, timber))


def placed_cases(timber: Timber, loading: Loading) -> Iterator[Case]:
    """The vibration of a floor, and uplift."""
    cite = timber.cite
    if "imposed" in loading.loads and timber.options.imposed_category != "H":  # H is a roof
        yield from common.floor_vibration(loading, cite.vibration)
    yield from common.uplift(loading, timber.loads.for_equilibrium(), cite.uplift)


def _analysed(timber: Timber, geometry_of: GeometryOf) -> tuple[Column, Loading, list[Forces]]:
    geometry = geometry_of(timber.member, _LOGS)
    loading = Loading(timber.member, geometry, lambda: timber.wood.actual("density_mean"))
    combinations = [Forces(loading, each) for each in loading.ultimate(timber.loads)]
    return Column(timber, geometry), loading, combinations


def _trodden(timber: Timber, member: TimberMember) -> Iterator[Case]:
    trodden = type(timber)(member, timber.options)
    column, _loading, combinations = _analysed(trodden, Trodden)
    for forces in combinations:
        yield from Ultimate(trodden, column, forces).cases()
