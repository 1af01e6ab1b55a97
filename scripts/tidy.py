"""Runs clang-tidy on every compiled file, but not again on one that has passed with the same headers and settings.

Most of its time goes on the libraries' headers. So the files that the build compiles as one text are checked as one.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSED = BUILD / "tidy-passed"
JOINED = BUILD / "tidy-joined"
SETTINGS = [".clang-tidy", "tests/.clang-tidy"]
TIDY = ["clang-tidy-22", "--quiet", "--extra-arg=-Wno-unknown-warning-option",
        "--extra-arg=-Wno-c2y-extensions",  # Catch2 uses __COUNTER__
        "--extra-arg=-Wno-deprecated-declarations"]  # g++ 12's own stable_sort sets that off in clang


@dataclass
class Unit:
    files: list[Path]
    flags: list[str]
    mark: Path


def unit_of(entry: dict[str, str]) -> Unit:
    file = Path(entry["file"])
    is_joined = file.suffix == ".cxx"
    files = [Path(name) for name in re.findall(r'#include "(.*)"', file.read_text())] if is_joined else [file]
    flags, target = entry["command"].split(" -o ")
    listed = subprocess.run(["ninja", "-t", "deps", target.split()[0]], cwd=BUILD, capture_output=True, text=True)
    included = [(BUILD / line.strip()).resolve() for line in listed.stdout.splitlines()[1:] if line.strip()]
    digest = hashlib.sha256(entry["command"].encode())
    for part in [*files, *(ROOT / name for name in SETTINGS), *included]:
        digest.update(part.read_bytes() if ROOT in part.parents else str(part.stat().st_mtime).encode())
    return Unit([own for own in files if BUILD not in own.parents], shlex.split(flags)[1:], PASSED / digest.hexdigest())


def passes(unit: Unit) -> bool:
    # Some checks look at the main file alone, so the files are joined and not included.
    joined = JOINED / unit.files[0].relative_to(ROOT)
    joined.parent.mkdir(parents=True, exist_ok=True)
    joined.write_text("".join(file.read_text() for file in unit.files))
    repeats = ["--checks=-readability-duplicate-include"] if len(unit.files) > 1 else []
    result = subprocess.run([*TIDY, *repeats, joined, "--", *unit.flags, f"-iquote{unit.files[0].parent}"],
                            capture_output=True, text=True)
    if result.returncode == 0:
        unit.mark.touch()
        return True
    places = [f"{file}:{line + 1}" for file in unit.files for line in range(file.read_text().count("\n"))]
    print(re.sub(rf"{re.escape(str(joined))}:(\d+)", lambda at: places[int(at[1]) - 1], result.stdout or result.stderr),
          flush=True)
    return False


def main() -> int:
    PASSED.mkdir(exist_ok=True)
    (JOINED / "tests").mkdir(parents=True, exist_ok=True)
    for name in SETTINGS:
        (JOINED / name).write_text((ROOT / name).read_text())
    compiled = json.loads((BUILD / "compile_commands.json").read_text())
    units = [unit for unit in map(unit_of, compiled) if unit.files]
    longest_first = sorted(units, key=lambda unit: len(unit.files), reverse=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        list(pool.map(passes, [unit for unit in longest_first if not unit.mark.exists()]))
    clean = sum(len(unit.files) for unit in units if unit.mark.exists())
    print(f"clang-tidy: {clean} of {sum(len(unit.files) for unit in units)} files are clean")
    return 0 if all(unit.mark.exists() for unit in units) else 1


if __name__ == "__main__":
    sys.exit(main())
