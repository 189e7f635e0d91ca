"""A purlin is a plain beam with other statics."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.snip_timber.details.exposure import open_section_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber.checks import SOLID_SECTION
from normdiff_codes.subjects.timber_kinds.purlin import Purlin
from normdiff_codes.subjects.timber_kinds.purlin.statics import beam, spans


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[Purlin, SnipOptions]:
    def rules(member: Purlin, chosen: SnipOptions) -> Iterator[Case | Quantity]:
        timber = timber_of(beam(member), chosen)
        yield from member_cases(timber, spans(member))
        if member.layout == "paired":
            yield from open_section_cases(SOLID_SECTION, timber)

    return Family(Purlin, options, rules)
