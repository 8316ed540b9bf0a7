"""What the server refuses, and how it says so."""

import socket
import subprocess

import pytest

from sailings.web import limits
from web.serving import COMMAND, ENDS, PROBLEM, QUESTION, Server

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.mark.parametrize("path", ["/", "/assets/main.js", "/api/examples", "/nothing"])
def test_every_reply_carries_a_strict_policy(server: Server, path: str) -> None:
    headers = server.get(path).headers
    policy = headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "*" not in policy
    assert headers["X-Content-Type-Options"] == "nosniff"
    assert "Set-Cookie" not in headers and "Access-Control-Allow-Origin" not in headers


@pytest.mark.parametrize("name", ["../__init__.py", "..%2f__init__.py", "index.html.jinja", "web/main.js", "%00"])
def test_only_listed_assets_are_served(server: Server, name: str) -> None:
    assert server.get(f"/assets/{name}").status == 404


@pytest.mark.parametrize(
    ("route", "fields", "named"),
    [
        ("solve", {}, "`problem`"),
        ("solve", {"problem": ["from"]}, "`problem`"),
        ("solve", {"problem": PROBLEM, "file": "a.sail"}, "only fields"),
        ("solve", {"problem": PROBLEM, "seed": True}, "`seed`"),
        ("solve", {"problem": PROBLEM, "practice": "yes"}, "`practice`"),
        ("check", {"problem": PROBLEM}, "`work`"),
        ("pdf", {"problem": PROBLEM, "paper": "a4 } body {"}, "a4, letter"),
        ("class-set", {"problem": QUESTION, "variants": limits.MOST_VARIANTS + 1}, "`variants`"),
        ("class-set", {"problem": QUESTION, "variants": 2, "format": {}}, "`format`"),
        ("class-set", {"problem": QUESTION, "variants": 2, "choices": 100}, "`choices`"),
    ],
)
def test_a_wrong_field_is_named(server: Server, route: str, fields: dict[str, object], named: str) -> None:
    reply = server.post(route, **fields)
    assert reply.status == 400 and named in reply.message


@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"\xff", b"[" * 100_000, b"9" * 10_000], ids=lambda body: body[:3])
def test_a_body_must_be_a_json_object(server: Server, body: bytes) -> None:
    assert server.send("POST", "/api/solve", body).status == 400


def test_a_form_from_another_site_is_refused(server: Server) -> None:
    assert server.send("POST", "/api/solve", b"{}", {"Content-Type": "text/plain"}).status == 415


def test_a_wrong_method_is_told_the_right_one(server: Server) -> None:
    reply = server.get("/api/solve")
    assert reply.status == 405 and "POST" in reply.headers["Allow"]


@pytest.mark.parametrize(("size", "said"), [(limits.MOST_CHARACTERS + 1, "20,000"), (limits.MOST_BYTES, "256 kB")])
def test_a_long_text_is_refused(server: Server, size: int, said: str) -> None:
    for reply in (server.post("solve", problem="x" * size), server.post("check", problem=PROBLEM, work="x" * size)):
        assert reply.status == 413 and said in reply.message


@pytest.mark.parametrize("route", ["solve", "another", "pdf"])
@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (f"{ENDS}\nfind 10000 waypoints", 2, "200 waypoints at most"),
        (f"{ENDS}\nfind waypoints needed within 0.00001 nm", 2, "no closer than"),
        ("problem\n" * 2000, 13, "12 problems"),
    ],
    ids=["waypoints", "margin", "problems"],
)
def test_too_much_work_is_refused_in_its_place(server: Server, route: str, text: str, line: int, said: str) -> None:
    (error,) = server.post(route, problem=text).data["errors"]
    assert error["line"] == line and said in error["message"]


def test_a_long_script_is_refused(server: Server) -> None:
    reply = server.post("check", problem=PROBLEM, work="D = 1\n" * 3000)
    assert (reply.status, reply.data["errors"][0]["field"]) == (422, "work")


@pytest.mark.parametrize("text", ["", "\0", "\ud800", "#", '"'], ids=ascii)
def test_a_text_that_is_no_problem_gets_a_message(server: Server, text: str) -> None:
    reply = server.post("solve", problem=text)
    assert (reply.status, reply.data["problems"]) == (200, []) and reply.message


def test_users_text_stays_text(server: Server) -> None:
    text = f'problem "{MARKUP}" text "{MARKUP} {{from}}" from "{MARKUP}" 30°N 060°W to 45°N 010°W find 2 waypoints'
    (whole,) = server.post("solve", problem=text).data["problems"]
    (practice,) = server.post("solve", problem=text, practice=True).data["problems"]
    marked = server.post("check", problem=text, work=f"{MARKUP} = 1\ndistance = {MARKUP}\n{MARKUP}").data
    for html in (whole["html"], practice["html"] + "".join(practice["steps"]), marked["html"]):
        assert "&lt;img" in html and "<img" not in html


def test_a_port_in_use_is_explained() -> None:
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        done = subprocess.run([*COMMAND, "--port", port], capture_output=True, text=True, timeout=60)
    assert done.returncode == 1
    assert f"port {port} is already in use" in done.stderr and "--port 0" in done.stderr
