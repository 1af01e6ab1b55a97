"""The benchmarks behind scripts/bench. Every figure is of the whole process."""

import math
import os
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Callable

from running import MASTORI, MODELS, Run, calculix, mastori, measure, on_ranks, print_table
from targets import targets

STAGES = ["mesh", "loads", "assemble", "order", "factor", "solve", "recover", "write"]
TRAWLER, COASTER = MODELS / "trawler22.toml", MODELS / "coaster70.toml"
DGEMM = """
import time, numpy
a, b = numpy.ones((2, 3000, 3000))
a @ b
start = time.perf_counter()
a @ b
print(2 * 3000**3 / (time.perf_counter() - start))"""


def median_run(folder: Path, *words: object) -> Run:
    return sorted((mastori(folder, *words) for _ in range(3)), key=lambda run: run.seconds)[1]


def print_checks(runs: dict[str, Run]) -> None:
    rows = []
    for name, run in runs.items():
        result = run.json()
        factor = result["seconds"]["factor"]
        rows.append([name, f"{result['model']['dofs']:,}", str(len(result["cases"])),
                     *(f"{result['seconds'][stage]:.2f}" for stage in STAGES), f"{run.seconds:.1f}",
                     f"{(run.seconds - factor) / factor:.1f}", f"{run.gigabytes:.2f}"])
    print_table(["`check`", "Freedoms", "Cases", *STAGES, "Whole, s", "Rest/factor", "GB"], rows)


def dgemm_rate(folder: Path, settings: list[str]) -> float:
    return float(measure(["env", *settings, sys.executable, "-c", DGEMM], folder).output)


def factor_rate(folder: Path, run: Run) -> None:
    """PETSc's log counts the operations, in a run of its own."""
    log = measure([MASTORI, "check", TRAWLER, "--quiet", "--", "-log_view"], folder).output
    operations = float(re.findall(r"^MatCholFctrNum +\S+ +\S+ +\S+ +\S+ +(\S+)", log, re.MULTILINE)[0])
    rate = operations / run.json()["seconds"]["factor"]
    flags = Path("/proc/cpuinfo").read_text()
    kernels = [f"OPENBLAS_CORETYPE={name}" for flag, name in (("avx2", "Haswell"), ("avx512vl", "SkylakeX"))
               if flag in flags][-1:]
    dgemm = max(dgemm_rate(folder, []), dgemm_rate(folder, kernels))
    print_table(["Trawler's factorisation, Gflop", "Gflop/s", "`dgemm`, Gflop/s", "Ratio"],
                [[f"{operations / 1e9:.1f}", f"{rate / 1e9:.1f}", f"{dgemm / 1e9:.1f}", f"{rate / dgemm:.2f}"]])


def trawler(folder: Path) -> None:
    run = median_run(folder, "check", TRAWLER)
    print_checks({"trawler": run})
    factor_rate(folder, run)


def print_growth(what: str, few: float, many: float, small: Run, large: Run) -> None:
    def outside_the_factor(run: Run) -> float:
        return float(run.seconds - run.json()["seconds"]["factor"])

    ratios = [many / few, many * math.log(many) / (few * math.log(few)),
              *(large.json()["seconds"][stage] / small.json()["seconds"][stage] for stage in STAGES),
              outside_the_factor(large) / outside_the_factor(small), large.gigabytes / small.gigabytes]
    print_table([f"Growth: {what}", "n log n", *STAGES, "All but factor", "Memory"],
                [[f"{ratio:.1f}" for ratio in ratios]])


def growth(folder: Path) -> None:
    usual, fine = median_run(folder, "check", TRAWLER), mastori(folder, "check", TRAWLER, "--mesh-size", 0.038)
    print_checks({"trawler": usual, "trawler, 0.038 m": fine})
    print_growth("freedoms", usual.json()["model"]["dofs"], fine.json()["model"]["dofs"], usual, fine)


