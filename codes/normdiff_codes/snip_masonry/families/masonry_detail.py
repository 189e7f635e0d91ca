"""Limits on materials and details."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.snip_masonry.details import allowed, damp, grades, laying, precast
from normdiff_codes.snip_masonry.details.options import DetailOptions
from normdiff_codes.snip_masonry.frost import flat_rubble
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.strength_tables import short_life
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.detail import MasonryDetail


def rules(detail: MasonryDetail, options: DetailOptions) -> Iterator[Case | Quantity]:
    piece = piece_of(detail, element="wall", h=1)  # no limit here reads the section
    make = Make(piece, options, MasonrySection(piece))
    yield from grades.cases(detail, make, options)
    yield from allowed.frozen(make, DETAILING)
    if detail.frozen_at is not None:
        yield from flat_rubble(detail)
    yield from short_life(make)
    yield from damp.cases(detail, make)
    yield from laying.cases(detail, make)
    yield from precast.cases(detail)


def family(options: type[SnipMasonryOptions]) -> Family[MasonryDetail, DetailOptions]:
    return Family(MasonryDetail, options.plus(DetailOptions), rules)
