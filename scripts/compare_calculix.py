"""The comparison behind scripts/compare-calculix. It fails if a case differs by more than 5 %."""

import os
import re
import sys
import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from running import MODELS, mastori, measure, print_table

Field = NDArray[np.float64]


def node_positions(deck: str) -> Field:
    block = deck.split("*NODE, NSET=NALL\n")[1].split("*")[0]
    return np.array([line.split(",")[1:] for line in block.splitlines()], dtype=float)


def printed_displacements(listing: str) -> list[Field]:
    return [np.array(block.split("\n", 1)[1].split(), dtype=float).reshape(-1, 4)[:, 1:]
            for block in listing.split(" displacements ")[1:]]


def without_rigid_motion(positions: Field, field: Field) -> Field:
    axes = np.eye(3)
    motions = [np.tile(axis, len(positions)) for axis in axes] + [np.cross(axis, positions).ravel() for axis in axes]
    rigid = np.stack(motions, axis=1)
    left: Field = field.ravel() - rigid @ np.linalg.lstsq(rigid, field.ravel(), rcond=None)[0]
    return left


def compare(folder: Path, size: str) -> list[tuple[str, float, float]]:
    """For each case: its name, and the root mean square of the difference and of CalculiX's field, over ours."""
    for name in ("hull.inp", "hull.bdf"):
        mastori(folder, "mesh", MODELS / "trawler22.toml", "--mesh-size", size, "-o", name)
    measure(["env", f"OMP_NUM_THREADS={len(os.sched_getaffinity(0))}", "ccx", "hull"], folder)
    deck = (folder / "hull.inp").read_text()
    positions = node_positions(deck)
    subcases = mastori(folder, "solve", "hull.bdf").json()["subcases"]
    theirs = printed_displacements((folder / "hull.dat").read_text())
    rows = []
    for name, subcase, printed in zip(re.findall(r"\*\* Case: (.*)", deck), subcases, theirs, strict=True):
        ours = without_rigid_motion(positions, np.array(list(subcase["displacements"].values()))[:, :3])
        other = without_rigid_motion(positions, printed)
        scale = float(np.linalg.norm(ours))
        rows.append((name, float(np.linalg.norm(other - ours)) / scale, float(np.linalg.norm(other)) / scale))
    return rows


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        found = [(size, *row) for size in sys.argv[1:] or ["0.125"] for row in compare(Path(folder), size)]
    print_table(["Mesh, m", "Case", "Difference, RMS", "CalculiX over mastori, RMS"],
                [[size, name, f"{100 * difference:.1f} %", f"{ratio:.3f}"] for size, name, difference, ratio in found])
    return 0 if all(difference <= 0.05 for _, _, difference, _ in found) else 1


if __name__ == "__main__":
    sys.exit(main())
