"""A purlin is a plain beam with other statics."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case
from normdiff_codes.snip_timber.details.exposure import open_section_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.timber.checks import SOLID_SECTION
from normdiff_codes.subjects.timber_kinds.purlin import Purlin
from normdiff_codes.subjects.timber_kinds.purlin.statics import beam, spans


def purlin_cases(
    code: type[Timber], member: Purlin, options: SnipOptions
) -> Iterator[Case | Quantity]:
    timber = code(beam(member), options)
    yield from member_cases(timber, spans(member))
    if member.layout == "paired":
        yield from open_section_cases(SOLID_SECTION, timber)
