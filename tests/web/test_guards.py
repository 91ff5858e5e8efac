import re
import socket
from http.client import HTTPConnection

import pytest

from kentei.resources import REPORTS
from kentei.web.hosts import is_own_host
from kentei.web.server import exposure
from kentei.web.settings import Settings
from kentei.wording import sentences

BODY = b'{"pack": "toy", "subjects": [{"id": "P", "kind": "thing"}]}'
UPLOAD = "/page/results?name=a.json&size={}"
SCRIPTS = "".join(path.read_text("utf-8") for path in (REPORTS / "web").rglob("*.js"))


def begun(client, path, length):
    """A request that has sent its headers and the first byte of its body."""
    connection = HTTPConnection("127.0.0.1", client.base_url.port, timeout=120)
    connection.putrequest("POST", path)
    connection.putheader("Content-Length", length)
    connection.endheaders(BODY[:1])
    return connection


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:1234"}, 200),
        ({"Host": "localhost:1234", "Origin": "http://localhost:1234"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "other.example", "Origin": "http://other.example"}, 403),
        ({"Host": "127.0.0.1.other.example"}, 403),
        ({"Host": "other.example", "X-Forwarded-Host": "localhost"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Host": "localhost:1234", "Origin": "http://localhost:1235"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_only_its_own_host_and_origin_are_answered(client, headers, status):
    response = client.post("/api/check", content=BODY, headers=headers)
    assert response.status_code == status
    assert "default-src 'none'" in response.headers["content-security-policy"]
    assert "access-control-allow-origin" not in response.headers


def test_a_link_from_another_site_opens_the_page(client):
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200


@pytest.mark.parametrize(
    ("header", "on_loopback", "on_the_network"),
    [
        ("[::1]:8000", True, True),
        ("LOCALHOST", True, True),
        ("office.example:443", True, True),
        ("192.0.2.7:8000", False, True),
        ("[2001:db8::7]", False, True),
        ("desk-7:8000", False, True),
        ("desk-7.other.example", False, False),
        ("other.example@localhost", False, False),
        ("", False, False),
    ],
)
def test_the_names_that_a_server_answers_to(monkeypatch, header, on_loopback, on_the_network):
    monkeypatch.setattr(socket, "gethostname", lambda: "Desk-7")
    taken = [
        is_own_host(header, Settings(host, ("Office.example",)))
        for host in ("127.0.0.1", "0.0.0.0")
    ]
    assert taken == [on_loopback, on_the_network]


def test_only_a_server_on_the_network_warns():
    assert exposure(Settings()) is None
    assert "no log-in" in exposure(Settings("0.0.0.0"))["en"]


@pytest.mark.parametrize(
    "path",
    [
        "/web/..%2Fwording%2Fweb.yaml",
        "/web/..%2Fsheet%2Fsheet.css",
        "/web/check",
        "/docs",
        "/redoc",
    ],
)
def test_nothing_but_the_pages_own_files_is_served(client, path):
    assert client.get(path).status_code == 404


def test_a_name_in_a_request_is_never_opened(client, tmp_path):
    (path := tmp_path / "a.json").write_bytes(BODY)
    upload = client.post("/page/results", params={"name": str(path), "size": 0})
    assert "empty" in upload.json()["errors"][0]["cause"]
    sample = client.get("/page/sample", params={"pack": "toy", "name": str(path)})
    assert "no example" in sample.json()["errors"][0]["cause"]


def test_a_body_over_the_limit_is_refused_as_it_arrives(serve, own_rules):
    client = serve(rules=own_rules, submission_bytes=len(BODY), upload_bytes=len(BODY))
    for path in ("/api/check", UPLOAD.format(len(BODY))):
        assert client.post(path, content=BODY).status_code == 200
        assert client.post(path, content=iter([BODY, b" "])).status_code == 413
        unsent = begun(client, path, 10**12)
        assert unsent.getresponse().status == 413
        unsent.close()


def test_slow_uploads_hold_nobody_up_and_still_finish(serve, own_rules):
    client, path = serve(rules=own_rules, silence_seconds=120), UPLOAD.format(len(BODY))
    # More than there are worker threads.
    slow = [begun(client, path, len(BODY)) for _ in range(45)]
    assert client.get("/").status_code == 200
    assert client.post("/api/check", content=BODY).json()["verdict"] == "incomplete"
    assert client.post(path, content=BODY).json()["verdict"] == "incomplete"
    slow[0].send(BODY[1:])
    assert slow[0].getresponse().status == 200
    for connection in slow:
        connection.close()


@pytest.mark.parametrize("limit", ["silence_seconds", "body_seconds"])
def test_a_sender_that_stalls_is_timed_out(serve, limit):
    stalled = begun(serve(**{limit: 0.05}), "/api/check", len(BODY))
    assert stalled.getresponse().status == 408
    stalled.close()


def test_the_scripts_parse_no_markup_and_name_no_other_site():
    assert re.findall(r"innerHTML|outerHTML|insertAdjacentHTML|DOMParser|\beval\(", SCRIPTS) == []
    assert re.findall(r"https?://[\w.]+", SCRIPTS) == ["http://www.w3.org"]


def test_every_sentence_that_the_page_asks_for_is_served(client):
    asked = set(re.findall(r'\bt\("([\w.]+)"', SCRIPTS))
    served = client.get("/page/wording").json()["sentences"]
    assert asked
    assert {key for key in asked if key not in served and key not in sentences("web")} == set()
