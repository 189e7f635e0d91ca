"""The ends of a reinforced spandrel, which are built in as a cantilever's is (9.19, 9.52)."""

from collections.abc import Iterator

from normdiff.pack import Case
from normdiff_codes.loads.combinations import MARKS
from normdiff_codes.snip_masonry.buildings.shear_wall import VERTICAL_SHEAR, spandrel_shear
from normdiff_codes.snip_masonry.supports import embedded_beam
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry_kinds.embedded_beam.member import (
    BeamLoad,
    BeamLoads,
    EmbeddedBeam,
)
from normdiff_codes.subjects.masonry_kinds.shear_wall import ShearWall


def cases(wall: ShearWall, options: embedded_beam.EmbeddedOptions) -> Iterator[Case]:
    if wall.bearing_depth is None or wall.spandrel_span is None:
        return
    loads = {}
    for kind, load in wall.loads.given().items():
        if "shear" in load:
            force = VERTICAL_SHEAR.sub(MARKS[kind]).define(
                spandrel_shear(wall, load["shear"]), "9.18"
            )
            loads[kind.replace("-", "_")] = BeamLoad.model_construct(
                None, shear=force, moment=force * wall.spandrel_span / 2
            )
    names = ("h", "bearing_length", "bearing_depth", "load_basis")
    beam = wall.recast(
        EmbeddedBeam,
        Laid,
        supports="cantilever",
        bearing_layout="corner",
        loads=BeamLoads.model_construct(None, **loads),
        **{name: getattr(wall, name) for name in names},
    )
    yield from (each for each in embedded_beam.cases(beam, options) if isinstance(each, Case))
