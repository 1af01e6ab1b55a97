"""Runs programs for the benchmarks and comparisons."""

import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
MASTORI = ROOT / "build" / "mastori"
WRITE_VESSEL = ROOT / "build" / "tests" / "write_vessel"
MODELS = ROOT / "models"


@dataclass
class Run:
    """One whole process."""

    output: str
    seconds: float
    gigabytes: float

    def json(self) -> Any:
        return json.loads(self.output)


def measure(command: list[object], folder: Path, allowed_codes: tuple[int, ...] = (0,)) -> Run:
    """Its warnings are shown only if it fails."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        with subprocess.Popen(words, cwd=folder, stdout=subprocess.PIPE, stderr=errors, text=True) as process:
            assert process.stdout is not None
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in allowed_codes:
            errors.seek(0)
            raise SystemExit(f"{command[0]} failed:\n{output[-2000:]}{errors.read()[-2000:]}")
    return Run(output, time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9)


def mastori(folder: Path, *words: object) -> Run:
    """With --json. A vessel that fails its check has still run."""
    return measure([MASTORI, *words, "--json"], folder, (0, 1))


def on_ranks(ranks: int, folder: Path, *words: object) -> Run:
    """Its memory is that of the largest rank."""
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    launcher = ["mpiexec", "--quiet", "--oversubscribe", "--bind-to", "none", *as_root, "-n", ranks]
    return measure([*launcher, MASTORI, *words, "--json"], folder, (0, 1))


def calculix(folder: Path, name: str) -> Run:
    return measure(["env", f"OMP_NUM_THREADS={len(os.sched_getaffinity(0))}", "ccx", name], folder)


def print_table(heading: list[str], rows: list[list[str]]) -> None:
    for row in [heading, ["---"] * len(heading), *rows]:
        print("| " + " | ".join(row) + " |")
    print(flush=True)
