"""What a large eccentricity calls for: its limit (7.10), and the check of crack opening (8.3)."""

from collections.abc import Iterator

from normdiff.formula import Expr, every, first_of, minimum, refuse, where
from normdiff.pack import Case, Status, assumption, formula
from normdiff_codes.snip_masonry import TABLES, _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.tensile import unless_thin
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import AXIAL

CRACKS = values("compression.cracks")
GREATEST_ECCENTRICITY = values("compression.greatest_eccentricity")

_LONG_LIFE = assumption(_("the service life is taken as 100 years"), "7.8")


@formula(s.N_R, "γ_r R_tb A h y e_0 I", all="8.3: (8.1)")
def cracking_capacity(
    gamma: Expr, strength: Expr, area: Expr, depth: Expr, reach: Expr, e: Expr, inertia: Expr
) -> Expr:
    return gamma * strength * area / (area * (depth - reach) * e / inertia - 1)


def cases(masonry: Masonry, compression: Compression) -> Iterator[Case]:
    forces, section = compression.forces, masonry.section
    combination, force = forces.combination, forces.axial
    special = "seismic" in combination.factors
    most, basis = GREATEST_ECCENTRICITY, "special" if special else "basic"
    assert force is not None
    for side, e in compression.eccentricities.items():
        thin = (
            (section.thickness <= most.thin_wall) & section.is_wall if side.along == "h" else False
        )
        limit = where(thin, most[f"thin_{basis}"], most[basis]) * side.reach
        if masonry.member.role == "load-bearing":
            limit = minimum(limit, side.reach - most.least_edge_distance)
        applies = every([combination.when, forces.is_compressed, e > 0])
        demand, allowed = s.E_TOTAL.define(e, "7.10"), s.E_LIMIT.define(limit, "7.10")
        yield Case(checks.ECCENTRICITY, demand, allowed, combination.name, applies)
        if special:  # 8.2 checks cracks under basic combinations
            continue

        biaxial = every(compression.is_shifted(along) for along in "hb")
        by_edge = biaxial if masonry.options.biaxial_cracks == "printed" else False
        opens = e > CRACKS.eccentricity * where(by_edge, side.reach - e, side.reach)
        strength = masonry.tensile.strength("r_tb", for_cracks=True)
        capacity = cracking_capacity.expression(
            working_factor(masonry), strength, section.area, side.depth, side.reach, e, side.inertia
        )
        when = forces.is_compressed, opens, e > side.modulus / section.area
        case = forces.loading.case(
            checks.CRACKING, combination, AXIAL, "8.3", (force, capacity), *when
        )
        yield from unless_thin(masonry, case)


def working_factor(masonry: Masonry) -> Expr:
    """A life between the table's columns takes the longer one."""
    life, finish = masonry.member.service_life, masonry.member.finish
    lives = sorted(map(int, TABLES["8.1"].data.columns))

    def column(years: int) -> Expr:
        return TABLES["8.1"].cell(s.GAMMA_R, finish, str(years))

    if life is None:
        return column(lives[-1]).noting(_LONG_LIFE)
    beyond = refuse(Status.OUT_OF_RANGE, _("Table 8.1 ends at a service life of 100 years"))
    return first_of(*((life <= years, column(years)) for years in lives), otherwise=beyond)
