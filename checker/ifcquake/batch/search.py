"""Finds models in folders and by globs."""

import glob
import os
import re
from collections.abc import Iterator
from pathlib import Path, PurePath

from ifcquake.common.errors import InputError

_SUFFIXES = (".ifc", ".ifczip")
_NOT_MODELS = ("ifcquake-out", "node_modules", "site-packages", "__MACOSX")  # IFC files here are not the user's


def is_model(path: PurePath) -> bool:
    return path.suffix.lower() in _SUFFIXES and not path.name.startswith(".")


def is_searched(folder: Path) -> bool:
    return not folder.name.startswith(".") and folder.name not in _NOT_MODELS


def models_under(folder: Path) -> Iterator[Path]:
    """In the order of their paths. Links to folders are followed, each folder once."""

    def refuse(error: OSError) -> None:
        cause = f"the folder cannot be read ({error.strerror})"
        raise InputError(cause, "Check its permissions, or name other folders.", str(error.filename))

    seen = {os.path.realpath(folder)}
    for parent, folders, files in os.walk(folder, onerror=refuse, followlinks=True):
        yield from (path for name in sorted(files) if is_model(path := Path(parent, name)))
        candidates, folders[:] = sorted(folders), []
        for name in candidates:
            if is_searched(Path(name)) and (real := os.path.realpath(Path(parent, name))) not in seen:
                seen.add(real)
                folders.append(name)


def is_pattern(given: str) -> bool:
    """A file whose own name has brackets is not one."""
    return bool(re.search(r"[*?\[]", given)) and not os.path.lexists(given)


def files_named(given: str) -> list[Path]:
    """Those that a glob matches. Anything else stands as it is, so that reading it says what is wrong."""
    given = os.path.expanduser(given)  # noqa: PTH111
    return (_matches(given) if is_pattern(given) else []) or [Path(given)]


def models_named(given: str) -> Iterator[Path]:
    """A file, the models under a folder, or those that a glob matches. Shells on Windows expand no globs."""
    if not given:  # as from a shell variable that is not set
        raise InputError("a path is empty", "Name a model or a folder; `.` is the current one.")
    given = os.path.expanduser(given)  # noqa: PTH111 (Path's raises for an unknown user)
    if is_pattern(given):
        groups = (models_under(path) if path.is_dir() else [path] for path in _matches(given))
        models = (model for group in groups for model in group if is_model(model))
    elif Path(given).is_dir():
        models = (model for model in models_under(Path(given)))
    elif os.path.lexists(given):
        yield Path(given)
        return
    else:
        raise InputError("there is no such file or folder", "Check the path, and quote it if it has spaces.", given)
    if (first := next(models, None)) is None:
        raise InputError("no .ifc or .ifczip file is found here", "Check the path; `**` searches every folder.", given)
    yield first
    yield from models


def _matches(pattern: str) -> list[Path]:
    found = map(Path, sorted(glob.iglob(pattern, recursive=True)))  # noqa: PTH207 (Path's takes no absolute pattern)
    return [path for path in found if not any(part in _NOT_MODELS and part not in pattern for part in path.parts)]
