"""Cornices and parapets."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.cornices.fresh import CorniceOptions
from normdiff_codes.snip_masonry.cornices.top import rules
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.cornice import Cornice
from normdiff_codes.subjects.masonry_kinds.cornice.member import ANCHOR


def family(options: type[SnipMasonryOptions]) -> Family[Cornice, CorniceOptions]:
    return Family(Cornice, options.plus(CorniceOptions), with_frost(rules, ANCHOR))
