"""Limits on details and materials."""

from collections.abc import Iterator

from normdiff.formula import Operand, Quantity, require
from normdiff.pack import Case, Family, Status, assumed
from normdiff_codes.kg_timber import _
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.details.laminations import thickest
from normdiff_codes.snip_timber.details.sp64 import DetailTables, Sp64Details
from normdiff_codes.subjects.limits import at_least, at_most
from normdiff_codes.subjects.loading import DENSITY
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber_kinds.detail import Detail, checks

_STRICTER = assumed(_("the code gives a range, and its stricter end is used"))


class KgDetails(Sp64Details):
    names = DetailTables(moisture="5.1", glue="5.2", classes="R.1")
    lacks = (
        "stock",
        "resin",
        "corner_angle",
        "tie_force",
        "glued_blocks",
        "block_wall_thickness",
        "infill_strength",
    )

    def own_cases(self) -> Iterator[Case | Quantity]:
        yield from super().own_cases()
        detail = self.detail
        if detail.rod_temperature is not None:
            yield at_least(checks.GLUE, detail.rod_temperature, 20, "Ж.3.5", _STRICTER)
            yield at_most(checks.GLUE, detail.rod_temperature, 40, "Ж.3.5")
        if detail.mixing_temperature is not None:
            yield at_least(checks.GLUE, detail.mixing_temperature, 16, "Ж.4.1")
            yield at_most(checks.GLUE, detail.mixing_temperature, 25, "Ж.4.1")
        if detail.glue_age is not None:
            yield at_most(checks.GLUE, detail.glue_age, 20, "Ж.4.2", _STRICTER)
        if detail.glue_batch is not None:
            yield at_most(checks.GLUE, detail.glue_batch, 2.5, "Ж.4.5")
        if detail.weld_time is not None:
            yield at_most(checks.GLUE, detail.weld_time, 60, "Ж.7.5")

    def thickest_lamination(self) -> Operand:
        return thickest(self.timber.tables["laminations"], self.detail.is_grooved)

    @staticmethod
    def indeterminate_frame(span: Operand) -> Case:
        reason = _("above 24 m the code prefers a determinate frame, and has no rule for another")
        limit = require(span <= 24_000, 24_000, Status.NOT_COVERED, reason)
        return at_most(checks.SEISMIC, span, limit, "9.13")

    def lvl_density(self) -> Quantity:
        cell = self.timber.density()
        assert isinstance(cell, Quantity)
        return DENSITY.define(cell.value, "Г.5")


FAMILY = Family(
    Detail,
    KgOptions,
    lambda detail, options: KgDetails(detail, KgTimber(piece_of(detail), options)).cases(),
)
