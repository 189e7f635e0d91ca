"""Limits on details and materials."""

from collections.abc import Iterator

from normdiff.formula import Operand, Quantity, refuse
from normdiff.pack import Case, Family, Status
from normdiff_codes.ru_timber import TABLES, _
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.details.laminations import thickest
from normdiff_codes.snip_timber.details.sp64 import DetailTables, Sp64Details
from normdiff_codes.subjects.limits import at_least, at_most, only_if
from normdiff_codes.subjects.loading import DENSITY
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber.softwood import is_softwood
from normdiff_codes.subjects.timber_kinds.detail import Detail, checks

_VENEERS = {"pine": "lvl", "spruce": "lvl", "birch": "lvl-birch"}


class RuDetails(Sp64Details):
    names = DetailTables(moisture="1", glue="2", classes="A.1")
    lacks = ("stock", "resin", *checks.ROD_GLUING, "corner_angle", "tie_force", "infill_strength")

    def limits_rings(self) -> bool:
        return self.detail.material != "log" and super().limits_rings()

    def thickest_lamination(self) -> Operand:
        grooved = self.detail.is_grooved
        return self.functional.choose(lambda name: thickest(TABLES["laminations"], grooved, name))

    @staticmethod
    def indeterminate_frame(span: Operand) -> Case:
        return at_most(checks.SEISMIC, span, 24_000, "9.13")

    def lvl_density(self) -> Quantity:
        row, (name, notes) = _VENEERS.get(self.detail.species), self.timber.service_class
        if row is None:
            reason = _("Г.5 is for veneers of pine, spruce or birch")
            return DENSITY.define(refuse(Status.NOT_COVERED, reason), "Г.5")
        column = "dry" if name[0] in "12" else "wet"
        return DENSITY.define(TABLES["G.1"].cell(DENSITY, row, column).value, "Г.5", *notes)

    def own_cases(self) -> Iterator[Case | Quantity]:
        yield from super().own_cases()
        detail = self.detail
        if detail.glued_blocks:
            assert detail.lamination is not None
            assert detail.moisture is not None
            yield at_most(checks.WALLS, detail.lamination, 45, "9.39в")
            yield at_most(checks.WALLS, detail.moisture, 0.12, "Т.2")
            reason = _("glued blocks must be of softwood")
            yield only_if(checks.WALLS, is_softwood(detail), "Т.2", reason)
        if detail.block_wall_thickness is not None:
            for clause in ("9.39и", "Т.7"):
                yield at_least(checks.WALLS, detail.block_wall_thickness, 90, clause)


FAMILY = Family(
    Detail,
    RuOptions,
    lambda detail, options: RuDetails(detail, RuTimber(piece_of(detail), options)).cases(),
)
