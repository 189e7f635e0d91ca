"""The rules stay auditable: numbers are data, and classes are flat and are not patched."""

import ast
import inspect
from pathlib import Path

import pytest

import normdiff_codes
from normdiff.analysis.clauses import all_formulas, values
from normdiff.pack import registry

ROOT = Path(normdiff_codes.__file__).parent
PACKAGES = sorted(path for ending in ("timber", "masonry") for path in ROOT.glob(f"*_{ending}"))
PLAIN = {0, 0.5, 1, 2}
IN_A_FORMULA = PLAIN | {3, 4, 6, 8, 12, 100, 1000}
# Their numbers are a field's range, a pack's place in the list, and the like.
DECLARATIONS = {"Measure", "Estimate", "Whole", "Percentage", "SpanFraction", "Pack", "range"}
MIXINS = ("Generic", "ABC", "Protocol")


def faults(node, allowed=PLAIN):
    match node:
        case ast.Call(func=ast.Name(id=name)) if name in DECLARATIONS:
            return
        case ast.AnnAssign() if ast.unparse(node.annotation).startswith("Annotated["):
            return
        case ast.FunctionDef() if any("formula(" in ast.unparse(d) for d in node.decorator_list):
            allowed = IN_A_FORMULA
        case ast.Constant(value=int() | float() as number) if number not in allowed:
            yield node.lineno, "number"
        case ast.ClassDef() if sum(not ast.unparse(b).startswith(MIXINS) for b in node.bases) > 1:
            yield node.lineno, "several bases"
        case ast.Attribute(ctx=ast.Store()) if ast.unparse(node.value) != "self":
            yield node.lineno, "patched"
    for child in ast.iter_child_nodes(node):
        yield from faults(child, allowed)


def faults_of(text):
    lines = text.splitlines()
    return [
        (line, fault)
        for line, fault in faults(ast.parse(text))
        if fault != "number" or not any(m in lines[line - 1] for m in ("# mechanics", "# units"))
    ]


def test_the_search_finds_each_sort_of_fault():
    text = """
        class Pole(Timber, Loads):
            def phi(self, column):
                column.curve = 3000
                return self.q / 8  # mechanics
    """
    found = faults_of(inspect.cleandoc(text))
    assert found == [(1, "several bases"), (3, "patched"), (3, "number")]


@pytest.mark.parametrize("package", PACKAGES, ids=lambda path: path.name)
def test_the_rules_hold_no_coefficient_and_patch_nothing(package):
    found = {
        str(path.relative_to(ROOT)): faults_of(path.read_text(encoding="utf-8"))
        for path in package.rglob("*.py")
    }
    assert found
    assert {name: each for name, each in found.items() if each} == {}


@pytest.mark.parametrize("pack", registry.select(None), ids=lambda pack: pack.id)
def test_every_formula_has_a_general_form(pack):
    """The pack's conformance holds their clauses to its ledger."""
    formulas = [written for _clause, written in all_formulas(pack)]
    assert formulas
    assert values(pack)
    assert [each.name for each in formulas if each.text in ("", "-") or not each.source] == []
