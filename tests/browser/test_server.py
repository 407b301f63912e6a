"""Who may see and do what, tried on loopback addresses."""

import gzip
import http.client
import os
import re
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager
from types import SimpleNamespace

import psutil
import pytest
from playwright.sync_api import expect
from scipy import io, sparse

import gnviz
from benchmarks import driver
from gnviz.ui.server.access import Access
from gnviz.ui.server.ports import choose_access
from tests.corpus import ROOT
from tests.processes import eventually, running

DIET = ROOT / "sample_models/diet.lp"
FOLDERS = "Files or folders on this computer"


@contextmanager
def serving(*arguments, host="127.0.0.1", **environment):
    port = driver.free_port()
    words = [sys.executable, "-m", "gnviz", *arguments, f"--port={port}"]
    words += ["--no-browser"] * ("BROWSER" not in environment)
    options = {"stdout": subprocess.PIPE, "text": True, "env": os.environ | environment}
    with subprocess.Popen(words, **options) as process:
        try:
            key = next(line for line in process.stdout if "key=" in line).split("=")[1].strip()
            url = f"http://{host}:{port}"
            yield SimpleNamespace(host=host, port=port, url=url, key=key, process=process)
        finally:
            process.kill()


def ask(server, path="/", method="GET", **headers):
    connection = http.client.HTTPConnection(server.host, server.port, timeout=60)
    connection.request(method, path, headers={k.replace("_", "-"): v for k, v in headers.items()})
    response = connection.getresponse()
    response.text = response.read().decode() if response.status != 101 else ""
    connection.close()
    return response


def connects(server, **headers):
    headers |= {"Connection": "Upgrade", "Upgrade": "websocket", "Sec_WebSocket_Version": "13"}
    answer = ask(server, "/_stcore/stream", Sec_WebSocket_Key="A" * 22 + "==", **headers)
    return answer.status == 101


@pytest.fixture(scope="module")
def shared():
    with serving("--host=127.0.0.2", "--allow-host=*.lab.localhost", host="127.0.0.2") as server:
        yield server


def test_the_disk_and_a_running_survey_are_the_owners_alone(shared, open_app, tmp_path):
    io.mmwrite(tmp_path / "secret.mtx", sparse.random_array((400, 1200), density=0.015, rng=0))
    owner = open_app(f"/survey?key={shared.key}", at=shared.url)
    assert owner.page.url == f"{shared.url}/survey"
    assert shared.key not in owner.page.evaluate("document.cookie") + owner.page.content()
    owner.click_text(FOLDERS)
    owner.type("Paths, one on each line", str(tmp_path), "Control+Enter")
    owner.type("Seconds for each model", "999")
    owner.page.get_by_role("button", name="Run the survey").click()
    owner.shows("Surveying")

    other = open_app("/survey", at=shared.url)
    expect(other.page.get_by_text("Surveying")).to_have_count(0)
    other.click_text(FOLDERS)
    other.type("Key", "a guess")
    other.shows("That is not the key")
    expect(other.page.locator("textarea")).to_have_count(0)
    other.type("Key", shared.key)
    expect(other.page.locator("textarea")).to_have_count(1)

    owner.page.reload()
    owner.page.locator(".st-key-stop button").click()
    owner.shows("Stopped after 0 of 1 model")


def test_a_guest_is_limited_and_the_owner_is_not(shared, open_app, tmp_path):
    wide = b"%%MatrixMarket matrix coordinate real general\n1 600000 1\n1 1 1\n"
    (tmp_path / "wide.mtx.gz").write_bytes(gzip.compress(wide))
    io.mmwrite(tmp_path / "hard.mtx", sparse.random_array((400, 1200), density=0.015, rng=0))
    guest = open_app(at=shared.url)
    guest.upload(tmp_path / "wide.mtx.gz")
    guest.shows("the limit for visitors without this server's key", "[role=alert]")
    guest.upload(tmp_path / "hard.mtx")
    guest.page.get_by_role("button", name="Find the best").click()
    guest.shows("work is stopped after 30 s")
    assert not guest.close()
    owner = open_app(f"/?key={shared.key}", at=shared.url)
    owner.upload(tmp_path / "wide.mtx.gz")
    owner.shows("600,000 columns")
    large = {"method": "PUT", "Content_Length": str(30 * 2**20)}
    assert ask(shared, "/_stcore/upload_file/a/b", **large).status == 413


