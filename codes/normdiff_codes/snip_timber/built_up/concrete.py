"""What SP 64.13330.2017 and the Kyrgyz code both ask of a timber-concrete beam."""

from normdiff.pack import Case
from normdiff_codes.snip_timber import values
from normdiff_codes.subjects.timber_kinds.concrete_beam import ConcreteBeam
from normdiff_codes.subjects.timber_kinds.concrete_beam.member import CLASS_CHECK, CONCRETE_CLASS

_CONCRETE = values("built_up.concrete")


def concrete_class(beam: ConcreteBeam) -> Case:
    least = CONCRETE_CLASS.sub("min").define(_CONCRETE.least_class, _CONCRETE.clause)
    return Case(CLASS_CHECK, least, beam.concrete_class)
