"""The units and walls that suit damp rooms and the ground (9.1-9.3, 9.71)."""

from collections.abc import Iterator

from normdiff.pack import Case, Reference, Status
from normdiff_codes.snip_masonry import _, referred
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.strength import TOO_DAMP, withstands_water
from normdiff_codes.subjects.limits import met, only_if
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry_kinds.detail import MasonryDetail
from normdiff_codes.subjects.masonry_kinds.detail.checks import MOISTURE
from normdiff_codes.subjects.refusals import lacking

THREE_LEAVES = Reference(kg="9.3")

_BARRED = _("this masonry is not allowed in so damp a place")
_BARRIER = _("the inner face needs a barrier against the damp of the room: set kept_dry")
_PARTITION_BLOCKS = ("silicate-block", *materials.CONCRETE, "polystyrene-block")


def cases(detail: MasonryDetail, make: Make) -> Iterator[Case]:
    buried = (
        detail.wetting == "damp"
        or detail.part == "foundation"
        or detail.building in ("buried", "below-frost")
    )
    moist, wet = detail.room in ("humid", "wet"), detail.room == "wet"
    if buried:
        yield only_if(MOISTURE, withstands_water(make), "9.1", TOO_DAMP)
    if buried or detail.exposure == "damp-interior" or detail.backfill != "none":
        yield from allowed.units_below_ground(make, MOISTURE, detail.silicate_protected)
    if detail.unit == "gypsum-block" and (moist or detail.exposure == "damp-interior"):
        yield only_if(MOISTURE, False, "9.1", _BARRED)
    elif moist:
        inner = detail.exposure.endswith("interior") and detail.part is None
        safe = detail.kept_dry or (inner and not wet)
        yield only_if(MOISTURE, safe or withstands_water(make), "9.1", _BARRIER)
        if wet and detail.unit in _PARTITION_BLOCKS:
            yield from _partition(detail)
    if detail.part in ("three-leaf-thin", "three-leaf-thick"):
        if referred.LAYERED_WALLS.applies:
            yield referred.elsewhere(MOISTURE, referred.LAYERED_WALLS.clause, moist or buried)
        elif wet or buried:
            yield only_if(MOISTURE, False, THREE_LEAVES.clause, _BARRED)
        elif moist:
            yield only_if(MOISTURE, detail.kept_dry, THREE_LEAVES.clause, _BARRIER)


def _partition(detail: MasonryDetail) -> Iterator[Case]:
    """9.2: in a bathroom even the solid blocks of a partition need waterproofing or tiles."""
    if detail.role == "partition":
        yield only_if(MOISTURE, detail.kept_dry, "9.2", _BARRIER)
    elif detail.role is None and detail.part is None and not detail.kept_dry:
        yield met(MOISTURE, "9.2", lacking(Status.NOT_CHECKED, "role"))
