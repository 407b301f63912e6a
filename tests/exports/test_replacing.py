"""What becomes of whatever is already at an export's path."""

import os
import stat
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import gnviz

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs links, modes and pipes")


def export_to(target):
    gnviz.export(np.eye(2), target)


@pytest.mark.parametrize("exists", [True, False])
def test_a_chain_of_links_stays_and_its_file_is_written(exists, tmp_path):
    (tmp_path / "store").mkdir()
    real = tmp_path / "store" / "real.txt"
    if exists:
        real.write_text("old")
    (tmp_path / "middle").symlink_to("store/real.txt")
    (tmp_path / "out.mps").symlink_to("middle")
    export_to(tmp_path / "out.mps")
    assert (tmp_path / "out.mps").is_symlink() and (tmp_path / "middle").is_symlink()
    assert real.read_text().startswith("NAME") and list(real.parent.iterdir()) == [real]


@pytest.mark.parametrize(
    ("goal", "cause"), [("out.mps", "symbolic links"), ("gone/out.mps", "no folder .*gone")]
)
def test_a_link_that_leads_nowhere_is_refused(goal, cause, tmp_path):
    (tmp_path / "out.mps").symlink_to(goal)
    with pytest.raises(gnviz.InputError, match=cause):
        export_to(tmp_path / "out.mps")
    assert (tmp_path / "out.mps").is_symlink()


@pytest.mark.parametrize("mode", [0o600, 0o640, 0o666, 0o755, 0o444])
def test_a_replaced_file_keeps_its_permissions(mode, tmp_path):
    (target := tmp_path / "out.mps").write_text("old")
    target.chmod(mode)
    export_to(target)
    assert stat.S_IMODE(target.stat().st_mode) == mode and target.read_text().startswith("NAME")


def test_a_new_file_gets_the_usual_permissions(tmp_path):
    (tmp_path / "usual").touch()
    export_to(tmp_path / "out.mps")
    assert (tmp_path / "out.mps").stat().st_mode == (tmp_path / "usual").stat().st_mode


def test_root_keeps_the_owner(tmp_path):
    if os.geteuid():
        pytest.skip("only root can give a file away")
    (target := tmp_path / "out.mps").write_text("old")
    os.chown(target, 1234, 5678)
    export_to(target)
    assert (target.stat().st_uid, target.stat().st_gid) == (1234, 5678)


def test_a_named_pipe_is_written_into(tmp_path):
    os.mkfifo(pipe := tmp_path / "out.mps")
    with ThreadPoolExecutor(1) as pool:
        received = pool.submit(pipe.read_bytes)
        export_to(pipe)
        assert received.result(60).startswith(b"NAME") and pipe.is_fifo()
