"""A wall gets one verdict as a plain member and as any further kind that can hold it."""

import random

import pytest

import normdiff
from pairs import REFUSED, false_passes

DRAWS = 14
LAID = (
    {"unit": "clay-brick", "unit_grade": "M100"},
    {"unit": "clay-brick", "unit_grade": "M150", "finish": "decorative"},
    {"unit": "silicate-brick", "unit_grade": "M150"},
    {"unit": "concrete-block", "unit_grade": "B10", "course_height": 600},
    {"unit": "rubble", "unit_grade": "M200"},
)
DESIGN = {"load_basis": "design"}


def kinds(laid, plain, kind, special):
    return {"kind": "masonry-member"} | laid | plain, {"kind": f"masonry-{kind}"} | laid | special


def masonry(draw, among=LAID, exposures=("exterior", "exterior", "damp")):
    laid = draw.choice(among) | {"mortar_grade": "M75", "exposure": draw.choice(exposures)}
    return laid | draw.choice(({}, {}, {}, {"frozen_at": -10}))


def basement_wall(draw):
    size = {"h": draw.choice((300, 400, 600)), "length": draw.uniform(2, 3.5), "density": 2000}
    size |= DESIGN | {"loads": {"permanent": {"compression": draw.uniform(10, 200)}}}
    soil = {"soil_height": 2, "soil_density": 1800, "earth_coefficient": 0.4, "h_above": size["h"]}
    soil |= {"soil_factor": 1.15, "surcharge_factor": 1.2}
    plain = size | {"element": "wall", "self_weight": True}
    return kinds(masonry(draw, exposures=("damp",)), plain, "basement-wall", size | soil)


def footing(draw):
    h, pressure = draw.choice((400, 550, 700)), draw.uniform(50, 400)
    plain = DESIGN | {"element": "wall", "h": h, "length": 0.5}
    plain["loads"] = {"permanent": {"compression": pressure * 1.2}}
    steps = {"step_height": 500, "step_width": 200, "soil_pressure": pressure, "base_width": 1200}
    laid = masonry(draw, LAID[-1:], ("damp",)) | {"backfill": "backfilled"}
    return kinds(laid, plain, "footing", steps | {"element": "wall", "h": h})


def parapet(draw):
    wall = {"h": draw.choice((250, 380)), "length": draw.uniform(0.5, 1.6), "density": 1800}
    wall["load_basis"], wind = "characteristic", draw.uniform(0.2, 0.6)
    plain = wall | {"element": "wall", "supports": "cantilever", "self_weight": True}
    plain |= {"role": "self-supporting", "loads": {"wind": {"q": 1.4 * wind}}}
    plain |= draw.choice(({}, {"base": "roof"}))
    special = wall | {"element": "parapet", "wind_pressure": wind}
    return kinds(masonry(draw, exposures=("exterior",)), plain, "cornice", special)


def wind_pier(draw):
    weight, moment, shear = draw.uniform(3, 20), draw.uniform(0.2, 2), draw.uniform(1, 4)
    pier = DESIGN | {"b": 1500, "h": 250, "length": draw.uniform(2.5, 4.5)}
    base = {"base": "slab", "sliding_safety": 1.3}
    plain = pier | {"element": "pier", "role": "non-bearing"} | draw.choice(({}, base))
    wind = {"moment": moment, "shear": shear}
    plain["loads"] = {"permanent": {"compression": weight}, "wind": wind}
    held = {"holding": weight, "compression": weight}
    special = pier | base | {"loads": {"permanent": held, "wind": wind | {"overturning": 0}}}
    if draw.random() < 0.3:
        del special["length"]
    return kinds(masonry(draw, LAID[:4], ("exterior",)), plain, "wind-pier", special)


