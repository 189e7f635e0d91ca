"""Vaults of double curvature."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.cornices.vault import rules
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.vault import Vault


def family(options: type[SnipMasonryOptions]) -> Family[Vault, SnipMasonryOptions]:
    return Family(Vault, options, with_frost(rules))
