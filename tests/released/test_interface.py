"""All that a release offered is still there. Never edit a pin to make this pass."""

import json
from pathlib import Path

import pytest

from interface import Interface, breaches, signature

pytestmark = pytest.mark.xdist_group("released")

PROJECT = Path(__file__).parents[2] / "pyproject.toml"


@pytest.mark.parametrize("part", Interface.PARTS)
def test_nothing_released_is_gone_or_changed(pin, files, part):
    pinned = json.loads((pin / f"{part}.json").read_text(encoding="utf-8"))
    assert pinned
    assert list(breaches(pinned, getattr(Interface(files, PROJECT), part)(), (part,))) == []


@pytest.mark.parametrize(
    ("later", "breaks"),
    [
        (lambda a, b=1, *, c=None: 0, False),
        (lambda a=0, b=1, d=2, *, c=None, e=3: 0, False),
        (lambda a, b=1, c=None: 0, False),
        (lambda x, b=1, *, c=None: 0, True),
        (lambda a, d=2, b=1, *, c=None: 0, True),
        (lambda a, b=2, *, c=None: 0, True),
        (lambda a, b, *, c=None: 0, True),
        (lambda a, *, b=1, c=None: 0, True),
        (lambda a, /, b=1, *, c=None: 0, True),
        (lambda a, b=1, *, c=None, d: 0, True),
        (lambda a, b=1: 0, True),
    ],
)
def test_which_signatures_break_callers(later, breaks):
    assert any(breaches(signature(lambda a, b=1, *, c=None: 0), signature(later))) == breaks


@pytest.mark.parametrize(
    ("pinned", "now", "breaks"),
    [
        ({"a | b": 1}, {"a": 1, "b": 1, "c": 2}, False),
        ({"a | b": 1}, {"a": 1}, True),
        ({"unit": "mm"}, {"unit": "m"}, True),
        ({"words": ["x", "y"]}, {"words": ["y", "z", "x"]}, False),
        ({"words": ["x", "y"]}, {"words": ["x"]}, True),
        ({"in order": ["x", "y"]}, {"in order": ["x", "y", "z"]}, False),
        ({"in order": ["x", "y"]}, {"in order": ["x", "z", "y"]}, True),
        ({"range": [1, 5]}, {"range": [0, 5]}, False),
        ({"range": [1, 5]}, {"range": [0, 4]}, True),
        ({"required": ["x"]}, {"required": []}, False),
        ({"required": []}, {"required": ["x"]}, True),
    ],
)
def test_only_additions_pass(pinned, now, breaks):
    assert any(breaches(pinned, now)) == breaks
