"""Other people's programs that read the same formats."""

import os
import shutil

import pytest


def program(name):
    if found := shutil.which(name):
        return found
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
