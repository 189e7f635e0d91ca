"""Laboratory works 3 and 4: a double-shear joint, and a beam of two halves nailed together."""

from collections.abc import Iterator
from typing import Any

from normdiff.formula import Cause, Expr, Quantity, Symbol, minimum, require
from normdiff.pack import Case, Status, formula
from normdiff.pack.values import Group
from normdiff_codes.by_timber import _, values
from normdiff_codes.by_timber.families.timber_joint import OPTIONS
from normdiff_codes.by_timber.pack import ByTimber
from normdiff_codes.eurocode_timber.dowels.fastening import Fastening
from normdiff_codes.eurocode_timber.dowels.johansen import Johansen
from normdiff_codes.eurocode_timber.dowels.properties import fastener_design_capacity
from normdiff_codes.eurocode_timber.dowels.symbols import LATERAL_DESIGN
from normdiff_codes.eurocode_timber.symbols import GAMMA_M, K_MOD
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber_kinds.assembly_test import Assembly
from normdiff_codes.subjects.timber_kinds.assembly_test.member import NAILS
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.checks import SLIP
from normdiff_codes.subjects.timber_kinds.joint.symbols import CAPACITY, FEWEST, PLANES
from normdiff_codes.subjects.timber_kinds.specimen.member import STRENGTH
from normdiff_codes.subjects.timber_kinds.specimen.readings import (
    MODULUS,
    reading,
    third_point_modulus,
)

CHARACTERISTIC = Symbol("R_k", _("characteristic capacity of the joint"), "kN")
MOMENT = Symbol("M", _("bending moment"), "kN·m", Cause.LOADS)
SEAM_FORCE = Symbol("T", _("shear force in the seam over half the span"), "kN")
SOLID_STRESS = Symbol("σ_max", _("stress in a solid beam, by theory"), "MPa")
LOOSE_STRESS = Symbol("σ_0,max", _("stress in unconnected halves, by theory"), "MPa")
MEASURED_STRESS = Symbol("σ", _("mean measured stress"), "MPa")
SOLID_MEASURED = Symbol("σ_0", _("measured stress in the solid beam"), "MPa")
K_W = Symbol("k_w", _("measured factor on the section modulus"))
K_I = Symbol("k_i", _("measured factor on the moment of inertia"))

BEAM = values("laboratory.nailed_beam")
JOINT = values("laboratory.joint")
NAIL_LIMITS = values("laboratory.nails")


@formula(CAPACITY, "F_v,Rd n_ef n_s", by="LAB3")
def tested_joint_capacity(one: Expr, count: Expr, planes: Expr) -> Expr:
    return one * count * planes


@formula(SOLID_STRESS, "M b h", by="LAB4")
def solid_beam_stress(moment: Expr, b: Expr, h: Expr) -> Expr:
    return moment / (b * h**2 / 6)


@formula(LOOSE_STRESS, "M b h", by="LAB4")
def loose_halves_stress(moment: Expr, b: Expr, h: Expr) -> Expr:
    return moment / (b * h**2 / 12)


@formula(K_W, "σ_0 σ", by="LAB4")
def measured_modulus_factor(solid: Expr, nailed: Expr) -> Expr:
    return solid / nailed


@formula(K_I, "u_0 u", by="LAB4")
def measured_inertia_factor(solid: Expr, nailed: Expr) -> Expr:
    return solid / nailed


@formula(SEAM_FORCE, "M b h", by="LAB4")
def tested_seam_force(moment: Expr, b: Expr, h: Expr) -> Expr:
    """M·S/I."""
    return moment * (b * h**2 / 8) / (b * h**3 / 12)


@formula(FEWEST, "T F_v,Rd", by="LAB4")
def nails_in_half_span(seam: Expr, one: Expr) -> Expr:
    return seam / one


def _modes(assembly: Assembly, **fields: Any) -> Johansen:
    joint = TimberJoint.model_construct(
        material="solid", grade=assembly.grade, d=assembly.d, fu=assembly.fu, **fields
    )
    # The laboratory sheets are free of the misprints of lecture 7.
    return Johansen(Fastening(joint, OPTIONS(), ByTimber))


def _design(assembly: Assembly, modes: Johansen, work: Group) -> Quantity:
    k_mod, gamma_m = (
        K_MOD.define(work.k_mod, work.clause),
        GAMMA_M.define(work.gamma_m, work.clause),
    )
    value = fastener_design_capacity.expression(k_mod, modes.characteristic, gamma_m)
    if assembly.fastener != "bolt":
        d = reading(assembly.d)
        fits = d <= NAIL_LIMITS.greatest_diameter
        if assembly.fastener_length is not None:
            h = reading(assembly.h)
            penetration = minimum(assembly.fastener_length, h) - h / 2
            fits &= penetration >= NAIL_LIMITS.least_penetration * d
        reason = _("the work is for nails up to 6 mm thick that enter the last member by 8d")
        value = require(fits, value, Status.OUT_OF_RANGE, reason)
    return LATERAL_DESIGN.define(value, work.clause)


def joint_cases(joint: Assembly) -> Iterator[Case | Quantity]:
    modes = _modes(
        joint,
        fastener=joint.fastener,
        shear_planes="2",
        t_outer=joint.t_outer,
        t_middle=joint.t_middle,
    )
    yield from modes.shown()
    count, planes = reading(joint.fasteners), PLANES.define(2, "LAB3")
    yield CHARACTERISTIC.define(modes.characteristic * count * planes, "LAB3")
    capacity = tested_joint_capacity(_design(joint, modes, JOINT), count, planes)
    yield Case(STRENGTH, capacity, reading(joint.failure_load))
    if joint.slip_load is None:
        yield Case(SLIP, capacity, lacking(Status.NOT_CHECKED, "slip_load"))
    else:
        yield Case(SLIP, capacity, joint.slip_load)


def beam_cases(beam: Assembly) -> Iterator[Case | Quantity]:
    b, h, span, force = map(reading, (beam.b, beam.h, beam.length, beam.test_load))
    solid = reading(beam.solid_deflection)
    modulus = MODULUS.define(third_point_modulus(force, span, b, h, solid), "LAB4")
    moment = MOMENT.define(force * span / 6, "LAB4")  # mechanics
    yield modulus
    yield solid_beam_stress(moment, b, h)
    yield loose_halves_stress(moment, b, h)
    if beam.strain is not None:
        whole = SOLID_MEASURED.define(reading(beam.solid_strain) * modulus, "LAB4")
        nailed = MEASURED_STRESS.define(beam.strain * modulus, "LAB4")
        yield from (whole, nailed, measured_modulus_factor(whole, nailed))
    yield measured_inertia_factor(solid, reading(beam.measured_deflection))

    modes = _modes(
        beam,
        fastener="nail",
        shear_planes="1",
        t_outer=h / 2,
        t_middle=h / 2,
        fastener_length=beam.fastener_length,
        rope_effect=True,
    )
    one = _design(beam, modes, BEAM)
    yield one
    needed = nails_in_half_span(tested_seam_force(moment, b, h), one)
    yield Case(NAILS, needed, reading(beam.fasteners))
