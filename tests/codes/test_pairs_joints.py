"""A joint gets the verdict that its timber and its bolts get under any other kind."""

import random

import pytest

import normdiff
from pairs import REFUSED, false_passes

DRAWS = 8
# The Eurocodes drill a bolt hole 1 mm wider than the net area of the plain member allows for.
SNIP = ("ru-timber", "kg-timber", "uz-timber")
BOLTS = {"tie_bolts": 2, "bolt_diameter": 12, "washer_size": 50, "washer_thickness": 4}


def wood(draw, materials=("solid", "glulam")):
    return {
        "material": draw.choice(materials),
        "grade": draw.choice("1223"),
        "climate": draw.choice(["heated-dry", "heated", "unheated"]),
    }


def loaded(field, force):
    return {"load_basis": "design", "loads": {"permanent": {field: force}}}


def tie(timber, b, h, ratio, force, **fields):
    sizes = {"b": b, "h": h, "net_area_ratio": ratio, "length": 1}
    return timber | sizes | loaded("tension", force) | {"kind": "timber-member"} | fields


def bolted(timber, d, per_row, force, **fields):
    layout = {"spacing": 7 * d, "row_spacing": 4 * d, "end_distance": 10 * d}
    sizes = {"d": d, "shear_planes": 2, "t_outer": 60, "t_middle": 60, "rows": 2}
    joint = {"kind": "timber-joint", "fastener": "bolt", "per_row": per_row}
    return timber | joint | sizes | layout | loaded("force", force) | fields


def rods(timber, force, **fields):
    joint = {"kind": "timber-glued-rod", "arrangement": "axial", "angle": 0, "cross_rods": True}
    sizes = {"rod": "A400", "d": 20, "embedment": 500, "count": 6, "spacing": 70}
    return timber | joint | sizes | {"edge_distance": 45} | loaded("force", force) | fields


def joint_and_member(draw):
    timber, h, force = wood(draw), draw.choice([130, 175]), draw.uniform(15, 50)
    joint = bolted(timber, 12, 12, force, **draw.choice([{}, {"tie_depth": h}]))
    return joint, tie(timber, 60, h, (h - 24) / h, force), {"tension": "tension"}


def joint_and_detail(draw):
    timber, d, per_row = wood(draw), draw.choice([10, 12, 16]), draw.choice([1, 2])
    washers = {"washer_size": draw.uniform(2.8, 4.5) * d, "washer_thickness": 4}
    detail = {"kind": "timber-detail", "bolt_diameter": d, "bolts_per_side": 2 * per_row}
    joint = bolted(timber, d, per_row, 2, tension_splice=True, **washers)
    return joint, timber | detail | washers, {"bolts": "washers"}


def joint_and_laminations(draw):
    timber = wood(draw, ["glulam"]) | {"lamination": draw.uniform(28, 48)}
    timber |= draw.choice([{}, {"relief_grooves": True}, {"relief_grooves": False}])
    detail = timber | {"kind": "timber-detail"}
    return bolted(timber, 16, 2, 2), detail, {"laminations": "laminations"}


def rods_and_member(draw):
    timber, force = wood(draw, ["glulam"]), draw.uniform(60, 140)
    joint = rods(timber, force, **draw.choice([{}, {"net_area": 18000}]))
    return joint, tie(timber, 100, 200, 0.9, force), {"tension": "tension"}


def rods_and_detail(draw):
    timber = wood(draw, ["glulam"]) | {"grade": "2", "moisture": draw.uniform(8, 14)}
    timber |= {"lamination": draw.choice([30, 40])}
    detail = timber | {"kind": "timber-detail", "glued_rods": True}
    return rods(timber, 20), detail, {"moisture": "moisture", "laminations": "laminations"}


def toothed_plate_and_truss_member(draw):
    timber, force = wood(draw, ["solid"]), draw.uniform(10, 45)
    b, h = draw.choice([40, 50]), draw.choice([100, 150])
    plate = {"plate_thickness": 2, "tooth_length": 14, "plate_area": 40000, "joint_line": h}
    maker = {"anchorage_strength": 1, "tensile_strength": 300, "plate_width": h}
    joint = timber | {"kind": "timber-toothed-plate", "b": b, "h": h} | plate | maker
    member = tie(timber, b, h, 1, force, kind="timber-truss-member", role="web")
    # 9.35 frees these boards from the least section of other trusses.
    ids = {"tension": "board"}
    return joint | loaded("tension", force), member, ids


def step_joint_and_truss_member(draw):
    timber, force = wood(draw, ["solid"]), draw.uniform(1, 20)
    b, h = draw.choice([40, 50, 75]), draw.choice([100, 125])
    notch = {"b": b, "h": h, "angle": 0, "notch_depth": h / 4, "shear_length": 300}
    joint = timber | notch | BOLTS | {"kind": "timber-step-joint", "centred_on": "net"}
    member = tie(timber, b, h, 0.75, force, kind="timber-truss-member", role="web")
    ids = {"tension": "tension", "net-section": "net-section"}
    return joint | loaded("compression", force), member, ids


def glued_and_plain_dowels(draw):
    timber = wood(draw, ["glulam"]) | loaded("force", draw.uniform(5, 25))
    sizes = {"d": 12, "t_outer": 100, "t_middle": 100, "angle": 90, "spacing": 140}
    sizes |= {"end_distance": 200, "edge_distance": 60, "h": 400, "h_e": draw.uniform(80, 300)}
    glued = {"kind": "timber-glued-dowel", "arrangement": "symmetric", "rod": "A400", "count": 8}
    plain = {"kind": "timber-joint", "fastener": "dowel", "shear_planes": 2, "per_row": 8}
    return timber | sizes | glued, timber | sizes | plain, {"splitting": "splitting"}


@pytest.mark.parametrize(
    "pair",
    [
        joint_and_member,
        joint_and_detail,
        joint_and_laminations,
        rods_and_member,
        rods_and_detail,
        toothed_plate_and_truss_member,
        step_joint_and_truss_member,
        glued_and_plain_dowels,
    ],
)
def test_neither_kind_passes_what_the_other_stops(pair):
    """``ids`` are the rules that both can hold: the other kind's check, and the joint's."""
    draw, stopped = random.Random(pair.__name__), set()
    for _each in range(DRAWS):
        joint, other, ids = pair(draw)
        back = {own: name for name, own in ids.items()}
        missed = [x for x in false_passes(joint, other, ids) if x[1] in ids]
        missed += [x for x in false_passes(other, joint, back) if x[1] in back and x[0] in SNIP]
        assert not missed, (joint, other)
        for result in normdiff.compare(other).members[0].codes.values():
            stopped |= {name for name, check in result.checks.items() if check.status in REFUSED}
    assert stopped >= ids.keys()
