"""Laboratory work 5: a plywood skin glued on two ribs, under four equal loads."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import Cause, Expr, Quantity, Symbol, minimum, product
from normdiff.pack import Case, Choice, Options, assumed, assumption, formula
from normdiff_codes.by_timber import _, values
from normdiff_codes.by_timber.laboratory.fasteners import MEASURED_STRESS, MOMENT
from normdiff_codes.eurocode_timber.symbols import PROPERTIES
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.timber.checks import DEFLECTION
from normdiff_codes.subjects.timber_kinds.assembly_test import Assembly
from normdiff_codes.subjects.timber_kinds.specimen.readings import reading

E_SKIN = Symbol("E_f", _("modulus of the skin"), "MPa", Cause.STIFFNESS)
RATIO = Symbol("n", _("modulus of the ribs over that of the skin"), cause=Cause.STIFFNESS)
SKIN_WIDTH = Symbol("b_f", _("effective width of the skin"), "mm", Cause.SECTION)
RIB_DEPTH = Symbol("h_w", _("depth of a rib"), "mm", Cause.SECTION)
AREA = Symbol("A_ef", _("transformed area"), "mm²", Cause.SECTION)
AXIS = Symbol("y_0", _("depth of the neutral axis"), "mm", Cause.SECTION)
INERTIA = Symbol("I_ef", _("transformed moment of inertia"), "cm⁴", Cause.SECTION)
SKIN_STRESS = Symbol("σ_f", _("stress in the skin, by theory"), "MPa")
RIB_STRESS = Symbol("σ_w", _("stress in a rib, by theory"), "MPa")
RIB_MEASURED = Symbol("σ_w,test", _("measured stress in a rib"), "MPa")
EVENNESS = Symbol("k", _("mean over greatest stress in the skin"))
THEORY = Symbol("u_calc", _("deflection by theory"), "mm")

PANEL = values("laboratory.glued_panel")

_WORK = "LAB5"
_CORRECTED = assumed(_("two misprints in the section's formulas are corrected: see panel_section"))
_UNIFORM = assumption(_("the four loads count as a uniform one: see panel_load"), _WORK)
_MODULI = assumption(_("the moduli are the course's: C27 ribs and E90 plywood"), _WORK)


@formula(SKIN_WIDTH, "b_w h_f b", by=_WORK)
def tested_skin_width(b_w: Expr, h_f: Expr, b: Expr) -> Expr:
    return minimum(2 * (b_w + 0.5 * PANEL.skin_width * h_f), b)


@formula(AREA, "b_f h_f n b_w h_w", by=_WORK)
def tested_panel_area(b_f: Expr, h_f: Expr, n: Expr, b_w: Expr, h_w: Expr) -> Expr:
    return b_f * h_f + 2 * n * b_w * h_w


@formula(AXIS, "b_f h_f n b_w h_w A_ef", by=_WORK)
def tested_panel_axis(b_f: Expr, h_f: Expr, n: Expr, b_w: Expr, h_w: Expr, area: Expr) -> Expr:
    return (b_f * h_f**2 / 2 + 2 * n * b_w * h_w * (h_f + h_w / 2)) / area


@formula(INERTIA, "b_f h_f n b_w h_w a_f a_w", by=_WORK)
def tested_panel_inertia(
    b_f: Expr, h_f: Expr, n: Expr, b_w: Expr, h_w: Expr, skin_arm: Expr, rib_arm: Expr
) -> Expr:
    ribs = 2 * n * (b_w * h_w**3 / 12 + b_w * h_w * rib_arm**2)
    return b_f * h_f**3 / 12 + b_f * h_f * skin_arm**2 + ribs


@formula(SKIN_STRESS, "M y_0 I_ef", by=_WORK)
def tested_skin_stress(moment: Expr, y_0: Expr, inertia: Expr) -> Expr:
    return moment * y_0 / inertia


@formula(RIB_STRESS, "n M h y_0 I_ef", by=_WORK)
def tested_rib_stress(n: Expr | None, moment: Expr, h: Expr, y_0: Expr, inertia: Expr) -> Expr:
    return product([n, moment, h - y_0]) / inertia


@formula(THEORY, "F l E_f I_ef", by=_WORK)
def tested_panel_deflection(force: Expr, span: Expr, e_f: Expr, inertia: Expr) -> Expr:
    return 5 * force * span**3 / (384 * PANEL.stiffness * e_f * inertia)  # mechanics


class AssemblyOptions(Options):
    panel_section: Annotated[
        str,
        Choice(
            _(
                "The course takes the skin's lever arm to its top face, and omits the ratio of "
                "moduli in the ribs. Both understate the stresses, so they are corrected"
            ),
            ("corrected", "printed"),
        ),
    ] = "corrected"
    panel_load: Annotated[
        str,
        Choice(
            _("The course takes four loads as a uniform one; by statics they do a fifth more"),
            ("uniform", "four-loads"),
        ),
    ] = "uniform"


def panel_cases(panel: Assembly, options: AssemblyOptions) -> Iterator[Case | Quantity]:
    h, span, force = map(reading, (panel.h, panel.length, panel.test_load))
    b_w, h_f = reading(panel.rib_width), reading(panel.skin_thickness)
    e_w = PROPERTIES["e_mean"].define(PANEL.rib_modulus, _WORK)
    e_f = E_SKIN.define(PANEL.skin_modulus, _WORK, _MODULI)
    n, h_w = RATIO.define(e_w / e_f, _WORK), RIB_DEPTH.define(h - h_f)
    b_f = tested_skin_width(b_w, h_f, reading(panel.b))
    parts = b_f, h_f, n, b_w, h_w
    y_0 = tested_panel_axis(*parts, tested_panel_area(*parts))

    corrected = options.panel_section == "corrected"
    arm = (y_0 - h_f / 2).noting(_CORRECTED) if corrected else y_0
    inertia = tested_panel_inertia(*parts, arm, h - y_0 - h_w / 2)
    if options.panel_load == "uniform":
        moment = MOMENT.define(force * span / 8, _WORK)  # mechanics
        sag = tested_panel_deflection.expression(force, span, e_f, inertia).noting(_UNIFORM)
    else:
        moment = MOMENT.define(0.15 * force * span, _WORK)  # mechanics
        sag = 63 * force * span**3 / (4000 * PANEL.stiffness * e_f * inertia)  # mechanics

    yield tested_skin_stress(moment, y_0, inertia)
    if panel.strain is not None:
        yield MEASURED_STRESS.define(panel.strain * e_f, _WORK)
        yield EVENNESS.define(panel.strain / reading(panel.peak_strain), _WORK)
    yield tested_rib_stress(n if corrected else None, moment, h, y_0, inertia)
    if panel.rib_strain is not None:
        yield RIB_MEASURED.define(panel.rib_strain * e_w, _WORK)
    measured = limited(reading(panel.measured_deflection), _WORK)
    yield Case(DEFLECTION, measured, THEORY.define(sag, _WORK))
