import os

import platformdirs
import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def own_cache(tmp_path, monkeypatch):
    """Keep a survey's journal out of the user's cache, but go on using the compiled loops."""
    loops = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_path("gnviz") / "loops"
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(loops))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
