import io
import mimetypes
import sys
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from fastapi.testclient import TestClient

from normdiff.languages import LANGUAGES
from normdiff.pack import registry
from normdiff.web import app, views

BEAM = {
    "kind": "timber-member", "material": "solid", "grade": "C24", "climate": "heated-dry",
    "b": "100", "h": "20 cm", "length": "4", "load_basis": "design",
    "loads.permanent.q": "1,2", "loads.snow.q": "1.8",
}  # fmt: skip
SCHEDULE = "name;material;grade;b;h;length;load_basis;snow.q\n"
ROW = "<b>B1</b>;solid;C24;100;200;4;design;3\n"


@pytest.fixture(scope="module")
def client():
    return TestClient(app.application())


def places(response):
    assert response.status_code == 422
    return [error["place"] for error in response.json()["errors"]]


@pytest.mark.parametrize("kind", registry.kinds())
def test_every_kind_has_a_form_that_opens_on_an_example(client, kind):
    page = client.get("/", params={"kind": kind, "lang": "ru"}).text
    assert f'name="kind" value="{kind}"' in page
    assert all(f">{path.stem}<" in page for path in registry.subject(kind).example_files())


@pytest.mark.parametrize("name", ["log-beam", "column", "balcony-cantilever", "pilaster"])
def test_a_plain_member_has_a_sketch(client, name):
    assert "<svg" in client.get("/result", params={"example": name}).json()["sketch"]


def test_visitors_have_their_own_languages(client):
    def summary(lang):
        return client.get("/result", params=BEAM | {"lang": lang}).json()["summary"]

    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(summary, LANGUAGES * 2))
    assert together == [summary(lang) for lang in LANGUAGES] * 2
    assert len(set(together)) == len(LANGUAGES)
    assert "0.682" in summary("en")  # σ = 9 MPa against 24 × 0.66 / 1.2
    assert "0,682" in summary("ru")


@pytest.mark.parametrize("route", ["/", "/report.html"])
def test_text_stays_text(client, route):
    text = client.get(route, params=BEAM | {"name": '"><script>x</script>'}).text
    assert "<script>x" not in text
    assert "&lt;script&gt;x" in text


def test_errors_name_their_fields(client):
    bad = BEAM | {"b": "0.1", "loads.snow.q": "much"}
    assert places(client.get("/result", params=bad)) == ["b", "loads.snow.q"]


def test_the_workbook_is_live(client):
    content = client.get("/workbook.xlsx", params=BEAM).content
    assert "in_h" in openpyxl.load_workbook(io.BytesIO(content)).defined_names


def test_a_schedule_keeps_its_good_rows(client):
    content = (SCHEDULE + ROW + ROW.replace("200", "tall")).encode("cp1251")
    shown = client.post("/schedule", content=content).json()["html"]
    assert "&lt;b&gt;B1" in shown
    assert "tall" in shown


def test_limits(client):
    def cause(response):
        return response.json()["errors"][0]["cause"]

    assert "at most" in cause(client.post("/schedule", content=b"a" * (app.LARGEST_UPLOAD + 1)))
    assert "at most" in cause(
        client.post("/schedule", content=SCHEDULE + ROW * 2 * views.MOST_ROWS)
    )
    assert "too large" in cause(client.get("/result", params=BEAM | {"name": "a" * 1000}))
    many = BEAM | {"vary": "length", "low": "2", "high": "8:9000"}
    assert client.get("/sweep", params=many).status_code == 422


def test_without_the_extra_a_message_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    status, _out, err = cli("serve")
    assert status == 2
    assert '".[web]"' in err


@pytest.mark.parametrize(("name", "kind"), [("page.js", "javascript"), ("page.css", "css")])
def test_static_files_ignore_the_types_of_the_system(monkeypatch, name, kind):
    mimetypes.init()
    for ending in (".js", ".css"):
        monkeypatch.setitem(mimetypes.types_map, ending, "text/plain")
    assert mimetypes.guess_type(name)[0] == "text/plain"
    response = TestClient(app.application()).get(f"/static/{name}")
    assert response.headers["content-type"] == f"text/{kind}; charset=utf-8"


def test_every_static_file_is_served_and_no_other(client):
    for path in (app._FOLDER / "static").iterdir():
        assert client.get(f"/static/{path.name}").content == path.read_bytes()
    assert client.get("/static/index.html").status_code == 404
