"""The fields of ``kind = "timber-arch"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol, minimum, sqrt
from normdiff.pack import Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.loads import ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.laminations import LAMINATIONS, ReliefGrooves
from normdiff_codes.subjects.timber_kinds.arch import checks as own
from normdiff_codes.subjects.timber_kinds.arch.hinged import (
    GLULAM_ONLY,
    NO_SHAPE,
    Hinged,
    HingedLoad,
)
from normdiff_codes.subjects.timber_kinds.shaped_beam.member import RADIAL_TENSION

OUTLINES = ("circular", "parabolic", "pointed", "triangular")

CAMBER = Symbol("f_0", _("rise of a half-arch over its chord"), "m")
ROOF_DEPTH = Symbol("h_roof", _("depth of the purlins and the deck"), "mm")
SKEW_MOMENT = Symbol("M_a", _("antisymmetric part of the moment"), "kN·m", Cause.LOADS)
CROWN_FORCE = Symbol("N_0", _("axial force that causes buckling"), "kN", Cause.LOADS)
THRUST_CAPACITY = Symbol(
    "H_Rd", _("design capacity of the tie or the abutments"), "kN", Cause.BASE_STRENGTH
)

_TEMPLATE = (
    "material grade climate outline span rise b h lateral_restraint inner_restraint load_basis "
    "loads.permanent.q loads.snow.q loads.snow.drift"
)


class ArchLoad(HingedLoad):
    """Beside ``skew_moment``, ``moment`` is the symmetric part only."""

    skew_moment: Annotated[Operand | None, Measure(SKEW_MOMENT, -20000, 20000)] = None
    crown_compression: Annotated[Operand | None, Measure(CROWN_FORCE, -20000, 20000)] = None


class ArchLoads(ByKind[ArchLoad]):
    pass


class TimberArch(Hinged):
    checks = (
        checks.COMBINED,
        checks.BUCKLING,
        checks.LATERAL_STABILITY,
        RADIAL_TENSION,
        checks.SHEAR,
        checks.BEARING,
        PROPORTIONS,
        *since(2, own.BETWEEN_SECTIONS, own.HINGES, own.THRUST, checks.DEFLECTION, own.SNOW_DRIFT),
        *since(2, LAMINATIONS, checks.SOLID_SECTION, own.SEISMIC),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-arch",))] = "timber-arch"

    outline: Annotated[str, Choice(_("outline of the arch"), OUTLINES)]
    hinges: Annotated[str, Choice(_("number of hinges"), ("3", "2"))] = "3"
    camber: Annotated[Operand | None, Measure(CAMBER, 0.05, 20)] = None
    roof_depth: Annotated[Operand | None, Measure(ROOF_DEPTH, 0, 2000)] = None
    loads: ArchLoads = ArchLoads.model_construct()
    thrust_capacity: Annotated[Operand | None, Measure(THRUST_CAPACITY, 1, 50000)] = None
    relief_grooves: ReliefGrooves = False

    @property
    def all_loads(self) -> ArchLoads:
        return self.loads

    @property
    def required_forces(self) -> list[str]:
        """With two hinges the antisymmetric part has much the longer effective length."""
        skew = ["skew_moment"] if self.hinges == "2" else []
        return [*super().required_forces, *skew, *(self.load_fields & {"crown_compression"})]

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.outline != "triangular" and self.material != "glulam":
            yield Fault(GLULAM_ONLY, "material")
        if (self.outline == "pointed") != (self.camber is not None):
            yield Fault(_('this field and outline = "pointed" go together'), "camber")
        if self.hinges == "2" and (self.has_span_loads or self.outline not in OUTLINES[:2]):
            cause = _("two hinges need a smooth outline, and forces from an analysis")
            yield Fault(cause, "hinges")
        if self.outline == "triangular" and self.roof_depth is not None:
            yield Fault(_("this field is for a curved outline"), "roof_depth")
        if self.outline == "circular":
            yield Fault(NO_SHAPE, "rise", 2 * self.rise > self.span)
        if self.camber is not None:
            # The half must neither overhang its foot nor dip towards the crown.
            half = self.span / 2
            chord = sqrt(half**2 + self.rise**2)
            most = chord / 2 * minimum(self.rise / (chord + half), half / (chord + self.rise))
            yield Fault(NO_SHAPE, "camber", self.camber > most)
