"""Past a limit a file is refused at once; below it, a huge line is ordinary."""

import gzip
import io
import subprocess
import sys
import zipfile

import pytest

import gnviz
from gnviz.support import jit

SMALL = b"1,0\n0,1\n"


def capped(megabytes, *arguments):
    """Run `gnviz analyze` with so much memory beyond its imports', and a minute of processor."""
    resource = pytest.importorskip("resource")
    code = (
        "import resource, sys, psutil, numba, gnviz.cli.analyze;"
        f"cap = psutil.Process().memory_info().vms + {megabytes} * 2**20;"
        f"resource.setrlimit({resource.RLIMIT_AS}, (cap, cap));"
        f"resource.setrlimit({resource.RLIMIT_CPU}, (120, 120));"
        "sys.exit(gnviz.cli.main())"
    )
    command = [sys.executable, "-c", code, "analyze", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True)


def zip_bomb():
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("m.mps", "w") as member,
    ):
        for _ in range(400):
            member.write(b" " * 2**20)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("make", "flag"),
    [
        (lambda: gzip.compress(b" " * 2**22) * 5000, "--max-unpacked-mb"),
        (zip_bomb, "--max-unpacked-mb"),
        (
            lambda: b"%%MatrixMarket matrix coordinate real general\n2000000000 9 1\n1 1 1\n",
            "--max-dimension",
        ),
        (
            lambda: gzip.compress(gzip.compress(gzip.compress(gzip.compress(SMALL)))),
            "--max-nesting",
        ),
    ],
)
def test_refusal_under_a_cap_on_memory(make, flag, tmp_path):
    (tmp_path / "model").write_bytes(make())
    run = capped(300, tmp_path / "model", "--max-unpacked-mb", 50)
    assert run.returncode == 2 and flag in run.stderr and "Traceback" not in run.stderr


def test_a_declared_count_reserves_no_memory(tmp_path):
    (tmp_path / "m.mtx").write_text(
        "%%MatrixMarket matrix coordinate real general\n9 9 99999999999\n1 1 1\n"
    )
    run = capped(300, tmp_path / "m.mtx")
    assert run.returncode == 2 and "99,999,999,999" in run.stderr


def test_a_limit_can_be_raised(monkeypatch):
    nested = SMALL
    for _ in range(5):
        nested = gzip.compress(nested)
    assert gnviz.read(io.BytesIO(nested), limits=gnviz.Limits(max_nesting=5)).matrix.nnz == 2
    monkeypatch.setenv("GNVIZ_MAX_NESTING", "5")
    assert gnviz.read(io.BytesIO(nested)).matrix.nnz == 2


def test_100_megabytes_on_one_line(tmp_path):
    terms = " ".join(f"+ 1.25 some_variable_{k}" for k in range(2000))
    rows = " ".join(f"c{k}: {terms} <= 1" for k in range(2000))
    (tmp_path / "long.lp").write_text(f"Minimize obj: some_variable_0 Subject To {rows} End")
    assert (tmp_path / "long.lp").stat().st_size > 100e6
    run = capped(2000, tmp_path / "long.lp")
    assert "2,000 rows × 2,000 columns, 4,000,000 nonzeros" in run.stdout, run.stderr


def test_an_archive_member_without_a_name():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("unnamed", SMALL)
    damaged = stream.getvalue().replace(b"unnamed", b"\0nnamed")
    assert gnviz.read(io.BytesIO(damaged)).matrix.nnz == gnviz.read(io.BytesIO(SMALL)).matrix.nnz


@pytest.mark.timeout(120)
@pytest.mark.parametrize(
    "text",
    [
        pytest.param(f"Min\n 2 a{':a' * 50_000}\nst\n c: x >= 1\nEnd", id="colons"),
        pytest.param(f"! long\nMIN x{',' * 500_000}1a\nST\n2) x > 1\nEND", id="LINDO name"),
        pytest.param(f"! long\nMIN x ST {'x > 1 ' * 20_000} END", id="LINDO line"),
    ],
)
def test_a_long_word_or_line_takes_time_in_proportion(text):
    with jit.compiling(False):
        assert gnviz.read(io.BytesIO(text.encode())).matrix.nnz > 0
