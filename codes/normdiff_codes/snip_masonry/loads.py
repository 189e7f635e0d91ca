"""The load code that goes with the masonry code in force."""

from normdiff_codes.loads.snip import SnipLoadOptions, SnipLoads
from normdiff_codes.snip_masonry import TABLES


def load_code(options: SnipLoadOptions) -> SnipLoads:
    """A pack names it by including its table of factors."""
    return SnipLoads("sp-20" if "sp-20" in TABLES else "snip-2.01.07", options)
