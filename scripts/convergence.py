"""The comparisons behind scripts/convergence."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from running import MODELS, WRITE_VESSEL, mastori, print_table


def compared(vessel: Path, factor: float) -> tuple[float, dict[str, tuple[float, float]]]:
    """The default mesh size, and each member's utilisation at that and at `factor` times that."""
    with tempfile.TemporaryDirectory() as folder:
        usual = mastori(Path(folder), "check", vessel).json()
        size = usual["model"]["mesh_size"]
        other = mastori(Path(folder), "check", vessel, "--mesh-size", factor * size).json()["members"]
    return size, {name: (member["fe_utilisation"], other[name]["fe_utilisation"] if name in other else 0)
                  for name, member in usual["members"].items()}


def change(usual: float, other: float) -> str:
    return f"{100 * (other / usual - 1):+.1f} %"


def halve(vessel: Path) -> bool:
    size, pairs = compared(vessel, 0.5)
    print_table(["Member", f"At {size:g} m", f"At {size / 2:g} m", "Change"],
                [[name, f"{a:.3f}", f"{b:.3f}", change(a, b)] for name, (a, b) in pairs.items()])
    return all(abs(b / a - 1) <= 0.1 for a, b in pairs.values())


def double(seeds: range) -> bool:
    rows = []
    judged = 0
    for seed in seeds:
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([WRITE_VESSEL, str(seed), folder], check=True)
            _, every = compared(Path(folder) / "vessel.toml", 2)
        pairs = {name: pair for name, pair in every.items() if max(pair) > 0.5}
        judged += len(pairs)
        rows += [[str(seed), name, f"{a:.3f}", f"{b:.3f}", change(a, b)]
                 for name, (a, b) in pairs.items() if abs(b / a - 1) > 0.1]
    print_table(["Seed", "Member", "Default", "Twice that", "Change"], rows)
    vessels = len({row[0] for row in rows})
    print(f"{len(rows)} of {judged} utilisations above 0.5 move by over 10 %, in {vessels} of {len(seeds)} vessels.")
    return 5 * vessels <= len(seeds)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/convergence")
    parser.add_argument("vessel", type=Path, nargs="?", default=MODELS / "trawler22.toml")
    parser.add_argument("--random", type=int, metavar="COUNT", help="double the mesh size of so many random vessels")
    parser.add_argument("--first-seed", type=int, default=0)
    options = parser.parse_args()
    if options.random:
        return 0 if double(range(options.first_seed, options.first_seed + options.random)) else 1
    return 0 if halve(options.vessel.resolve()) else 1


if __name__ == "__main__":
    sys.exit(main())
