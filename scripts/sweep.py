"""The runs behind scripts/sweep. A seed settles the vessel and its slip, so any run can be repeated alone."""

import argparse
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

from running import MASTORI, ROOT, WRITE_VESSEL, print_table

KEPT = ROOT / "build" / "sweep"
SOUND = {"exit 0", "exit 1", "exit 2"}
NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?![\w.])")
NOT_A_NUMBER = re.compile(r' (?:points|transform|cx|cy|viewBox)="[^"]*\b(?:nan|inf)\b')


def lose_a_digit(number: str, chance: random.Random) -> str:
    at = chance.choice([digit.start() for digit in re.finditer(r"\d", number)][:3])
    return number[:at] + number[at + 1:]


def change_a_digit(number: str, chance: random.Random) -> str:
    at = chance.choice([digit.start() for digit in re.finditer(r"\d", number)][:2])
    return number[:at] + str(chance.randrange(10)) + number[at + 1:]


SLIPS: list[Callable[[str, random.Random], str]] = [
    lambda number, _: f"{Decimal(number) * 10:f}",
    lambda number, _: f"{Decimal(number) / 10:f}",
    lambda number, _: f"{-Decimal(number):f}",
    lambda number, _: "0",
    lambda number, _: number.replace(".", ""),
    lambda number, _: re.sub(r"(\d)(\.?)(\d)", r"\3\2\1", number, count=1),
    lose_a_digit,
    change_a_digit,
]


def mistype(folder: Path, chance: random.Random) -> str:
    """Changes one number, and says which. A slip in the offsets gets further, so those have two in three."""
    file = folder / chance.choice(["vessel.toml", "offsets.csv", "offsets.csv"])
    text = file.read_text()
    numbers = list(NUMBER.finditer(text))
    while True:
        number = chance.choice(numbers)
        typed = chance.choice(SLIPS)(number[0], chance)
        if not typed.strip("-") or Decimal(typed) != Decimal(number[0]):
            break
    file.write_text(text[:number.start()] + typed + text[number.end():])
    line = text.count("\n", 0, number.start()) + 1
    return f"{file.name}:{line} has '{typed}' for {number[0]}"


def check(folder: Path, mesh_size: float, options: argparse.Namespace) -> tuple[str, str]:
    """How the run ended, and its last words."""
    command = [options.program, "check", "vessel.toml", "--mesh-size", str(mesh_size), "--threads", "1", "--quiet",
               *(["--details", str(options.details)] if options.details else [])]
    try:
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=options.timeout, check=False)
    except subprocess.TimeoutExpired:
        return "hang", f"no end in {options.timeout:g} s"
    report = folder / "vessel-results" / "report.html"
    if run.returncode in (0, 1) and (blot := NOT_A_NUMBER.search(report.read_text())):
        return "bad drawing", blot[0][:200]
    if "cannot be built from plates" in run.stderr:
        return "unbuilt detail", ""
    ending = f"exit {run.returncode}" if run.returncode >= 0 else signal.Signals(-run.returncode).name
    return ending, run.stderr.strip().rpartition("\n")[2]


def try_seed(seed: int, options: argparse.Namespace) -> tuple[str, bool]:
    """How the run ended, and whether it had a slip."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        subprocess.run([WRITE_VESSEL, str(seed), folder, *([] if options.bare else ["parts"])], check=True)
        spacing = tomllib.loads((folder / "vessel.toml").read_text())["structure"]["frame_spacing"]
        # By chance and not by the seed's remainder, which settles the hull's form.
        chance = random.Random(seed)
        slip = mistype(folder, chance) if chance.random() < options.mistyped else ""
        ending, last_words = check(folder, spacing, options)
        if ending not in SOUND or (ending == "exit 2" and not slip):
            kept = shutil.copytree(folder, KEPT / str(seed), dirs_exist_ok=True)
            print(f"{kept}, --mesh-size {spacing}, {slip or 'as drawn'}: {ending}: {last_words}", flush=True)
        return ending, bool(slip)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/sweep")
    parser.add_argument("count", type=int, nargs="?", default=500)
    parser.add_argument("first_seed", type=int, nargs="?", default=0)
    parser.add_argument("--mistyped", type=float, default=1 / 3, help="the share of vessels with a slip")
    parser.add_argument("--bare", action="store_true", help="vessels without parts")
    parser.add_argument("--details", type=int, default=0, help="how many of each vessel to mesh finely")
    parser.add_argument("--jobs", type=int, default=1, help="runs side by side, of one thread each")
    parser.add_argument("--timeout", type=float, default=120, help="the seconds after which a run has hung")
    parser.add_argument("--program", type=lambda name: Path(name).resolve(), default=MASTORI)
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.count)
    with ThreadPoolExecutor(options.jobs) as pool:
        counts = Counter(pool.map(lambda seed: try_seed(seed, options), seeds))
    endings = sorted({ending for ending, _ in counts})
    print_table(["Ending", "As drawn", "Mistyped"],
                [[ending, str(counts[ending, False]), str(counts[ending, True])] for ending in endings])
    drawn = sum(count for (_, slip), count in counts.items() if not slip)
    return 0 if SOUND.issuperset(endings) and counts["exit 2", False] <= 0.05 * drawn else 1


if __name__ == "__main__":
    sys.exit(main())
