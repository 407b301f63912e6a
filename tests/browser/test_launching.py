"""Every way to start the app gives the same private explorer."""

import os
import shutil
import subprocess
import sys
import sysconfig
import time

import pandas as pd
import psutil
import pytest

import gnviz
from benchmarks import driver
from tests import corpus
from tests.corpus import ROOT


def listening(pid):
    connections = psutil.Process(pid).net_connections()
    return {c.laddr.ip for c in connections if c.status == psutil.CONN_LISTEN}


def test_a_model_from_the_command_line(open_app, tmp_path):
    with driver.server(str(corpus.path("models/netlib/nesm.mps.gz")), cwd=tmp_path) as (url, pid):
        app = open_app(at=url)
        app.figure("Network rows").to_have_text("288")
        app.shows("Its maximum: 342 + 2,883", ".gn-legend")
        assert listening(pid) == {"127.0.0.1"}
        app.choose("Model", "Diet")
        app.choose("Model", "nesm.mps.gz")
        app.figure("Components").to_have_text("43")
        assert not app.close()


def test_streamlit_run_from_any_folder(open_app, tmp_path):
    port = driver.free_port()
    words = [sys.executable, "-m", "streamlit", "run", ROOT / "app.py", f"--server.port={port}"]
    with subprocess.Popen(words, cwd=tmp_path, stdout=subprocess.DEVNULL) as process:
        try:
            while not listening(process.pid):
                assert process.poll() is None
                time.sleep(0.1)
            app = open_app(at=f"http://127.0.0.1:{port}")
            app.figure("Network rows").to_have_text("117")
            assert listening(process.pid) == {"127.0.0.1"} and not app.close()
        finally:
            process.kill()


def test_show_opens_a_model_from_memory(open_app):
    frame = pd.DataFrame([[1, 2], [3, 0], [0, 4]], ["cap", "need", "fix"], ["x", "y"])
    explorer = gnviz.show(frame, port=driver.free_port(), browser=False, block=False)
    try:
        app = open_app(at=explorer.url)
        assert {"cap", "need", "fix", "x", "y"} <= set(app.written)
        assert not app.close()
    finally:
        explorer.stop()


def test_show_opens_an_analysis_and_runs_again_on_its_port(open_app):
    port, model = driver.free_port(), gnviz.sample("power-grid")
    gnviz.show(gnviz.sample("diet"), port=port, browser=False, block=False)
    analysis = gnviz.analyze(model, "greedy", force_out=range(40), weights=[2] * 243)
    explorer = gnviz.show(analysis, port=port, browser=False, block=False)
    try:
        app = open_app(at=explorer.url)
        app.figure("Network rows").to_have_text(str(analysis.gn_rows.size))
        app.shows("40 rows forced out")
        app.shows("Gap in weight")
        assert not app.close()
    finally:
        explorer.stop()


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed_outside_the_checkout(origin, open_app, tmp_path):
    """The dependencies are this environment's; gnviz itself comes only from the installation."""

    def run(*words):
        subprocess.run(words, cwd=tmp_path, check=True, capture_output=True)

    ignored = shutil.ignore_patterns(".git", ".venv", "__pycache__", ".*_cache", "tests")
    shutil.copytree(ROOT, tmp_path / "source", ignore=ignored)
    if origin == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", "source")
        (package,) = (tmp_path / "dist").glob("*.whl")
    else:
        git = ["git", "-C", "source", "-c", "user.name=test", "-c", "user.email=test@localhost"]
        for words in (["init"], ["add", "."], ["commit", "-m", "All"]):
            run(*git, *words)
        package = f"git+{(tmp_path / 'source').as_uri()}"
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--target",
        "site",
        package,
    )
    shutil.rmtree(tmp_path / "source")
    # Without `site`, Python does not follow the link to the checkout.
    paths = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib")])
    command = [sys.executable, "-S", str(tmp_path / "site/bin/gnviz")]
    with driver.server(command=command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": paths}) as (
        url,
        _,
    ):
        app = open_app(at=url)
        app.choose("Model", "Workshop")
        app.figure("Network rows").to_have_text("5")
        assert (
            app.page.get_by_role("button", name="Deploy").count() == 0
        )  # our settings are in force
        assert not app.close()
