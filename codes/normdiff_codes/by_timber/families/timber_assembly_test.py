"""Laboratory works 3 to 5."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.by_timber.laboratory.fasteners import beam_cases, joint_cases
from normdiff_codes.by_timber.laboratory.panel import AssemblyOptions, panel_cases
from normdiff_codes.subjects.timber_kinds.assembly_test import Assembly


def _cases(assembly: Assembly, options: AssemblyOptions) -> Iterator[Case | Quantity]:
    if assembly.test == "panel":
        return panel_cases(assembly, options)
    return joint_cases(assembly) if assembly.test == "joint" else beam_cases(assembly)


FAMILY = Family(Assembly, AssemblyOptions, _cases)
