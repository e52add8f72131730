"""Makes a caller's text safe to show or to write."""


def printable(text: str) -> str:
    """Spells out control characters."""
    return text if text.isprintable() else repr(text)[1:-1]


def writable(text: object) -> str:
    """Spells out half a surrogate pair, which UTF-8 cannot hold."""
    return str(text).encode(errors="backslashreplace").decode()
