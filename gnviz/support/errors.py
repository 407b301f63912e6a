"""The errors that a user can fix. Anything else is a bug in gnviz."""


class InputError(ValueError):
    """A request that cannot be carried out; the message names the cause."""


class ReadError(InputError):
    """A file that cannot be read as a model. `line` counts from 1, or is None."""

    def __init__(
        self,
        cause: str,
        *,
        file: str = "",
        line: int | None = None,
        text: str = "",
        remedy: str = "",
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = file
        self.line = line
        self.text = text
        self.remedy = remedy

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"line {self.line}" if self.line else None]))
        parts = [f"{place}: {self.cause}" if place else self.cause]
        if self.text:
            parts.append(f"    {self.text}")
        if self.remedy:
            parts.append(self.remedy)
        return "\n".join(parts)
