"""Prints the worst difference from MYSTRAN for each kind of deck, and each deck that is beyond its tolerance."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

from random_decks import Deck, frame, panel
from running import mastori, print_table

KINDS: list[tuple[str, Callable[[int], Deck], float]] = [
    ("Bars, rods, springs and rigid links", frame, 0.001),
    ("Beams whose centroid is off the shear centre", lambda seed: frame(seed, of_beams=True), 0.001),
    ("The frequencies of bars and masses", lambda seed: frame(seed, has_modes=True), 0.001),
    ("Stiffened shells, 48 x 48", lambda seed: panel(seed, 48), 0.03),
]


def table_after(listing: str, heading: str, columns: int) -> dict[str, list[float]]:
    """The last columns of each row, by its number."""
    rows: dict[str, list[float]] = {}
    for line in listing.partition(heading)[2].splitlines():
        words = line.split()
        if len(words) > columns and words[0].isdigit():
            rows[words[0]] = [float(word) for word in words[-columns:]]
        elif rows and words:
            break
    return rows


def difference(ours: list[list[float]], theirs: list[list[float]]) -> float:
    """Over the largest value."""
    return float(np.abs(np.array(ours) - theirs).max() / np.abs(theirs).max())


def differences(deck: Deck, folder: Path) -> dict[str, float]:
    (folder / "ours.bdf").write_text(deck.text(deck.ours))
    (folder / "theirs.bdf").write_text(deck.text(deck.theirs))
    subprocess.run(["mystran", "theirs.bdf"], cwd=folder, capture_output=True, check=False)
    listing = (folder / "theirs.F06").read_text(errors="replace")
    if "*ERROR" in listing:
        raise SystemExit("MYSTRAN refuses a deck: " + listing[listing.index("*ERROR"):][:400])
    ours = mastori(folder, "solve", "ours.bdf", "--elements", "--quiet").json()["subcases"][0]
    if deck.has_modes:
        theirs = [row[0] for row in table_after(listing, "R E A L   E I G E N V A L U E S", 3).values()]
        return {"frequencies": max(abs(a / b - 1) for a, b in zip(ours["frequencies"], theirs, strict=True))}
    moved = table_after(listing, "D I S P L A C E M E N T S", 6)
    found = {"translations": difference([ours["displacements"][grid][:3] for grid in moved],
                                        [row[:3] for row in moved.values()])}
    if deck.plain_bars:
        printed = table_after(listing, "T Y P E   B A R", 8)
        bars = {bar: printed[bar] for bar in deck.plain_bars}
        ends = [ours["elements"][bar]["forces"] for bar in bars]
        found["moments"] = difference([[a[5], -a[4], b[5], -b[4], a[3]] for a, b in ends],
                                      [[*row[:4], row[7]] for row in bars.values()])
        found["forces"] = difference([[a[1], a[2], a[0]] for a, _ in ends], [row[4:7] for row in bars.values()])
    return found


def main() -> int:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    rows = []
    beyond = 0
    with tempfile.TemporaryDirectory() as folder:
        for first, (name, make, tolerance) in enumerate(KINDS):
            seeds = range(first, count, len(KINDS))
            worst: dict[str, float] = {}
            for seed in seeds:
                for what, value in differences(make(seed), Path(folder)).items():
                    worst[what] = max(worst.get(what, 0), value)
                    if value > tolerance:
                        beyond += 1
                        print(f"Seed {seed}: the {what} differ by {100 * value:.3g} %", flush=True)
            rows.append([name, str(len(seeds)), ", ".join(f"{what} {100 * most:.2g} %" for what, most in worst.items()),
                         f"{100 * tolerance:g} %"])
    print_table(["Decks", "Count", "Worst difference", "Allowed"], rows)
    return 1 if beyond else 0


if __name__ == "__main__":
    sys.exit(main())
