"""Any exception as one line with a cause and a remedy."""

from ifcquake.common.errors import IfcquakeError
from ifcquake.common.text import printable


def explained(error: BaseException) -> str:
    fault = (
        f"a fault in ifcquake stopped the work ({error!r:.300}). "
        "Please report it; with IFCQUAKE_DEBUG=1, a command on one model shows where it is."
    )
    return printable(foreseen(error) or fault)


def foreseen(error: BaseException) -> str | None:
    """None for a fault of the program's own."""
    if isinstance(error, IfcquakeError):
        return str(error)
    if isinstance(error, MemoryError):
        return "there is not enough memory for this model. Export one building, without MEP and furniture."
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: this path cannot be used ({error.strerror}). Check its name and permissions."
    return None
