"""Figures are rounded as Excel shows them, so that a report agrees with its workbook."""

import math

import pytest

from normdiff.text import fixed, number


@pytest.mark.parametrize(
    ("value", "places", "shown"),
    [
        (0.6825, 3, "0.683"),
        (0.0625, 3, "0.063"),
        (1.005, 2, "1.01"),
        (-1.005, 2, "-1.01"),
        (12.5, 0, "13"),
        (math.nextafter(0.6825, 0), 3, "0.683"),
        (0.68249999999999, 3, "0.682"),
        (0.9995, 3, "1.000"),
        (-0.0001, 3, "0.000"),
        (1e15, 1, "1000000000000000.0"),
    ],
)
def test_places(value, places, shown):
    assert fixed(value, "en", places) == shown
    assert fixed(value, "ru", places) == shown.replace(".", ",")


@pytest.mark.parametrize(
    ("value", "digits", "shown"),
    [
        (0.125, 2, "0.13"),
        (-2.5, 1, "-3"),
        (1.005, 3, "1.01"),
        (1250, 2, "1300"),
        (999.95, 4, "1000"),
        (1.25e-7, 2, "1.3e-7"),
        (1.25e12, 2, "1.3e12"),
        (-0.0, 3, "0"),
        (200, 6, "200"),
    ],
)
def test_significant_digits(value, digits, shown):
    assert number(value, "en", digits) == shown
