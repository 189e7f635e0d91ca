"""The plain member that stands for the seat of another kind, whose section is not a rectangle."""

from collections.abc import Iterator, Mapping

from normdiff.formula import Expr, lift
from normdiff.pack import Case
from normdiff_codes.loads.combinations import SELF_WEIGHT
from normdiff_codes.subjects.timber import TimberMember, checks, common
from normdiff_codes.subjects.timber.geometry import Geometry, LogRules
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber.member import loads_of


class _SeatLoading(Loading):
    def __init__(
        self,
        piece: TimberMember,
        loads: Mapping[str, dict[str, Expr]],
        geometry: Geometry | None,
    ) -> None:
        given = loads_of({kind: load for kind, load in loads.items() if kind != SELF_WEIGHT})
        piece = piece.model_copy(update={"loads": given})
        super().__init__(piece, geometry or Geometry(piece, LogRules()), lambda: lift(0))
        self.loads = dict(loads)


def seat_loading(
    piece: TimberMember, loads: Mapping[str, dict[str, Expr]], geometry: Geometry | None = None
) -> Loading:
    """``loads`` include the own weight, so no density is asked for."""
    return _SeatLoading(piece, loads, geometry)


def unchecked_bearing(loading: Loading, clause: str) -> Iterator[Case]:
    rows = common.unchecked(loading, "", clause, "")
    return (row for row in rows if row.check is checks.BEARING)