def layered_wall(draw):
    forces = {"compression": draw.uniform(50, 450), "shear": draw.uniform(0, 90)}
    wall = DESIGN | {"h": 250, "length": draw.uniform(2.5, 6), "loads": {"permanent": forces}}
    wall["eccentricity"] = draw.uniform(0, 60)
    wall |= draw.choice(({}, {"supports": "precast-floors"}, {"net_area_ratio": 0.7}))
    facing = {"facing_unit": "clay-brick", "facing_unit_grade": "M100", "facing_thickness": 120}
    facing |= {"ties": "flexible", "facing_support": "each-storey"}
    return kinds(masonry(draw, LAID[:4]), wall | {"element": "wall"}, "layered-wall", wall | facing)


def vault(draw):
    forces = {"compression": draw.uniform(50, 500), "shear": draw.uniform(0, 200)}
    length = draw.uniform(2, 9)
    wall = DESIGN | {"element": "wall", "b": 1000, "h": 380, "loads": {"permanent": forces}}
    wall["length"] = length
    return kinds(masonry(draw), wall, "vault", wall | {"effective_length": length})


def diagram(draw):
    stress, column = draw.uniform(0.5, 2), {"b": 640, "h": 510, "length": draw.uniform(2, 9)}
    force = {"loads": {"permanent": {"compression": stress * 640 * 0.51}}}
    special = column | {"shear_ratio": 2, "stress": stress}
    return kinds(masonry(draw, LAID[:3]), column | DESIGN | force, "diagram", special)


def detail(draw):
    laid = masonry(draw, exposures=("exterior", "damp", "damp-interior"))
    wall = DESIGN | {"element": "wall", "h": 600, "length": 2, "loads": {"wind": {"q": 0.1}}}
    return kinds(laid, wall, "detail", {})


def lintel(draw):
    seat, span, q = draw.choice((120, 250)), draw.uniform(1, 4), draw.uniform(5, 70)
    beam = {"length": span, "support_length": seat, "pier_width": 1000, "beam_width": 380}
    beam |= {"density": 200, "beam_weight": 0, "moment_resistance": 900, "shear_resistance": 900}
    beam |= DESIGN | {"h": 380, "loads": {"permanent": {"q": q}}}
    own = 1.1 * 200 * 9.80665e-3 * 0.38 * (span + seat / 1000) / 3
    pier = DESIGN | {"element": "pier", "b": 1000, "h": 380, "length": 2, "bearing_length": seat}
    pier |= {"bearing_layout": "wall-end"}
    pier["loads"] = {"permanent": {"reaction": (q + own) * (span / 2 + seat / 1000)}}
    return kinds(masonry(draw, LAID[:4]), pier, "lintel", beam)


def drawn(pair):
    draw = random.Random(pair.__name__)
    return [pair(draw) for _ in range(DRAWS)]


def assert_one_verdict(pairs, stands_for=None):
    for first, second in pairs:
        found = [
            each for each in false_passes(first, second, stands_for) if each[0] != "en-masonry"
        ]
        assert not found, (found, first)
    stopped = normdiff.compare([second for _first, second in pairs], "kg-masonry").members
    statuses = {member.codes["kg-masonry"].status in REFUSED for member in stopped}
    assert statuses == {True, False}, "the draw must reach members that stop, and others"


@pytest.mark.parametrize(
    "pair", [basement_wall, footing, parapet, wind_pier, vault, detail, lintel]
)
def test_a_plain_member_does_not_pass_where_a_further_kind_stops(pair):
    by_soil = dict.fromkeys(
        ("compression", "shear", "cracking", "eccentricity", "winter-reserve"), "earth-pressure"
    )
    assert_one_verdict(drawn(pair), by_soil if pair is basement_wall else None)


@pytest.mark.parametrize("pair", [footing, wind_pier, layered_wall, vault, diagram, detail, lintel])
def test_a_further_kind_does_not_pass_where_a_plain_member_stops(pair):
    assert_one_verdict([(special, plain) for plain, special in drawn(pair)])
