import time

import psutil


def eventually(condition):
    """Its first true value, or its last after a minute."""
    for _ in range(1200):
        if value := condition():
            break
        time.sleep(0.05)
    return value


def running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
