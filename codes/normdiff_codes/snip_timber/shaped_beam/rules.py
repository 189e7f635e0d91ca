"""All the checks of a shaped beam, and its detailing limits."""

from collections.abc import Iterator

from normdiff.formula import Quantity, Symbol
from normdiff.pack import Case, Status
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.principal import principal_cases, rod_layout
from normdiff_codes.snip_timber.rules import placed_cases
from normdiff_codes.snip_timber.shaped_beam.deflection import deflection_cases
from normdiff_codes.snip_timber.shaped_beam.edges import bending_cases, curved_cases
from normdiff_codes.snip_timber.shaped_beam.principal import zones
from normdiff_codes.snip_timber.shaped_beam.setting import Setting
from normdiff_codes.snip_timber.shaped_beam.stability import stability_cases
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.snip_timber.ultimate import Ultimate
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.limits import met, only_if
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber import common
from normdiff_codes.subjects.timber.checks import SUPPORTS
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.placement import camber
from normdiff_codes.subjects.timber.rods import LEAST
from normdiff_codes.subjects.timber_kinds.shaped_beam import member as m
from normdiff_codes.subjects.timber_kinds.shaped_beam import statics
from normdiff_codes.subjects.timber_kinds.shaped_beam.profile import Profile, tan

PITCH = Symbol("i", _("slope of the top edge"), "%")


def beam_cases(
    beam: m.ShapedBeam, code: type[Timber], options: SnipOptions
) -> Iterator[Case | Quantity]:
    timber, profile = code(statics.piece(beam), options), Profile(beam)
    core = code(statics.core_piece(beam), options) if beam.core_grade else timber
    loading, newer = statics.loading_of(profile, timber.density), isinstance(timber, Sp64Timber)
    column, cite = Column(core, loading.geometry), timber.cite
    combinations = (Forces(loading, each) for each in loading.ultimate(timber.loads))
    settings = [Setting(timber, core, profile, forces) for forces in combinations]
    for at in settings:
        yield from bending_cases(at)
        yield from curved_cases(at)
        yield from stability_cases(at)
        yield from filter(statics.at_the_support, Ultimate(core, column, at.forces).cases())
    if not common.why_no_deflection(loading):
        yield from deflection_cases(
            timber, profile, loading, cite.deflection if newer else "4.33 k"
        )
    yield from common.unchecked(loading, cite.shear, cite.strength, cite.deflection)
    yield from placed_cases(timber, loading)
    is_plain = not beam.model_fields_set & {"inner_radius", "inclined_rod_capacity"}
    yield from lamination_cases(timber, beam, may_be_grooved=is_plain)
    yield from _lay_up(beam, cite.camber, 0.17 if newer else 0.15)
    if newer:
        yield from principal_cases(core, (zone for at in settings for zone in zones(at)))
        yield from rod_layout(core.member, profile.end_depth)
        yield from _curve(profile)


def _lay_up(beam: m.ShapedBeam, clause: str, outer_share: float) -> Iterator[Case]:
    if beam.outer_zone is not None:
        yield Case(PROPORTIONS, LEAST.define(outer_share * beam.h, clause), beam.outer_zone)
    if beam.inner_radius is None:
        yield camber(beam.camber, beam.length / 200, clause)


def _curve(profile: Profile) -> Iterator[Case]:
    """9.20 and 9.21: a moderate slope, and a support that slides, whatever the span."""
    if profile.radius is not None:
        clause = "9.21" if profile.is_tapered else "9.20"
        steepest = PITCH.sub("max").define(0.2, clause)
        yield Case(PROPORTIONS, PITCH.define(tan(profile.top_slope), clause), steepest)
        if profile.beam.bearings is None:
            yield met(SUPPORTS, "9.20", lacking(Status.NOT_CHECKED, "bearings"))
        else:
            reason = _("one support of a curved beam must slide")
            yield only_if(SUPPORTS, profile.beam.bearings == "one-slides", "9.20", reason)