def test_only_known_names_and_its_own_pages_are_answered(shared):
    refusal = ask(shared, Host="<b>.localhost")
    assert refusal.status == 403 and "--allow-host &lt;b&gt;.localhost" in refusal.text
    assert ask(shared, Host="one.lab.localhost:99").status == 200
    assert connects(shared, Origin=shared.url)
    assert connects(shared, Origin="https://one.lab.localhost")  # a proxy that rewrites the host
    assert not connects(shared, Host="other.localhost", Origin="http://other.localhost")
    assert not connects(shared, Origin=f"http://{shared.host}:{shared.port + 1}")
    assert not connects(shared, Origin="null")


def test_a_page_that_cannot_connect_says_why(shared, browser, open_app):
    page = driver.new_page(browser)
    page.add_init_script(
        "window.WebSocket = class extends WebSocket {"
        "constructor(url, kinds) { super(url.replace('stream', 'blocked'), kinds); } }"
    )
    page.goto(shared.url)
    expect(page.get_by_text("This page cannot reach gnviz")).to_be_visible()
    page.context.close()
    connected = open_app(at=shared.url).page.locator("#gn-unconnected")
    expect(connected).to_have_css("display", "none")


def test_a_private_server_shows_nothing_without_the_key(browser, tmp_path):
    opened = tmp_path / "opened"
    (tmp_path / "browser").write_text(
        f'#!/bin/sh\necho "$1" > {opened}.new; mv {opened}.new {opened}'
    )
    (tmp_path / "browser").chmod(0o755)
    with serving(str(DIET), "--private", BROWSER=str(tmp_path / "browser")) as server:
        assert ask(server).status == ask(server, "/?key=%C3%A9").status == 403
        assert not connects(server)
        assert eventually(opened.exists) and server.key not in opened.read_text()
        ticket = opened.read_text().strip().removeprefix(server.url)
        cookie = ask(server, ticket).getheader("set-cookie").partition(";")[0]
        assert connects(server, Cookie=cookie) and ask(server, ticket).status == 403

        page = driver.new_page(browser)
        page.goto(f"{server.url}/?v=1&sample=workshop")
        page.get_by_label("Key").fill(server.key)
        page.keyboard.press("Enter")
        expect(page.locator(".gn-heading")).to_contain_text("Workshop")
        expect(page).to_have_url(re.compile(r"/\?v=1&sample=workshop$"))
        page.context.close()


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGHUP, signal.SIGKILL])
def test_no_upload_and_no_process_outlives_the_server(ending, open_app, tmp_path):
    with serving(TMPDIR=str(tmp_path)) as server:
        app = open_app(at=server.url)
        app.upload(DIET)
        assert not app.close()
        assert [file.name for file in tmp_path.rglob("*.lp")] == ["diet.lp"]
        assert {folder.stat().st_mode & 0o77 for folder in tmp_path.glob("gnviz-*")} == {0}
        children = psutil.Process(server.process.pid).children(recursive=True)
        server.process.send_signal(ending)
        assert server.process.wait(60) == (0 if ending == signal.SIGINT else -ending)
        assert eventually(lambda: not list(tmp_path.glob("gnviz-*")))
        assert eventually(lambda: not any(map(running, children)))


def test_every_address_means_any_number_but_not_any_name():
    everywhere, here = Access(host="0.0.0.0"), Access()
    for name in ("127.0.0.9", socket.gethostname().lower()):
        assert everywhere.answers_to(name) and here.answers_to(name) == (name == "localhost")
    assert not everywhere.answers_to("rebound.localhost") and not everywhere.answers_to("")
    with pytest.raises(gnviz.InputError, match="with no scheme, port or path"):
        choose_access(None, None, ["http://lab.localhost"], private=False)
