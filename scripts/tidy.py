"""Runs clang-tidy on every compiled file, but not again on one that has passed with the same headers and settings."""

import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSED = BUILD / "tidy-passed"
TIDY = ["clang-tidy-19", "--quiet", "-p", str(BUILD), "--extra-arg=-Wno-unknown-warning-option",
        "--extra-arg=-Wno-deprecated-declarations"]  # g++ 12's own stable_sort sets that off in clang


def fingerprint(entry: dict[str, str]) -> str:
    target = entry["command"].split(" -o ")[1].split()[0]
    listed = subprocess.run(["ninja", "-t", "deps", target], cwd=BUILD, capture_output=True, text=True, check=True)
    included = [(BUILD / line.strip()).resolve() for line in listed.stdout.splitlines()[1:] if line.strip()]
    digest = hashlib.sha256(entry["command"].encode())
    for file in [Path(entry["file"]), *ROOT.glob(".clang-tidy"), *ROOT.glob("tests/.clang-tidy"), *included]:
        digest.update(file.read_bytes() if ROOT in file.parents else str(file.stat().st_mtime).encode())
    return digest.hexdigest()


def passes(entry: dict[str, str]) -> bool:
    mark = PASSED / fingerprint(entry)
    if mark.exists():
        return True
    result = subprocess.run([*TIDY, entry["file"]], capture_output=True, text=True)
    if result.returncode == 0:
        mark.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    PASSED.mkdir(exist_ok=True)
    compiled = json.loads((BUILD / "compile_commands.json").read_text())
    entries = [entry for entry in compiled if BUILD not in Path(entry["file"]).parents]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(passes, entries))
    print(f"clang-tidy: {sum(verdicts)} of {len(verdicts)} files are clean")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
