"""The comparison behind scripts/compare-calculix. It fails if a case differs by more than 5 %."""

import argparse
import re
import sys
import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from running import MODELS, calculix, mastori, print_table

Field = NDArray[np.float64]


def node_positions(deck: str) -> Field:
    block = deck.split("*NODE, NSET=NALL\n")[1].split("*")[0]
    return np.array([line.split(",")[1:] for line in block.splitlines()], dtype=float)


def printed_displacements(listing: str) -> list[Field]:
    return [np.array(block.split("\n", 1)[1].split(), dtype=float).reshape(-1, 4)[:, 1:]
            for block in listing.split(" displacements ")[1:]]


def printed_arms(deck: str, node_count: int) -> Field:
    """From each node to the point whose displacement CalculiX prints for it.

    At a node with profiles that is the mean of their bricks' centres, which stand off the plating.
    """
    arms = np.zeros((node_count, 3))
    bricks = np.zeros((node_count, 1))
    sets = re.findall(r"TYPE=B31,.*\n([^*]*)(?s:.*?)OFFSET1=(.*)\n(.*),.*\n(.*)", deck)
    for elements, offset, height, web in sets:
        nodes = [int(node) - 1 for line in elements.splitlines() for node in line.split(",")[1:]]
        np.add.at(bricks, nodes, 1)
        np.add.at(arms, nodes, -float(offset) * float(height) * np.array(web.split(","), dtype=float))
    arms /= np.maximum(bricks, 1)
    return arms


def without_rigid_motion(positions: Field, field: Field) -> Field:
    axes = np.eye(3)
    motions = [np.tile(axis, len(positions)) for axis in axes] + [np.cross(axis, positions).ravel() for axis in axes]
    rigid = np.stack(motions, axis=1)
    left: Field = field.ravel() - rigid @ np.linalg.lstsq(rigid, field.ravel(), rcond=None)[0]
    return left


def difference(positions: Field, ours: Field, theirs: Field) -> float:
    return float(np.linalg.norm(without_rigid_motion(positions, theirs - ours))
                 / np.linalg.norm(without_rigid_motion(positions, ours)))


def compare(folder: Path, model: str, flags: list[str]) -> list[tuple[str, list[float]]]:
    """For each case, the root mean square of the difference over that of our field: at the points that CalculiX
    prints, at the nodes without a profile, and with its values taken for those of the nodes."""
    for name in ("hull.inp", "hull.bdf"):
        mastori(folder, "mesh", MODELS / f"{model}.toml", *flags, "-o", name)
    calculix(folder, "hull")
    deck = (folder / "hull.inp").read_text()
    positions = node_positions(deck)
    arms = printed_arms(deck, len(positions))
    bare = np.flatnonzero(~arms.any(axis=1))
    subcases = mastori(folder, "solve", "hull.bdf").json()["subcases"]
    theirs = printed_displacements((folder / "hull.dat").read_text())
    rows = []
    for name, subcase, printed in zip(re.findall(r"\*\* Case: (.*)", deck), subcases, theirs, strict=True):
        moved, turned = np.hsplit(np.array(list(subcase["displacements"].values()), dtype=np.float64), 2)
        at_bricks: Field = np.add(moved, np.cross(turned, arms))
        rows.append((name, [difference(positions + arms, at_bricks, printed),
                            difference(positions[bare], moved[bare], printed[bare]),
                            difference(positions, moved, printed)]))
    return rows


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/compare-calculix")
    parser.add_argument("sizes", nargs="*", default=["0.125"], help="of the mesh, in m")
    parser.add_argument("--model", default="trawler22", help="a vessel in models/")
    parser.add_argument("--case", action="append", help="only this load case; it may be repeated")
    options = parser.parse_args()
    cases = [["--case", name] for name in options.case] if options.case else [[]]
    with tempfile.TemporaryDirectory() as folder:
        found = [(size, *row) for size in options.sizes for case in cases
                 for row in compare(Path(folder), options.model, ["--mesh-size", size, *case])]
    print_table(["Mesh, m", "Case", "Like for like", "Nodes without a profile", "As printed"],
                [[size, name, *(f"{100 * each:.1f} %" for each in differences)] for size, name, differences in found])
    return 0 if all(differences[0] <= 0.05 for _, _, differences in found) else 1


if __name__ == "__main__":
    sys.exit(main())
