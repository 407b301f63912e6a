"""Pictures, roles and reports, and the care with which any file is written."""

import csv
import json
import os
import shutil

import numpy as np
import pytest
from PIL import Image
from scipy import sparse

import gnviz
from gnviz.exports.kinds import KINDS
from tests import awkward

SIGNATURES = {
    "png": b"\x89PNG",
    "svg": b"<?xml",
    "pdf": b"%PDF",
    "html": b"<!doctype",
    "csv": b"kind,",
    "json": b"{",
    "graphml": b"<?xml",
    "mps": b"NAME",
    "lp": b"\\",
    "dec": b"\\",
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("shape", [(0, 0), (0, 2), (2, 0), (4, 3)])
def test_every_kind_is_written_for_degenerate_matrices(kind, shape, tmp_path):
    gnviz.export(np.ones(shape), tmp_path / f"out.{kind}")
    assert (tmp_path / f"out.{kind}").read_bytes().startswith(SIGNATURES[kind])


def test_roles_by_name_stay_text(tmp_path):
    analysis = gnviz.analyze(awkward.frame())
    for kind in ("csv", "json", "html", "svg"):
        gnviz.export(analysis, tmp_path / f"out.{kind}")
    content = json.loads((tmp_path / "out.json").read_text())
    assert [row["name"] for row in content["rows"]] == awkward.ROWS
    side = {row["name"]: row["component"] for row in content["rows"] if row["role"] == "side row"}
    assert side == {"<b>": None, "two words": None}
    assert [row["component"] for row in content["rows"][:2]] == [1, 1]
    assert {column["role"] for column in content["columns"]} == {"arc"}
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as stream:
        names = [record["name"] for record in csv.DictReader(stream)]
    assert names == [f"'{n}" if n[0] in "=@" else n for n in awkward.ROWS + awkward.COLUMNS]
    assert "<i>cost" not in (tmp_path / "out.html").read_text()
    assert "$a_$" in (tmp_path / "out.svg").read_text()


def test_a_lone_nonzero_shows_in_the_png(tmp_path):
    gnviz.export(sparse.coo_array(([1.0], ([0], [0])), (30_000, 90_000)), tmp_path / "lone.png")
    pixels = np.asarray(Image.open(tmp_path / "lone.png").convert("RGB")).astype(int)
    plot = pixels[: len(pixels) * 2 // 3]  # above the legend
    assert (plot[..., 2] - plot[..., 0] > 80).any()


def test_the_input_is_never_overwritten(tmp_path):
    source = awkward.csv_in(tmp_path)
    before = source.read_bytes()
    (tmp_path / "link.csv").symlink_to(source)
    for target in (source, tmp_path / "link.csv"):
        with pytest.raises(gnviz.InputError, match="is the input"):
            gnviz.export(source, target)
    shutil.copy(source, tmp_path / "m.renamed.mps")
    with pytest.raises(gnviz.InputError, match="is the input"):
        gnviz.export(tmp_path / "m.renamed.mps", tmp_path / "m.dec")
    assert source.read_bytes() == before and not (tmp_path / "m.dec").exists()


def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(gnviz.InputError, match="No space left"):
        gnviz.export(np.eye(2), tmp_path / "out.csv")
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"out.csv": "old"}
