"""The characteristic strength from tests."""

from normdiff.pack import Family, Options
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.specimen import specimen_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.specimen import Specimen


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[Specimen, Options]:
    return Family(Specimen, Options, lambda specimen, _chosen: specimen_cases(specimen))
