"""Runs clang-tidy on every compiled file, but not again on one that has passed with the same headers and settings.

Most of its time goes on the libraries' headers. So the files of a folder are checked as one text, as far as their
own names do not clash. A text that does not pass is checked again in smaller parts, down to the files themselves.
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
DECLARED = re.compile(r"^(?:class|struct|enum class) (\w+)"
                      r"|^(?!namespace|TEST_CASE|using [\w:]+;)\w[^(=\n]*?\b(\w+)(?:[({]| =)", re.MULTILINE)


@dataclass
class Source:
    file: Path
    flags: list[str]
    mark: Path
    names: set[str]


def source_of(entry: dict[str, str]) -> Source:
    file = Path(entry["file"])
    flags, target = entry["command"].split(" -o ")
    listed = subprocess.run(["ninja", "-t", "deps", target.split()[0]], cwd=BUILD, capture_output=True, text=True)
    included = [(BUILD / line.strip()).resolve() for line in listed.stdout.splitlines()[1:] if line.strip()]
    digest = hashlib.sha256(entry["command"].encode())
    for part in [file, *(ROOT / name for name in SETTINGS), *included]:
        digest.update(part.read_bytes() if ROOT in part.parents else str(part.stat().st_mtime).encode())
    names = {kind or other for kind, other in DECLARED.findall(file.read_text())}
    return Source(file, shlex.split(flags)[1:], PASSED / digest.hexdigest(), names)


def in_groups(sources: list[Source]) -> list[list[Source]]:
    groups: list[list[Source]] = []
    for source in sources:
        fits = (group for group in groups if group[0].file.parent == source.file.parent
                and all(other.flags == source.flags and other.names.isdisjoint(source.names) for other in group))
        if (home := next(fits, None)) is not None:
            home.append(source)
        else:
            groups.append([source])
    return sorted(groups, key=len, reverse=True)


def passes(group: list[Source]) -> bool:
    first = group[0]
    joined = JOINED / first.file.relative_to(ROOT)
    joined.parent.mkdir(parents=True, exist_ok=True)
    joined.write_text("".join(source.file.read_text() for source in group))
    result = subprocess.run([*TIDY, *(["--checks=-readability-duplicate-include"] if len(group) > 1 else []), joined,
                             "--", *first.flags, f"-iquote{first.file.parent}"], capture_output=True, text=True)
    if result.returncode == 0:
        for source in group:
            source.mark.touch()
        return True
    if len(group) == 1:
        print((result.stdout or result.stderr).replace(f"{JOINED}/", ""), flush=True)
        return False
    owners = [source for source in group for _ in source.file.read_text().splitlines()]
    lines = re.findall(rf"{re.escape(str(joined))}:(\d+):\d+: error", result.stdout)
    named = {owners[int(line) - 1].file for line in lines}
    rest = [source for source in group if source.file not in named]
    if not named and ".hpp:" in result.stdout:
        print(result.stdout, flush=True)
        return False
    parts = [[source] for source in group if source.file in named or not named] + ([rest] if named and rest else [])
    return all([passes(part) for part in parts])


def main() -> int:
    PASSED.mkdir(exist_ok=True)
    (JOINED / "tests").mkdir(parents=True, exist_ok=True)
    for name in SETTINGS:
        (JOINED / name).write_text((ROOT / name).read_text())
    compiled = json.loads((BUILD / "compile_commands.json").read_text())
    sources = [source_of(entry) for entry in compiled if BUILD not in Path(entry["file"]).parents]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        list(pool.map(passes, in_groups([source for source in sources if not source.mark.exists()])))
    clean = sum(source.mark.exists() for source in sources)
    print(f"clang-tidy: {clean} of {len(sources)} files are clean")
    return 0 if clean == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main())
