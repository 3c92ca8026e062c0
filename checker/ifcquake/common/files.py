"""Reading inputs within limits, and writing outputs so that a failure loses nothing."""

import json
import os
import uuid
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import product
from pathlib import Path

from ifcquake.common.errors import InputError, OutputError, suggest


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError("this is a folder, not a file", "Name the file inside it.", str(path))
        with path.open("rb") as stream:
            # A pipe or a device has no size, so the read is bounded as well.
            too_large = path.stat().st_size > limit
            data = b"" if too_large else stream.read(path.stat().st_size or limit + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError("there is no such file", _near_file(path), str(path)) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            f"the file cannot be read ({reason})", "Check its permissions, and close programs that lock it.", str(path)
        ) from None
    if too_large or len(data) > limit:
        raise InputError(
            f"the file is larger than the limit of {limit / 2**20:,.0f} MB",
            "Check that it is the right file; export a model without MEP and furniture, or one building at a time.",
            str(path),
        )
    return data


def _near_file(path: Path) -> str:
    with suppress(OSError):
        alike = (p for p in path.parent.iterdir() if p.suffix.lower() == path.suffix.lower() or p.stem == path.stem)
        advice = suggest(path.name, sorted(p.name for p in alike if p.is_file()))
        if advice.startswith("Did"):
            return advice.partition("? ")[0].rstrip("?") + "?"
    return "Check the path, and quote it if it has spaces."


def json_bytes(document: object) -> bytes:
    return (json.dumps(document, indent=1, allow_nan=False) + "\n").encode()


def write_files(contents: Mapping[Path, bytes], inputs: Iterable[Path] = (), outdated: Sequence[Path] = ()) -> None:
    """Write all of the files or none, and never over one of `inputs`. `outdated` files go in the same step.

    Everything is staged first. If one file then cannot be replaced, those already replaced are put back.
    """
    tag = uuid.uuid4().hex[:8]
    staged = {path: path.with_name(f".{path.name}.{tag}.new") for path in contents}
    backups: dict[Path, Path] = {}
    replaced: list[Path] = []
    path = Path()
    try:
        refuse_to_replace(inputs, contents)
        for path in contents:
            check_folder(path.parent)
            if path.is_file():
                backups[path] = path.with_name(f".{path.name}.{tag}.old")
        for path, data in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _write_through(staged[path], data)
            if path in backups and len(contents) > 1:
                _write_through(backups[path], path.read_bytes())
        for path in outdated:
            backups[path] = path.replace(path.with_name(f".{path.name}.{tag}.old"))
            replaced.append(path)
        for path in contents:
            staged[path].replace(path)
            replaced.append(path)
    except OSError as error:
        for done in replaced:
            with suppress(OSError):
                if done in backups:
                    backups[done].replace(done)
                else:
                    done.unlink()
        raise OutputError(
            f"the file cannot be {'removed' if path in outdated else 'written'} ({error.strerror or error})",
            "Close any program that has it open, or choose another place with --out.",
            str(path),
        ) from None
    finally:
        for leftover in (*staged.values(), *backups.values()):
            with suppress(OSError):
                leftover.unlink()


def refuse_to_replace(inputs: Iterable[Path], outputs: Iterable[Path]) -> None:
    for source, output in product(inputs, outputs):
        with suppress(OSError):  # one that does not exist is not the other
            if output.samefile(source):
                raise OutputError("this would overwrite an input", "Choose another place with --out.", str(output))


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = f"the folder cannot be made ({error.strerror})"
        raise OutputError(cause, "Choose another place with --out.", str(folder)) from None


def check_folder(folder: Path) -> None:
    """It need not exist yet."""
    for place in (folder, *folder.parents):
        if place.is_file():
            raise OutputError("this is a file, where a folder is needed", "Name a folder with --out.", str(place))


def _write_through(path: Path, data: bytes) -> None:
    with path.open("xb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())
