"""What the benchmarks share: the cost of a process, and Markdown tables."""

import math
import os
import resource
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

_ROOT = Path(__file__).parent.parent


@dataclass(frozen=True)
class Cost:
    """Times are in seconds, and `memory` is the peak in MB."""

    wall: float
    cpu: float
    memory: float
    failed: bool


def run_module(module: str, arguments: Sequence[object], log: Path, cpu_limit: float | None = None) -> Cost:
    """In a process of its own, on one thread."""

    def limit() -> None:
        if cpu_limit:
            resource.setrlimit(resource.RLIMIT_CPU, (math.ceil(cpu_limit), math.ceil(cpu_limit)))

    command = [sys.executable, "-m", module, *map(str, arguments)]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    started = time.perf_counter()
    with log.open("wb") as stream:
        process = subprocess.Popen(command, stdout=stream, stderr=stream, cwd=_ROOT, env=environment, preexec_fn=limit)
        _, status, usage = os.wait4(process.pid, 0)
    return Cost(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, peak_memory(usage), bool(status))


def peak_memory(usage: resource.struct_rusage) -> float:
    """In MB. macOS counts bytes, and Linux kilobytes."""
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (headings, ["---"] * len(headings), *rows))
