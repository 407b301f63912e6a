"""The owner's key, the names that the server answers to, and the limits on guests."""

import ipaddress
import re
import secrets
import socket
from collections.abc import Mapping
from dataclasses import dataclass, field

from gnviz.support.errors import InputError

LOOPBACK = "127.0.0.1"
_LOCAL_NAMES = (LOOPBACK, "localhost", "::1")
_EVERY_ADDRESS = ("0.0.0.0", "::")
_NAME = re.compile(r"(\*\.)?[\w-]+(\.[\w-]+)*")


@dataclass(frozen=True, kw_only=True)
class Access:
    """`host` is None unless others are served on purpose. `names` are those that the owner added.

    The `ticket` stands in for the key once, in the browser that gnviz opens.
    """

    port: int = 0
    host: str | None = None
    names: tuple[str, ...] = ()
    private: bool = False
    key: str = field(default_factory=lambda: secrets.token_hex(24), repr=False)
    ticket: str = field(default_factory=lambda: secrets.token_hex(24), repr=False)

    def __post_init__(self) -> None:
        names = tuple(name.lower().rstrip(".") for name in self.names)
        for name in names:
            if not _NAME.fullmatch(name) and not _is_address(name):
                raise InputError(
                    f"{name!r} is no host name; give one such as lab.example.org or "
                    "*.example.org, with no scheme, port or path"
                )
        object.__setattr__(self, "names", names)

    @property
    def address(self) -> str:
        """Where the server listens."""
        return self.host or LOOPBACK

    @property
    def near_address(self) -> str:
        """Where this machine reaches it."""
        return {"0.0.0.0": LOOPBACK, "::": "::1"}.get(self.address, self.address)

    @property
    def url(self) -> str:
        address = self.near_address
        return f"http://{f'[{address}]' if ':' in address else address}:{self.port}"

    @property
    def owner_url(self) -> str:
        return f"{self.url}/?key={self.key}"

    @property
    def cookie(self) -> str:
        """Its name. Browsers keep one set of cookies for all ports of a host."""
        return f"gnviz-key-{self.port}"

    @property
    def serves_others(self) -> bool:
        return self.host is not None or bool(self.names)

    def is_key(self, text: str) -> bool:
        return secrets.compare_digest(text.strip().encode(errors="replace"), self.key.encode())

    def is_owner(self, cookies: Mapping[str, str]) -> bool:
        return self.is_key(str(cookies.get(self.cookie, "")))

    def answers_to(self, name: str) -> bool:
        """A hostile site can point a name of its own at this machine, but not a bare address."""
        if self.address in _EVERY_ADDRESS and (
            _is_address(name) or name == socket.gethostname().lower()
        ):
            return True
        return name in (*_LOCAL_NAMES, self.address.lower()) or self.was_added(name)

    def was_added(self, name: str) -> bool:
        return any(
            name.endswith(added[1:]) if added.startswith("*.") else name == added
            for added in self.names
        )


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


_current: Access | None = None


def establish(access: Access) -> None:
    global _current
    _current = access


def current_access() -> Access:
    """Under `streamlit run`, which knows of no key, one is made and printed on the first visit."""
    global _current
    if _current is None:
        _current = Access()
        print(f"gnviz: the key to this computer's files is {_current.key}", flush=True)
    return _current
