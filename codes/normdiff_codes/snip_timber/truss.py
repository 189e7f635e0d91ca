"""The detailing of a member of a truss: its least net section, and the camber of the truss."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Symbol, given_or, lift, maximum, where
from normdiff.pack import Case, Status, assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber import checks, placement
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.member import WEBS

LEAST_AREA = Symbol("A_min", _("least net area allowed"), "mm²", Cause.LIMIT)

_SHORT_SPAN = assumption(_("truss_span is less than the length of the chord, which is used"))
_AS_SYMMETRIC = assumed(_("the limit for symmetric cuts is used for one-sided ones too"))


def detailing_cases(timber: Timber, geometry: Geometry) -> Iterator[Case]:
    member, section = timber.member, geometry.thinnest
    if member.role in ("chord", *WEBS):
        yield net_section(timber, section.area, geometry.net_area(section))
    if member.role == "chord" or (member.role is not None and member.truss_span is not None):
        missing = ["truss_span"] if member.camber is not None else ["camber", "truss_span"]
        span = given_or(member.truss_span, lacking(Status.NOT_CHECKED, *missing))
        if member.role == "chord" and member.truss_span is not None:
            span = where(span < member.length, geometry.length.noting(_SHORT_SPAN), span)
        yield placement.camber(member.camber, span / 200, timber.truss.camber)


def net_section(timber: Timber, gross: Expr, net: Expr) -> Case:
    """SP 64 9.12, KMK 6.12: 50 cm², and a share of the gross area."""
    rules, share = timber.truss, lift(0.5)
    if timber.member.net_area_ratio is not None and timber.member.one_sided:
        share = given_or(rules.one_sided_share, share.noting(_AS_SYMMETRIC))
    least = LEAST_AREA.define(maximum(5000, share * gross), rules.net_section)
    return Case(checks.NET_SECTION, least, net)
