"""What a large eccentricity calls for: its limit (7.10), and the check of crack opening (8.3)."""

from collections.abc import Iterator

from normdiff.formula import Expr, every, first_of, minimum, refuse, where
from normdiff.pack import Case, Status, assumption
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import AXIAL

_LONG_LIFE = assumption(_("the service life is taken as 100 years"), "7.8")


def cases(masonry: Masonry, compression: Compression) -> Iterator[Case]:
    forces, section = compression.forces, masonry.section
    combination, force = forces.combination, forces.axial
    special = "seismic" in combination.factors
    assert force is not None
    for side, e in compression.eccentricities.items():
        thin = (section.thickness <= 250) & section.is_wall if side.along == "h" else False
        limit = where(thin, *((0.85, 0.95) if special else (0.8, 0.9))) * side.reach
        if masonry.member.role == "load-bearing":
            limit = minimum(limit, side.reach - 20)
        applies = every([combination.when, forces.is_compressed, e > 0])
        demand, allowed = s.E_TOTAL.define(e, "7.10"), s.E_LIMIT.define(limit, "7.10")
        yield Case(checks.ECCENTRICITY, demand, allowed, combination.name, applies)
        if special:  # 8.2 checks cracks under basic combinations
            continue

        biaxial = every(compression.is_shifted(along) for along in "hb")
        by_edge = biaxial if masonry.options.biaxial_cracks == "printed" else False
        opens = e > 0.7 * where(by_edge, side.reach - e, side.reach)
        tension = section.area * e / side.modulus - 1
        strength = masonry.tensile.strength("r_tb", for_cracks=True)
        capacity = working_factor(masonry) * strength * section.area / tension
        when = forces.is_compressed, opens, tension > 0
        yield forces.loading.case(
            checks.CRACKING, combination, AXIAL, "8.3", (force, capacity), *when
        )


def working_factor(masonry: Masonry) -> Expr:
    """A life between the table's columns takes the longer one."""
    life, finish = masonry.member.service_life, masonry.member.finish

    def column(years: int) -> Expr:
        return TABLES["8.1"].cell(s.GAMMA_R, finish, str(years))

    if life is None:
        return column(100).noting(_LONG_LIFE)
    beyond = refuse(Status.OUT_OF_RANGE, _("Table 8.1 ends at a service life of 100 years"))
    return first_of(*((life <= years, column(years)) for years in (25, 50, 100)), otherwise=beyond)
