"""The command line."""

import atexit
import gc
import io
import os
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import Any, TextIO, cast

from ifcquake.common.garbage import search_seldom
from ifcquake.common.trouble import explained, foreseen

NO_VERDICT = 2


class _Forgiving:
    """A stream whose reader may leave, as `head` does. Typer and Rich would then exit 1, which reads as a verdict."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        try:
            self._stream.write(text)
            self._stream.flush()
        except OSError:
            with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
        return len(text)


def main() -> None:
    # The matrices here are small or sparse, and BLAS threads only wait for each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    search_seldom()
    if sys.argv[1:2] == ["check"]:  # one model, which lives as long as the process
        gc.disable()
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    out, errors = (cast(TextIO, _Forgiving(stream or io.StringIO())) for stream in (sys.stdout, sys.stderr))
    with redirect_stdout(out), redirect_stderr(errors):
        _run()


def _run() -> None:
    try:
        from ifcquake.cli.commands import app

        # On Windows, Typer would expand the glob of --exclude into files. These commands expand their own paths.
        app(prog_name="ifcquake", windows_expand_args=sys.argv[1:2] not in (["batch"], ["hook"]))
    except Exception as error:
        if os.environ.get("IFCQUAKE_DEBUG") and not foreseen(error):
            raise
        print(f"error: {explained(error)}", file=sys.stderr)
        sys.exit(NO_VERDICT)  # Python's own exit code for a crash is 1, which would read as a verdict