def many_parts(folder: Path) -> None:
    """The stern trawler, with posts all over her deck."""
    boat = MODELS / "stern-trawler24.toml"
    shutil.copy(MODELS / "stern-trawler24-offsets.csv", folder)
    usual = mastori(folder, "check", boat)
    few = len(usual.json()["parts"])
    places = [(3.5 + 0.5 * (i % 32), -2.0 + 0.5 * (i // 32)) for i in range(9 * few)]
    more = "".join(f'[[spar]]\nname = "post {i}"\npoints = [[{x}, {y}, "main"], [{x}, {y}, 5.0]]\n'
                   'profile = "PIPE 88.9x5"\n' for i, (x, y) in enumerate(places))
    (folder / "parts.toml").write_text(boat.read_text() + more)
    crowded = mastori(folder, "check", "parts.toml")
    print_checks({f"{few} parts": usual, f"{10 * few} parts": crowded})
    print_growth("parts", few, len(crowded.json()["parts"]), usual, crowded)


def coaster(folder: Path) -> None:
    print_checks({"coaster": mastori(folder, "check", COASTER)})


def ranks(folder: Path) -> None:
    """On a machine of fewer cores than ranks, only the memory tells."""
    counts = (1, 2, 4, 8)
    runs = [on_ranks(count, folder, "check", MODELS / "stern-trawler24.toml") for count in counts]
    print_table(["Stern trawler, on ranks", *map(str, counts)],
                [["GB in the largest", *(f"{run.gigabytes:.2f}" for run in runs)]])


def against_calculix(folder: Path) -> None:
    rows = []
    for size in (0.25, 0.125):
        for name in ("hull.inp", "hull.bdf"):
            mastori(folder, "mesh", TRAWLER, "--mesh-size", size, "--case", "sea+deck", "-o", name)
        ours, theirs = median_run(folder, "solve", "hull.bdf"), calculix(folder, "hull")
        rows.append([str(size), f"{ours.seconds:.2f}", f"{theirs.seconds:.1f}", f"{theirs.seconds / ours.seconds:.1f}",
                     f"{ours.gigabytes:.2f}", f"{theirs.gigabytes:.2f}", f"{ours.gigabytes / theirs.gigabytes:.2f}"])
    print_table(["Mesh, m", "`solve`, s", "`ccx`, s", "Times faster", "`solve`, GB", "`ccx`, GB", "Ratio"], rows)


def frame_model(folder: Path) -> None:
    shell, frame = mastori(folder, "check", TRAWLER), median_run(folder, "check", TRAWLER, "--model", "frame")
    members = ["web_beam", "deck_girder", "web_frame", "frame", "deck_beam"]
    stresses = [[run.json()["members"][member]["stress"] for member in members] for run in (shell, frame)]
    print_table(["Trawler", "Whole, s", *(f"{member}, N/mm²" for member in members)],
                [["Shell model", f"{shell.seconds:.2f}", *(f"{stress:.1f}" for stress in stresses[0])],
                 ["Frame model", f"{frame.seconds:.2f}", *(f"{stress:.1f}" for stress in stresses[1])],
                 ["Ratio", f"{frame.seconds / shell.seconds:.2f}", *(f"{b / a:.2f}" for a, b in zip(*stresses))]])


def commands(folder: Path) -> None:
    seconds = {name: median_run(folder, name, TRAWLER).seconds
               for name in ("--help", "rules", "cross", "hydro", "stability")}
    seconds["size"] = mastori(folder, "size", TRAWLER, "-o", "sized.toml").seconds
    print_table(["Trawler", *(f"`{name}`" for name in seconds)], [["s", *(f"{s:.2f}" for s in seconds.values())]])


def studies(folder: Path) -> None:
    runs = {name: mastori(folder, name, MODELS / "stern-trawler24.toml") for name in ("detail", "seaway", "vibration")}
    print_table(["Stern trawler", *(f"`{name}`" for name in runs)],
                [["s", *(f"{run.seconds:.0f}" for run in runs.values())],
                 ["GB", *(f"{run.gigabytes:.1f}" for run in runs.values())]])


BENCHMARKS: dict[str, Callable[[Path], None]] = {
    "targets": targets, "trawler": trawler, "frame": frame_model, "commands": commands, "studies": studies,
    "growth": growth, "parts": many_parts, "coaster": coaster, "ranks": ranks, "calculix": against_calculix,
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
