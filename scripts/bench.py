"""The benchmarks behind scripts/bench. Each figure is the median of three runs of the whole process."""

import os
import re
import sys
import tempfile
from pathlib import Path
from typing import Callable

from running import MODELS, Run, mastori, print_table

STAGES = ["mesh", "loads", "assemble", "factor", "solve", "recover", "write"]


def median_run(folder: Path, *words: object) -> Run:
    return sorted((mastori(folder, *words) for _ in range(3)), key=lambda run: run.seconds)[1]


def check_row(name: str, run: Run) -> list[str]:
    result = run.json()
    seconds = result["seconds"]
    return [name, f"{result['model']['dofs']:,}", str(len(result["cases"])),
            *(f"{seconds[stage]:.2f}" for stage in STAGES), f"{run.seconds:.1f}",
            f"{run.seconds / seconds['factor']:.2f}", f"{run.gigabytes:.2f}"]


def checks(folder: Path, names: list[str]) -> None:
    rows = [check_row(name, median_run(folder, "check", MODELS / f"{name}.toml")) for name in names]
    print_table(["`check`", "Freedoms", "Cases", *STAGES, "Whole, s", "Whole/factor", "GB"], rows)


def frame_model(folder: Path) -> None:
    shell, frame = (median_run(folder, "check", MODELS / "trawler22.toml", "--model", kind)
                    for kind in ("shell", "frame"))
    members = ["web_beam", "deck_girder", "web_frame", "frame", "deck_beam"]
    stresses = [[run.json()["members"][member]["stress"] for member in members] for run in (shell, frame)]
    print_table(["Trawler", "Whole, s", *(f"{member}, N/mm²" for member in members)],
                [["Shell model", f"{shell.seconds:.2f}", *(f"{stress:.1f}" for stress in stresses[0])],
                 ["Frame model", f"{frame.seconds:.2f}", *(f"{stress:.1f}" for stress in stresses[1])],
                 ["Ratio", f"{frame.seconds / shell.seconds:.2f}", *(f"{b / a:.2f}" for a, b in zip(*stresses))]])


def stability(folder: Path) -> None:
    trawler = MODELS / "trawler22.toml"
    start = median_run(folder, "--version").seconds
    commands = [["stability"], ["stability", "--kn", "--tanks"], ["hydro"], ["rules"]]
    seconds = [median_run(folder, words[0], trawler, *words[1:]).seconds for words in commands]
    print_table(["Trawler", "Whole, s", "Over `--version`"],
                [[f"`{' '.join(words)}`", f"{each:.2f}", f"{each / start:.1f}"]
                 for words, each in zip(commands, seconds)])


BENCHMARKS: dict[str, Callable[[Path], None]] = {
    "trawler": lambda folder: checks(folder, ["trawler22"]),
    "frame": frame_model,
    "stability": stability,
    "coaster": lambda folder: checks(folder, ["coaster70"]),
}


def main() -> None:
    names = sys.argv[1:] or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        raise SystemExit(f"No benchmark is named {', '.join(unknown)}. There are: {', '.join(BENCHMARKS)}.")
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{len(os.sched_getaffinity(0))} cores of {processor.group(1) if processor else 'an unnamed processor'}\n")
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            BENCHMARKS[name](Path(folder))


if __name__ == "__main__":
    main()
