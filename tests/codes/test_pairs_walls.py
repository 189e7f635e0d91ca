"""A wall gets one verdict as a plain member, and as a storey, a seat, a node or a shear wall."""

import random

import pytest

import normdiff
from pairs import REFUSED, false_passes

DRAWS = 12


def wall(draw):
    laid = {"unit": "clay-brick", "unit_grade": draw.choice(("M75", "M150"))}
    laid |= {"mortar_grade": draw.choice(("M25", "M50", "M50")), "load_basis": "design"}
    return laid | {"h": draw.choice((250, 380, 510)), "length": draw.uniform(2.7, 4.2)}


def seated(draw):
    reaction = draw.choice((15, 30, 60, 120))
    member = wall(draw) | {"element": "pier", "b": draw.choice((770, 1290))}
    member |= {"bearing_length": draw.uniform(200, 500), "bearing_depth": draw.uniform(120, 250)}
    member |= {"bearing_layout": "beams", "bearing_spacing": 3000, "beam_depth": 500}
    member |= {"bearing_pressure": draw.choice(("beam-end", "triangular"))}
    force = reaction + draw.choice((0, 100, 300))
    return member | {"loads": {"permanent": {"compression": force, "reaction": reaction}}}


def building_wall(draw):
    member = seated(draw)
    building = {"floor_load": "concentrated", "floors": "wind-braced", "cross_walls": "frames"}
    return member, member | building


def beam_seat(draw):
    member = seated(draw)
    return member, member | {"bed_thickness": 12, "bonded_courses": 12}


def shear_wall(draw):
    member = wall(draw) | {"b": draw.uniform(3000, 7000), "length": draw.uniform(3, 6)}
    weight, shear = draw.uniform(300, 1200), draw.uniform(20, 300)
    moment = shear * draw.uniform(1, 2)
    plain = {"permanent": {"compression": weight}, "wind": {"shear_y": shear, "moment_z": moment}}
    special = {"permanent": {"compression": weight}, "wind": {"shear": shear, "moment": moment}}
    free = max(member["b"] / 1000, member["length"])
    held = {"element": "wall", "wall_length": free}
    return member | held | {"loads": plain}, member | {"loads": special}


def floor_node(draw):
    member = wall(draw) | {"element": "wall", "b": 1000}
    member["loads"] = {"permanent": {"compression": member["h"] * draw.uniform(0.5, 1.4)}}
    slab = {"floor": draw.choice(("round-voids", "oval-voids")), "rib_share": 0.2}
    slab |= {"concrete": "heavy", "concrete_strength": 8.5}
    anchors = {"anchor_spacing": 2, "anchor_area": 200, "anchor_strength": 210}
    plain = member | {"supports": "precast-floors"} | draw.choice(({}, slab | {"floor_seat": 200}))
    return plain, member | slab | anchors | {"bearing_depth": 200}


def winter(draw):
    member = wall(draw) | {"element": "wall", "frozen_at": draw.choice((-10, -25))}
    member["loads"] = {"permanent": {"compression": member["h"] * draw.uniform(0.3, 1.1)}}
    method = {"method": "freezing", "storeys": 2, "frozen_height": 7, "cement": "portland"}
    return member, member | method | {"stage": draw.choice(("thaw", "hardened"))}


THAW = dict.fromkeys(("compression", "eccentricity", "slenderness", "winter-method"), "thaw")
# The draw, the row that may stand for a check, and whether the kind checks the whole wall too.
PAIRS = {
    "building-wall": (building_wall, {}, True),
    "beam-seat": (beam_seat, {}, True),
    "shear-wall": (shear_wall, {}, True),
    "floor-node": (floor_node, {"compression": "floor-node", "ribs": "floor-node"}, False),
    "winter": (winter, THAW, False),
}


@pytest.mark.parametrize("kind", PAIRS)
def test_one_member_one_verdict(kind):
    drawn, stands_for, both_ways = PAIRS[kind]
    draw, stopped = random.Random(kind), []
    for _each in range(DRAWS):
        plain, special = drawn(draw)
        plain, special = plain | {"kind": "masonry-member"}, special | {"kind": f"masonry-{kind}"}
        assert not list(false_passes(plain, special, stands_for)), plain
        assert not (both_ways and list(false_passes(special, plain))), special
        stopped.append(normdiff.compare(special, "kg")["kg-masonry"].status in REFUSED)
    assert any(stopped)
    assert not all(stopped)
