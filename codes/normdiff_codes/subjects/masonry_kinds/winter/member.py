"""The fields of ``kind = "masonry-winter"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Operand, Symbol
from normdiff.pack import Choice, Fault, Measure, Switch
from normdiff_codes.subjects import _
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.checks import METHOD, RESERVE, without
from normdiff_codes.subjects.schedules import vocabulary_of

_AIR = Symbol("T_a", _("mean air temperature when laid with an antifreeze"), "°C")
_STOREYS = Symbol("n", _("number of storeys"))
_HEIGHT = Symbol("H_w", _("whole height that is laid by the freezing method"), "m")

# What each method needs, and what it has no use for.
_FIELDS = {
    "antifreeze": (
        ("air_temperature", "storeys"),
        ("frozen_at", "stage", "cement", "frozen_height", "shaken"),
    ),
    "freezing": (("frozen_at", "stage", "storeys", "frozen_height"), ("air_temperature",)),
    "heated": (("frozen_at", "stage", "storeys"), ("air_temperature", "frozen_height")),
}
_TEMPLATE = (
    "unit unit_grade mortar_grade element b h length method stage frozen_at cement storeys "
    "frozen_height load_basis loads.permanent.compression"
)


class WinterMember(MasonryMember):
    """``mortar_grade`` is the specified one, and the loads are those of the stage."""

    caveats = (
        *MasonryMember.caveats,
        _("Only one stage is checked; winter masonry must also stand at the others."),
    )
    checks = (*without(METHOD, RESERVE), METHOD, RESERVE)
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-winter",))] = "masonry-winter"

    method: Annotated[str, Choice(_("method of laying in frost"), tuple(_FIELDS))]
    stage: Annotated[str | None, Choice(_("stage"), ("thaw", "hardened"))] = None
    air_temperature: Annotated[Operand | None, Measure(_AIR, -60, 0)] = None
    cement: Annotated[str | None, Choice(_("cement"), ("portland", "slag-or-pozzolanic"))] = None
    storeys: Annotated[Operand | None, Measure(_STOREYS, 1, 30)] = None
    frozen_height: Annotated[Operand | None, Measure(_HEIGHT, 0.1, 100)] = None
    shaken: Annotated[bool, Switch(_("vibration or dynamic loads act at the thaw"))] = False

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        method = f'method = "{self.method}"'
        needed, useless = _FIELDS[self.method]
        clash = _("does not go with {field}", field=method)
        for name in useless:
            if getattr(self, name) is not None and getattr(self, name) is not False:
                yield Fault(clash, name)
        if self.stage == "thaw" and self.cement is None:
            yield Fault(_("a value is required with {field}", field='stage = "thaw"'), "cement")
        for name in needed:
            if getattr(self, name) is None:
                yield Fault(_("a value is required with {field}", field=method), name)
        if self.mortar_age == "hardening":
            yield Fault(clash, "mortar_age")
        if self.stage == "thaw" and self.direction == "horizontal":
            yield Fault(_("does not go with {field}", field='stage = "thaw"'), "direction")
        if self.frozen_height is not None:
            cause = _("must not exceed {field}", field="frozen_height")
            yield Fault(cause, "length", self.length > self.frozen_height)
