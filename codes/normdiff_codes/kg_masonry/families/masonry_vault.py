"""Vaults of double curvature."""

from normdiff.pack import Family
from normdiff_codes.kg_masonry.cornices.vault import rules
from normdiff_codes.kg_masonry.frost_kinds import with_frost
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.subjects.masonry_kinds.vault import Vault

FAMILY = Family(Vault, KgMasonryOptions, with_frost(rules))
