from functools import cache

import pytest

from catalogues import CODES, ENGINE, ROOT, arranged, main, packages
from normdiff.kit import catalogues
from normdiff.languages import LANGUAGES, MAINTAINED
from normdiff.text import Catalogue, _, fixed, number, render

messages = cache(catalogues.messages)


@pytest.mark.parametrize("lang", MAINTAINED)
def test_each_message_is_in_its_place(lang):
    wanted = arranged(ROOT, {each: messages(each) for each in packages()}, lang, {}, False)
    for package, entries in wanted.items():
        assert catalogues.translations(package, lang) == entries, "run tools/catalogues.py"


@pytest.mark.parametrize("lang", MAINTAINED)
@pytest.mark.parametrize("package", packages(), ids=lambda path: path.name)
def test_the_catalogue_is_complete_and_reads_as_babel_reads_it(package, lang):
    translated = catalogues.shown(package, lang)
    assert catalogues.review(package, lang) == ([], [])
    say = Catalogue(package / "locale")
    plain = {message: text for message, text in translated.items() if "{" not in message}
    assert {message: say(message).render(lang) for message in plain} == plain


def use(root, **words):
    """Make each named package of the codes say these words."""
    for folder in (ENGINE, *(CODES / name for name in words)):
        (root / folder / "locale").mkdir(parents=True, exist_ok=True)
    (root / CODES / "__init__.py").touch()
    for name, said in words.items():
        (root / CODES / name / "__init__.py").write_text("\n".join(f"_({w!r})" for w in said))


def held(root, *names):
    return [catalogues.translations(root / CODES / name, "ru") for name in names]


def test_a_translation_follows_its_message(tmp_path):
    given = tmp_path / "new.toml"
    given.write_text('[[t]]\nen = "beam"\nru = "балка"', encoding="utf-8")
    beam = {"beam": "балка"}
    use(tmp_path, a=["beam"], b=[])
    main(["--from", str(given)], tmp_path)
    assert held(tmp_path, "", "a", "b") == [{}, beam, {}]
    use(tmp_path, b=["beam"])
    main([], tmp_path)
    assert held(tmp_path, "", "a", "b") == [beam, {}, {}]
    use(tmp_path, a=[])
    main([], tmp_path)
    assert held(tmp_path, "", "a", "b") == [{}, {}, beam]
    given.write_text('[[t]]\nen = "beam"\nru = "брус"', encoding="utf-8")
    main(["--from", str(given)], tmp_path)
    assert held(tmp_path, "b") == [beam]
    main(["--from", str(given), "--replace"], tmp_path)
    assert held(tmp_path, "b") == [{"beam": "брус"}]


def test_a_package_keeps_its_own_meaning(tmp_path):
    use(tmp_path, a=["shear"], b=["shear"], c=["shear"])
    words = {"a": "скалывание", "b": "скалывание", "c": "срез"}
    for name, word in words.items():
        catalogues.write(tmp_path / CODES / name, "ru", {"shear": word})
    main([], tmp_path)
    for name, word in words.items():
        package = tmp_path / CODES / name
        assert catalogues.update(package, "ru") == 0
        assert Catalogue(package / "locale")("shear").render("ru") == word
    assert held(tmp_path, "", "a", "c") == [{"shear": "скалывание"}, {}, {"shear": "срез"}]


def test_a_folder_that_is_no_package_shares_nothing(tmp_path):
    catalogues.write(tmp_path, "ru", {"beam": "балка"})
    assert Catalogue(tmp_path / "pack" / "locale")("beam").render("ru") == "beam"


def test_one_text_serves_two_languages():
    text = _("{number} {unit}", number=1.25, unit=_("kN/m"))
    assert [text.render(lang) for lang in ("ru", "en", "ru")] == [
        "1,25 кН/м",
        "1.25 kN/m",
        "1,25 кН/м",
    ]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_long_lists_and_empty_texts(lang):
    assert render(("a", "b", "c", "d"), lang).startswith("a, b, c")
    assert _("").render(lang) == ""


def test_braces_in_an_argument_stay_text():
    assert str(_("valid: {names}", names=("{a}", "b"))) == "valid: {a} and b"


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0.1 + 0.2, "0.3"), (-0.0, "0"), (15120000.4, "15120000"), (2.5e11, "2.5e11"), (1e-7, "1e-7")],
)
def test_numbers_have_six_digits(value, shown):
    assert number(value, "en") == shown


def test_fixed_places():
    assert fixed(0.68182, "ru", 3) == "0,682"
