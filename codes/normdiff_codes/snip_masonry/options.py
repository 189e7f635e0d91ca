"""The pack's named readings, and the values that the code leaves to tests."""

from typing import Annotated

from normdiff.formula import Operand
from normdiff.pack import Choice, Measure, Switch
from normdiff_codes.loads.snip import SnipLoadOptions
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s


class SnipMasonryOptions(SnipLoadOptions):
    stocky_brick: Annotated[
        str,
        Choice(
            _(
                "Note 1 to Table 6.16 lets any brick take the α of plastic-pressed clay brick "
                "where l₀/h is 8 or less"
            ),
            ("own", "plastic-pressed"),
        ),
    ] = "own"
    small_eccentricity: Annotated[
        str,
        Choice(
            _(
                "Where l₀ exceeds H, formula (7.4) gives a slightly eccentric force more capacity "
                "than a concentric one. capped limits it to that of (7.1)"
            ),
            ("capped", "printed"),
        ),
    ] = "capped"
    beam_end: Annotated[
        str,
        Choice(
            _(
                "ψd under a beam on brick or solid concrete (7.13): the Kyrgyz text has 0.75, and "
                "the Russian text 0.5, the same as for weaker materials"
            ),
            ("kyrgyz", "russian"),
        ),
    ] = "kyrgyz"
    biaxial_cracks: Annotated[
        str,
        Choice(
            _(
                "Under biaxial load 7.12 calls for the crack check from 0.7c, the distance from "
                "the force to the edge. It may mean 0.7y, as in 7.8, but errs on the safe side"
            ),
            ("printed", "as-7.8"),
        ),
    ] = "printed"
    openings: Annotated[
        str,
        Choice(
            _("Openings in Table 9.4: the root of An/Ab, or the bare ratio of our copy"),
            ("root", "ratio"),
        ),
    ] = "root"
    short_walls: Annotated[
        str,
        Choice(
            _("Formula (9.12) applies together with the limit on H/h, or in its place"),
            ("together", "instead"),
        ),
    ] = "together"
    group: Annotated[
        str | None,
        Choice(_("The masonry group, in place of that of Table 9.1"), ("I", "II", "III", "IV")),
    ] = None
    shaped_bricks: Annotated[bool, Switch(_("A round column is laid in shaped bricks"))] = False

    r: Annotated[Operand | None, Measure(s.R_TABLE, 0.02, 25)] = None
    r_t: Annotated[Operand | None, Measure(s.R_T, 0.001, 2)] = None
    r_tb: Annotated[Operand | None, Measure(s.R_TB, 0.001, 2)] = None
    r_tw: Annotated[Operand | None, Measure(s.R_TW, 0.001, 2)] = None
    r_sq: Annotated[Operand | None, Measure(s.R_SQ, 0.001, 2)] = None
    r_sn: Annotated[Operand | None, Measure(s.R_SN, 200, 600)] = None
    alpha: Annotated[Operand | None, Measure(s.ALPHA, 100, 3000)] = None
    height_factor: Annotated[Operand | None, Measure(s.HEIGHT_FACTOR, 0.8, 3)] = None
    beta: Annotated[Operand | None, Measure(s.BETA, 3, 25)] = None
    unit_share: Annotated[Operand | None, Measure(s.UNIT_SHARE, 0.1, 1)] = None

    sum_pressure: Annotated[
        str,
        Choice(
            _(
                "7.15 gives no ψ for the sum of a local and a main load. combined takes the main "
                "load as uniform, and local keeps the ψ of the local load for the whole sum"
            ),
            ("combined", "local"),
        ),
    ] = "combined"


class Sp15Options(SnipMasonryOptions):
    """With those for the rules that SP 15 alone has."""

    hollow_brick: Annotated[
        str,
        Choice(
            _(
                "SP 15 alone: 6.1 has the factors of amendment 1 for hollow brick, and after them "
                "the earlier ones"
            ),
            ("amended", "earlier"),
        ),
    ] = "amended"
    thin_wall_factor: Annotated[Operand | None, Measure(s.GAMMA_THIN, 0.1, 1)] = None
