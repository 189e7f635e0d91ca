"""The formulas of glued beams with thin webs or thin flanges."""

from normdiff.formula import Cause, Expr, Operand, Symbol, minimum
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import _, values
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.subjects.timber.common import SHEAR_STRESS
from normdiff_codes.subjects.timber_kinds.panel.section import SKIN_WIDTH

K_GLUE = Symbol("k_g", _("factor for a wide glue line"), cause=Cause.SIZE)

WEBS = values("panels.webs")
SKINS = values("panels.skins")
GLUE = values("panels.glue_line")


@formula(SHEAR_STRESS, "F_v,Ed b_w z", by="EN 9.1.1: (9.9)", en="9.1.1: (9.9)")
def web_shear_stress(force: Expr, width: Operand, lever: Operand) -> Expr:
    """``lever`` is the distance between the centres of the flanges."""
    return force / (width * lever)


@formula(s.REDUCED_STRENGTH, "b_w h_w f_v,0,d", by="EN 9.1.1: (9.9)", en="9.1.1: (9.9)")
def slender_web_strength(thickness: Operand, depth: Operand, f_v: Expr) -> Expr:
    return WEBS.buckles_above * thickness / depth * f_v


@formula(K_GLUE, "h_f b_ef", by="EN 9.1.1: (9.10)", en="9.1.1: (9.10)")
def web_glue_factor(depth: Operand, free_of_loss: Operand) -> Expr:
    return glue_factor.expression(depth, free_of_loss)


@formula(SKIN_WIDTH, "b_w k b_c,ef", by="EN 9.1.2: (9.12), (9.13)", en="9.1.2: (9.12), (9.13)")
def effective_skin_width(rib: Operand, share: Expr, between: Expr) -> Expr:
    """``share`` is 1 for an I-beam, and a half for a U-beam."""
    return rib + share * between


@formula(K_GLUE, "b_w b_0", by="EN 9.1.2: (9.14)", en="9.1.2: (9.14)")
def glue_factor(width: Operand, free_of_loss: Operand) -> Expr:
    """``free_of_loss`` is the widest glue line that keeps its whole strength."""
    return minimum((free_of_loss / width) ** GLUE.exponent, 1)
