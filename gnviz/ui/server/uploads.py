"""The folder of uploads, which only this user can open and which goes when the server does."""

import subprocess
import sys
import tempfile
from functools import cache

# No handler can act on a kill. This process wakes when its pipe closes, however gnviz ended.
_SWEEPER = "import shutil, sys; sys.stdin.read(); shutil.rmtree(sys.argv[1], ignore_errors=True)"


@cache
def _swept_folder() -> tuple[tempfile.TemporaryDirectory[str], subprocess.Popen[bytes]]:
    folder = tempfile.TemporaryDirectory(prefix="gnviz-", ignore_cleanup_errors=True)
    sweeper = subprocess.Popen(
        [sys.executable, "-I", "-S", "-c", _SWEEPER, folder.name],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,  # out of reach of the terminal's signals
        creationflags=getattr(subprocess, "DETACHED_PROCESS", 0),
    )
    return folder, sweeper


def upload_folder() -> tempfile.TemporaryDirectory[str]:
    """For one upload. It is deleted once nothing refers to it."""
    try:
        return tempfile.TemporaryDirectory(dir=_swept_folder()[0].name)
    except FileNotFoundError:  # systems clear old temporary folders under a server left running
        _swept_folder.cache_clear()
        return tempfile.TemporaryDirectory(dir=_swept_folder()[0].name)
