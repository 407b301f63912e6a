"""Join a script and those that it imports into one, for a page that can load no files."""

import re
from functools import cache
from pathlib import Path

_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[^"]+)";\n', re.MULTILINE)


@cache
def joined_script(entry: Path) -> str:
    """Only `import { a, b } from "./file.js";` is followed. The files come to share one scope."""
    texts: dict[Path, str] = {}

    def take(file: Path) -> None:
        if file not in texts:
            text = file.read_text(encoding="utf-8")
            for name in _IMPORT.findall(text):
                take((file.parent / name).resolve())
            texts[file] = _IMPORT.sub("", text)

    take(entry.resolve())
    return "\n".join(texts.values())
