import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import httpx
import jsonschema
import pytest
import yaml

from kentei.resources import EXAMPLES


def post(**inputs):
    return {"pack": "toy", "subjects": [{"id": "P", "kind": "thing", "inputs": inputs}]}


def fields(response):
    return response.status_code, [error["field"] for error in response.json()["errors"]]


@pytest.mark.parametrize(
    ("query", "options"),
    [
        ({}, []),
        ({"lang": "ja"}, ["--lang", "ja"]),
        ({"only": "remaining_thickness"}, ["--only", "remaining_thickness"]),
        ({"as_of": "2030-01-01"}, ["--as-of", "2030-01-01"]),
    ],
)
def test_the_answer_is_what_the_command_prints(client, cli, query, options):
    path = EXAMPLES / "road-pole.yaml"
    response = client.post("/api/check", params=query, json=yaml.safe_load(path.read_bytes()))
    status, printed, _ = cli("check", path, "--format", "json", *options)
    assert (status, response.status_code, response.text) == (1, 200, printed)


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [({"load": "90 kN"}, "pass"), ({"load": "90.01 kN"}, "fail"), ({"load": None}, "incomplete")],
)
def test_every_verdict_has_status_200(client, inputs, verdict):
    said = post(width="3 cm", braced=True, spacing="1 m", **inputs)
    response = client.post("/api/check", json=said)
    assert (response.status_code, response.json()["verdict"]) == (200, verdict)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (post(load=90), "subjects[0].inputs.load"),
        (post(lod="9 kN"), "subjects[0].inputs.lod"),
        (post(pieces=[{}, {"length": "2 kN"}]), "subjects[0].inputs.pieces[1].length"),
        (post(width="3 cm", hole="30 mm"), "subjects[0].inputs.hole"),
        (post() | {"pack": "../toy"}, "pack"),
        (post() | {"subjects": []}, "subjects"),
        (post() | {"rules": "elsewhere"}, "rules"),
    ],
)
def test_an_error_names_its_field(client, body, field):
    assert fields(client.post("/api/check", json=body)) == (422, [field])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b'{"pack": "toy", "pack": "toy"}', "pack"),
        (b"[" * 100, "32"),
        (b'{"pack": ', "expected"),
        (json.dumps(str(EXAMPLES / "road-pole.yaml")).encode(), "submission"),
    ],
)
def test_a_body_is_read_like_a_file_and_never_as_a_path(client, content, cause):
    response = client.post("/api/check", content=content)
    assert response.status_code == 422
    assert cause in response.json()["errors"][0]["cause"]


@pytest.mark.parametrize("name", ["lang", "as_of"])
def test_a_wrong_parameter_is_named(client, name):
    assert fields(client.post("/api/check", params={name: "x"}, json=post())) == (422, [name])


def test_the_description_fits_what_is_sent_and_answered(client):
    described = client.get("/api/openapi.json").json()
    assert list(described["paths"]) == ["/api/check"]
    operation = described["paths"]["/api/check"]["post"]

    def validate(data, part):
        schema = part["content"]["application/json"]["schema"]
        jsonschema.validate(data, schema | {"components": described["components"]})

    for body in (post(load="9 kN", pieces=[{"length": "1 m"}]), post(load="heavy")):
        response = client.post("/api/check", json=body)
        validate(body, operation["requestBody"])
        validate(response.json(), operation["responses"][str(response.status_code)])
    with pytest.raises(jsonschema.ValidationError):
        validate({"pack": "toy"}, operation["requestBody"])


def test_twenty_clients_at_once_each_get_their_own_result(client):
    together = Barrier(20)

    def ratios(number):
        with httpx.Client(base_url=client.base_url, timeout=120, trust_env=False) as own:
            together.wait(120)
            loads = (post(load=f"{number * 10 + turn} kN", width="100 mm") for turn in range(5))
            results = [own.post("/api/check", json=body).json() for body in loads]
        return [each["subjects"][0]["checks"]["strength"]["ratio"] for each in results]

    with ThreadPoolExecutor(20) as pool:
        found = list(pool.map(ratios, range(1, 21)))
    # A 100 mm square carries 1,000 kN.
    assert found == [[(n * 10 + turn) / 1000 for turn in range(5)] for n in range(1, 21)]


def test_the_command_prints_its_address_into_a_pipe_and_serves(own_rules):
    command = [sys.executable, "-m", "kentei", "serve", "--port", "0", "--rules", own_rules]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as run:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", run.stdout.readline())[0]
            response = httpx.post(f"{address}api/check", json=post(), timeout=120, trust_env=False)
        finally:
            run.terminate()
        assert (response.json()["verdict"], run.stderr.read()) == ("incomplete", "")


def test_a_port_in_use_is_said_plainly(client, cli):
    status, printed, error = cli("serve", "--port", client.base_url.port)
    assert (status, printed) == (2, "")
    assert f"port {client.base_url.port} is in use" in error


def test_a_folder_with_no_packs_is_refused_at_the_start(cli, tmp_path):
    status, printed, error = cli("serve", "--port", 0, "--rules", tmp_path)
    assert (status, printed) == (2, "")
    assert "pack.yaml" in error
