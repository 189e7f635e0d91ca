"""The moisture that each service class of SP 64.13330.2017 and the Kyrgyz code allows."""

from normdiff.formula import Operand, Symbol, given_or, lift, maximum
from normdiff.pack import Case, Check, Table, assumed
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.details.common import PERCENT, TABLE_MOISTURE
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.subjects.limits import at_most, met, unruled
from normdiff_codes.subjects.notes import taken_as

EQUILIBRIUM = Symbol("w_р", _("equilibrium moisture of the wood"), "%")

DRY_AIR = values("details.dry_air")
CHART = values("details.equilibrium")

_AS_IN_SERVICE = assumed(_("the limit on moisture in service is applied to the timber as built in"))
_IN_DRY_AIR = assumed(
    _("the appendix on service classes allows 12 % in class 1, and governs the table of 5.3")
)
_EITHER_LIMIT = assumed(
    _(
        "air as humid as the table of 5.3 allows at 20 °C stays within the class, though the "
        "chart gives a little more moisture"
    )
)


def service_moisture_case(check: Check, timber: Sp64Timber, table: Table, given: Operand) -> Case:
    """5.3, with Table 1; Table 5.1 of the Kyrgyz code.

    For design and manufacture, 5.3 and 8.35 send to Table А.2 (Kyrgyz Р.2): 12 % in class 1.
    """
    name, notes = timber.service_class
    if table.printed(name, "moisture") is None:
        return unruled(check, "moisture")
    if name in ("1a", "1b"):
        return at_most(check, given, DRY_AIR.moisture, DRY_AIR.clause, *notes, _AS_IN_SERVICE)
    percent = table.cell(TABLE_MOISTURE, name, "moisture", *notes)
    return at_most(check, given, percent / PERCENT, DRY_AIR.clause, _AS_IN_SERVICE)


def equilibrium_case(
    check: Check, timber: Sp64Timber, table: Table, humidity: Operand, temperature: Operand | None
) -> Case:
    """А.3 (Kyrgyz Р.3): the moisture that the wood reaches in this air must suit its class."""
    name, notes = timber.service_class
    if name in ("1a", "1b"):
        name, notes = "2", (*notes, _IN_DRY_AIR)
    wood, air = (table.printed(name, column) for column in ("moisture", "humidity"))
    if wood is None or air is None:
        return met(check, DRY_AIR.clause, 0, *notes)
    chart = timber.tables["equilibrium"]
    usual = CHART.usual_temperature
    warmth = given_or(temperature, lift(usual).noting(taken_as("temperature", f"{usual:g} °C")))
    reached = chart.interpolate_rows(EQUILIBRIUM, humidity, warmth)
    in_that_air = chart.cell(EQUILIBRIUM.sub("20"), f"{air:g}", "20")
    limit = maximum(table.cell(TABLE_MOISTURE, name, "moisture") / PERCENT, in_that_air)
    return at_most(check, reached, limit, chart.data.clause, *notes, _EITHER_LIMIT)
