"""The runs behind scripts/compare-details."""

import sys
import tempfile
from pathlib import Path

import numpy as np

from running import MODELS, calculix, mastori, print_table


def von_mises_in(listing: Path, element: int) -> float:
    """Of the mean over its integration points, which is that at the centre of its mid-surface."""
    rows = [line.split()[2:8] for line in listing.read_text().splitlines() if line.split()[:1] == [str(element)]]
    xx, yy, zz, *shears = np.array([row for row in rows if len(row) == 6], dtype=float).mean(axis=0)
    return float(np.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * np.dot(shears, shears)))


def main() -> int:
    vessel = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else MODELS / "stern-trawler24.toml"
    rows = []
    worst = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for detail in mastori(folder, "detail", vessel, "-o", folder, "--quiet", *sys.argv[2:]).json()["details"]:
            deck = folder / detail["file"]
            calculix(deck.parent, deck.stem)
            ours, theirs = detail["element_stress"], von_mises_in(deck.with_suffix(".dat"), detail["element"])
            worst = max(worst, abs(ours / theirs - 1))
            rows.append([detail["name"], f"{ours:.1f}", f"{theirs:.1f}", f"{100 * (ours / theirs - 1):+.1f} %"])
    print_table(["Detail", "mastori, N/mm²", "CalculiX", "Difference"], rows)
    return 0 if worst <= 0.05 else 1


if __name__ == "__main__":
    sys.exit(main())
