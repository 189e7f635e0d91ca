"""The form, made from a subject's model and its packs' options."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from normdiff.pack import registry
from normdiff.pack.fields import Choice, Measure, Switch, kind_of
from normdiff.reading.members import as_typed
from normdiff.reading.validation import group_of
from normdiff.schedule.lexicon import LOADS, Lexicon, lexicons
from normdiff.text import _, render
from normdiff.units import UNITS
from normdiff.web.state import State, parameter_of


@dataclass(frozen=True)
class Control:
    """A text box, or with ``choices`` a list. ``hint`` is what a blank one means."""

    path: str
    label: str
    value: str
    unit: str = ""
    hint: str = ""
    choices: tuple[tuple[str, str], ...] = ()
    is_main: bool = False
    is_number: bool = False

    @property
    def parameter(self) -> str:
        return parameter_of(self.path)


@dataclass(frozen=True)
class Part:
    title: str
    controls: list[Control]

    @property
    def main(self) -> list[Control]:
        return [control for control in self.controls if control.is_main]

    @property
    def more(self) -> list[Control]:
        return [control for control in self.controls if not control.is_main]


def parts_of(state: State) -> dict[str, list[Part]]:
    """The member's own fields; each kind of load; each code's options."""
    lexicon, lang = lexicons()[state.kind], state.lang
    subject, loads = lexicon.subject, group_of(lexicon.subject, LOADS)
    name = Control("name", _("name").render(lang), state.fields.get("name", ""), is_main=True)
    parts = {
        "member": [Part(_("member").render(lang), [name, *_controls(subject, "", state, lexicon)])],
        "loads": [
            Part(
                lexicon.shown_load_kind(kind, lang),
                list(_controls(model, f"{LOADS}.{kind}.", state, lexicon)),
            )
            for kind in lexicon.load_kinds
            if loads and (model := group_of(loads, kind))
        ],
        "codes": [
            Part(pack.id, list(_controls(pack.options, f"codes.{pack.id}.", state, lexicon)))
            for pack in registry.select(None, state.kind)
        ],
    }
    # A link may carry a field that has no control of its own, which must not be lost or hidden.
    shown = {c.path for each in parts.values() for part in each for c in part.controls} | {"kind"}
    strays = (
        Control(path, path, text, is_main=True)
        for path, text in state.fields.items()
        if path not in shown
    )
    parts["member"][0].controls.extend(strays)
    return parts


def _controls(
    model: type[BaseModel], prefix: str, state: State, lexicon: Lexicon
) -> Iterator[Control]:
    lang = state.lang
    kinds = filter(None, map(kind_of, model.model_fields.values()))
    labels = Counter(kind.label.render(lang) for kind in kinds)
    for name, info in model.model_fields.items():
        path, kind = prefix + name, kind_of(info)
        if kind is None or path == "kind":
            continue
        value = state.fields.get(path, "")
        main = (
            bool(value)
            or info.is_required()
            or (not prefix and path in lexicon.vocabulary.template)
        )
        default = (
            ""
            if info.is_required() or info.default is None
            else render(as_typed(info.default), lang)
        )
        label = kind.label.render(lang)
        if len(name) == 1 or prefix.startswith("codes") or labels[label] > 1:
            label = f"{name}: {label}"
        if isinstance(kind, Measure):
            unit = UNITS[kind.symbol.unit].label.render(lang)
            yield Control(path, label, value, unit, default, is_main=main, is_number=True)
            continue
        words = (
            {word: lexicon.shown_value(name, word, lang) for word in kind.words}
            if isinstance(kind, Choice)
            else {}
        )
        if isinstance(kind, Switch):
            words = {"true": _("yes").render(lang), "false": _("no").render(lang)}
        blank = _("({choice})", choice=words.get(default, default)).render(lang) if default else ""
        unknown = {value: value} if value and value not in words else {}
        yield Control(
            path, label, value, choices=tuple(({"": blank} | words | unknown).items()), is_main=main
        )
