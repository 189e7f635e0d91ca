"""Cross walls under load in their plane (9.15-9.19)."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.snip_masonry import frost, surroundings
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.buildings import spandrel_ends
from normdiff_codes.snip_masonry.buildings.shear_wall import (
    CrossWall,
    InPlane,
    ShearWallOptions,
    flange_of,
    proportions,
)
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.sections import lasting, section_cases
from normdiff_codes.subjects.masonry.forces import Forces, Loading
from normdiff_codes.subjects.masonry.section import Section
from normdiff_codes.subjects.masonry_kinds.shear_wall import ShearWall
from normdiff_codes.subjects.masonry_kinds.shear_wall.plan import plans


def rules(wall: ShearWall, options: ShearWallOptions) -> Iterator[Case | Quantity]:
    return frost.if_frozen(wall, _cases(wall, options))


def _cases(wall: ShearWall, options: ShearWallOptions) -> Iterator[Case]:
    web, code = wall.web(), load_code(options)
    make = Masonry(web, options, Section(web))
    yield from proportions(wall, options)
    yield from allowed.cases(make)
    yield from surroundings.coated(make)
    for plan in plans(wall, web, flange_of(wall)):
        loading, masonry = Loading(web), Masonry(web, options, plan)
        loading.section = plan
        buckling = Buckling(masonry, loading)
        for combination in loading.ultimate(code):
            forces = Forces(loading, combination)
            compression = InPlane(masonry, buckling, forces, lasting(forces, code), True)
            # The wall is always compressed, so its moment never counts as plain bending.
            yield from (c for c in section_cases(masonry, compression) if c.check in wall.checks)
            if forces.shear is not None:
                yield from CrossWall(wall, masonry, compression, options).cases()
    yield from spandrel_ends.cases(wall, options)


FAMILY = Family(ShearWall, ShearWallOptions, rules)
