"""Built-up, sheeted, tapered and burnt members, each against another kind that can hold it."""

import random

import pytest

import normdiff
from pairs import REFUSED, false_passes

CLIMATES = ("heated", "heated", "heated", "heated-very-dry", "outdoor", "water")


def wood(draw):
    material = draw.choice(("solid", "glulam"))
    fields = {"material": material, "grade": "2", "climate": draw.choice(CLIMATES)}
    if material == "glulam":
        fields["lamination"] = draw.choice((33, 33, 48))
    return fields | draw.choice(({}, {}, {}, {"temperature": 45}))


def span(draw):
    kind = draw.choice(("snow", "imposed"))
    return wood(draw) | {
        "b": draw.choice((75, 100, 150)),
        "h": draw.choice((200, 300, 450)),
        "length": draw.choice((3, 4, 6)),
        "bearing_length": draw.choice((15, 40, 150)),
        "load_basis": "characteristic",
        "loads": {"permanent": {"q": draw.uniform(0.2, 1.5)}, kind: {"q": draw.uniform(0.3, 3)}},
    }


def column(draw):
    loads = {"permanent": {"compression": draw.uniform(10, 80)}}
    loads["snow"] = {draw.choice(("q", "point")): draw.uniform(0.5, 5)}
    same = span(draw) | {"loads": loads, "role": draw.choice(("column", "chord", "web"))}
    same |= draw.choice(({}, {"lateral_restraint": 1}, {"deflection_limit": 900}))
    same |= {"b": draw.choice((100, 150, 200)), "length": draw.choice((3, 4))}
    return same | {"kind": "timber-tapered-column", "h_end": same["h"]}, plain(same)


def plain(fields):
    return fields | {"kind": "timber-member"}


def plain_column(draw):
    return column(draw)[::-1]


def built_up(draw):
    same = span(draw) | {"lateral_restraint": "continuous"}
    if draw.random() < 0.3:
        same["loads"]["wind"] = {"q": -2}
        same["anchor_capacity"] = 0.5
    seam = {"connector": "inclined-screw", "d": 8, "connector_spacing": 100, "per_group": 2}
    stiff = {code: {"k_ser": 500} for code in ("by-timber", "en-timber")}
    own = {"kind": "timber-built-up", "connector_capacity": 100, "codes": stiff}
    return same | seam | own, plain(same)


def in_fire(draw):
    same = span(draw) | {"b": 120, "h": 160, "length": 5, "lateral_restraint": "continuous"}
    del same["bearing_length"]
    return same | {"kind": "timber-fire", "fire_time": 15}, plain(same)


def as_detail(same, **fields):
    timber = {name: same[name] for name in ("material", "grade", "climate")}
    glued = {"lamination": same["lamination"]} if "lamination" in same else {}
    return timber | glued | {"kind": "timber-detail", **fields}


def panel(draw):
    same = wood(draw) | {"climate": "heated", "bearing_length": draw.choice((40, 50, 80))}
    sizes = {"b": 1200, "length": 3, "ribs": 4, "rib_width": 45, "rib_depth": 145, "top_skin": 12}
    loads = {"permanent": {"q": 0.5}, "snow": {"q": draw.uniform(0.5, 2)}}
    own = {"kind": "timber-panel", "sheet": "birch-plywood", "load_basis": "design", "loads": loads}
    return same | sizes | own, as_detail(same, panel_seat=same["bearing_length"])


def arch(draw):
    same = {"material": "glulam", "grade": "2", "climate": "heated"}
    same["lamination"] = draw.choice((33, 40, 48))
    sizes = {"span": 12, "rise": 4, "b": 160, "h": 400, "lateral_restraint": 1}
    loads = {"permanent": {"q": draw.uniform(1, 3)}}
    own = {"kind": "timber-arch", "outline": "triangular", "load_basis": "design", "loads": loads}
    return same | sizes | own, as_detail(same)


COLD = dict.fromkeys(
    (check.id for check in normdiff.pack.registry.subject("timber-member").checks), "cold-design"
)


@pytest.mark.parametrize(
    ("pair", "count", "stands_for"),
    [
        (column, 8, None),
        (plain_column, 6, None),
        (built_up, 14, None),
        (in_fire, 6, COLD),
        (panel, 5, None),
        (arch, 4, None),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_no_kind_passes_cleanly_what_another_stops(pair, count, stands_for):
    draw = random.Random(pair.__name__)
    pairs = [pair(draw) for _each in range(count)]
    assert [(one, x) for one, other in pairs for x in false_passes(one, other, stands_for)] == []
    others = normdiff.compare([other for _one, other in pairs]).members
    assert any(code.status in REFUSED for member in others for code in member.codes.values())
