"""The reduced cross-section method of EN 1995-1-2."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Annotated

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    lift,
    maximum,
    minimum,
)
from normdiff.pack import Case, Choice, assumption
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.eurocode_timber.ultimate import Ultimate
from normdiff_codes.loads.combinations import MARKS, Situation
from normdiff_codes.loads.eurocode import DESIGN_FACTOR, EurocodeLoads
from normdiff_codes.subjects.timber import Forces, TimberMember
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber_kinds.fire import MemberInFire
from normdiff_codes.subjects.timber_kinds.fire.member import RATE
from normdiff_codes.subjects.timber_kinds.fire.residual import (
    CHAR_DEPTH,
    HOT_LAYER,
    LOST_DEPTH,
    NO_RATE,
    Residual,
)

K_FI = Symbol("k_fi", _("20 % fractile of strength over the 5 % one"), "", Cause.MATERIAL_SAFETY)
K_0 = Symbol("k_0", _("share of the hot layer that has formed"), cause=Cause.SECTION)
PSI_1 = Symbol("ψ_1", _("factor for the frequent value of a load"), cause=Cause.LOADS)

STRENGTH = "EN 1995-1-2 2.3"
CHARRING = "EN 1995-1-2 3.4.2"
PROTECTED = "EN 1995-1-2 3.4.3"
SECTION = "EN 1995-1-2 4.2.2"
LOADS = "EN 1991-1-2 4.3.1"

_K_FI = {"glulam": 1.15, "lvl": 1.1}
_FALLS_OFF = assumption(_("the protection is taken to fall off as charring starts"))
_DENSE = assumption(_("the LVL is taken to have a characteristic density of at least 480 kg/m³"))


class FireOptions(EurocodeOptions):
    leading_load: Annotated[
        str,
        Choice(
            _(
                "The value of the leading variable load in a fire. EN 1991-1-2 recommends the "
                "quasi-permanent one; many countries take the frequent one, which is greater"
            ),
            ("quasi-permanent", "frequent"),
        ),
    ] = "quasi-permanent"


class _FireLoads(EurocodeLoads):
    options: FireOptions

    def situations(self, permanent: Sequence[str], variable: Sequence[str]) -> Iterator[Situation]:
        frequent = self.options.leading_load == "frequent"
        for leading in variable if frequent and variable else [""]:
            shares = {kind: self._share(kind, leading) for kind in variable}
            yield Situation(dict.fromkeys(permanent) | shares)

    def _share(self, kind: str, leading: str) -> Expr:
        psi = self.psi(1 if kind == leading else 2, kind)
        if kind == leading and isinstance(psi, Quantity):
            psi = replace(psi, symbol=PSI_1.sub(MARKS[kind]))
        return DESIGN_FACTOR.sub(MARKS[kind]).define(psi, LOADS)


class TimberInFire(Timber):
    """Goes before a pack's timber. k_fi raises strength and stiffness alike, so λ_rel stays."""

    def k_mod(self, kinds: object) -> Expr:
        return self._gain

    @cached_property
    def _gain(self) -> Expr:
        k_mod = given_or(self.options.k_mod, s.K_MOD.sub("fi").define(1, SECTION))
        return k_mod * K_FI.define(_K_FI.get(self.member.material, 1.25), STRENGTH)

    @cached_property
    def gamma_m(self) -> Expr:
        return given_or(self.options.gamma_m, s.GAMMA_M.sub("fi").define(1, STRENGTH))


def fire_cases(
    member: MemberInFire, timber_of: Callable[[TimberMember], TimberInFire]
) -> Iterator[Case | Quantity]:
    rate = given_or(member.charring_rate, _rate(member, timber_of(piece_of(member))))
    residual = Residual(member, _lost_depth(member, rate), SECTION)
    timber, loading = timber_of(residual.after), residual.loading
    column = Column(timber, residual.geometry)
    for combination in loading.ultimate(
        _FireLoads(timber.options, timber.loads.factors, LOADS, "")
    ):
        yield from Ultimate(timber, column, Forces(loading, combination)).cases()
    yield from residual.common_cases(timber.cite.bending, timber.cite.shear)


def _rate(member: MemberInFire, timber: Timber) -> Expr:
    """β_n of Table 3.1, which allows for rounded corners and fissures."""
    if member.build_up in ("cross-laminated", "log-wall"):
        return NO_RATE
    if member.material == "lvl":
        return RATE.define(0.7, CHARRING, _DENSE)
    if timber.wood.family != "hardwood" or member.species == "beech":
        return RATE.define(0.7 if member.material == "glulam" else 0.8, CHARRING)
    value = maximum(0.7 - 0.15 * (timber.wood["density_k"] - 290) / 160, 0.55)
    return RATE.define(value, CHARRING)


def _lost_depth(member: MemberInFire, rate: Expr) -> Quantity:
    time, start = lift(member.fire_time), member.protection_time
    formed_at: Operand = 20
    char = CHAR_DEPTH.define(rate * time, CHARRING)
    if start is not None:
        # Preheated wood chars twice as fast, until it has 25 mm of char or has caught up.
        since, formed_at = maximum(time - start, 0), maximum(start, 20)
        value = minimum(2 * rate * since, 12.5 + rate * since, rate * time)
        char = CHAR_DEPTH.define(value, PROTECTED, _FALLS_OFF)
    k_0 = K_0.define(minimum(time / formed_at, 1), SECTION)
    return LOST_DEPTH.define(char + k_0 * HOT_LAYER.define(7, SECTION), SECTION)
