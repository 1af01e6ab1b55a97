"""The comparison behind scripts/convergence. It fails if a utilisation moves by more than 10 %."""

import sys
import tempfile
from pathlib import Path

from running import MODELS, mastori, print_table


def main() -> int:
    vessel = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else MODELS / "trawler22.toml"
    with tempfile.TemporaryDirectory() as folder:
        usual = mastori(Path(folder), "check", vessel).json()
        size = usual["model"]["mesh_size"]
        fine = mastori(Path(folder), "check", vessel, "--mesh-size", size / 2).json()
    pairs = {name: (member["fe_utilisation"], fine["members"][name]["fe_utilisation"])
             for name, member in usual["members"].items()}
    print_table(["Member", f"At {size:g} m", f"At {size / 2:g} m", "Change"],
                [[name, f"{a:.3f}", f"{b:.3f}", f"{100 * (b / a - 1):+.1f} %"] for name, (a, b) in pairs.items()])
    return 0 if all(abs(b / a - 1) <= 0.1 for a, b in pairs.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
