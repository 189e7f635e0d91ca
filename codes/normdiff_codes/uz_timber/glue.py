"""Where each glue may serve: Table 2 and Appendix 3."""

from collections.abc import Iterator

from normdiff.pack import Case, Note, Status
from normdiff_codes.subjects.limits import at_most, met, only_if
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber_kinds.detail import Detail, checks
from normdiff_codes.uz_timber import TABLES, _, values

WETTEST_AIR = values("details.wettest_air")


def glue_cases(detail: Detail, service_class: str, notes: tuple[Note, ...]) -> Iterator[Case]:
    resin = detail.resin
    if resin is None:
        return
    reason = _("this glue is not listed for these materials in this service class")
    if resin == "epoxy" or detail.glued_to_metal:
        fits = resin == "epoxy" and detail.glued_to_metal
        yield only_if(checks.GLUE, fits, "App. 3", reason)
        # Glued-in rods have their own service classes.
        dry = service_class in ("А1", "А2", "Б1", "Б2")
        yield only_if(checks.GLUE, dry, "5.30", reason, *notes)
    else:
        listed = TABLES["2"].printed(resin, service_class) is not None
        yield only_if(checks.GLUE, listed, "2.7", reason, *notes)
    if resin not in WETTEST_AIR:
        if detail.air_humidity is not None:
            yield met(checks.GLUE, "App. 3")
    elif detail.air_humidity is None:
        yield met(checks.GLUE, "App. 3", lacking(Status.NOT_COVERED, "air_humidity"))
    else:
        yield at_most(checks.GLUE, detail.air_humidity, WETTEST_AIR[resin], WETTEST_AIR.clause)
