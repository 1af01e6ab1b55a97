"""Speed against the last release and against code_aster, side by side."""

import os
import re
import shutil
import subprocess
from operator import attrgetter
from pathlib import Path

from code_aster import trawlers_plating, write_deck, write_study
from running import MASTORI, MODELS, ROOT, Run, measure, print_table

RELEASE = "973d22a"
RELEASED = Path(os.environ.get("RELEASED", ROOT / "build" / f"release-{RELEASE}"))
WHEELHOUSE = """
[[house]]
name = "wheelhouse"
x = [14.0, 17.0]
y = [-1.5, {}]
height = 2.2
"""


def released_program() -> Path:
    """It is built once."""
    if not (RELEASED / "build" / "mastori").exists():
        RELEASED.mkdir(parents=True, exist_ok=True)
        sources = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "-x"], input=sources, cwd=RELEASED, check=True)
        for words in (["-B", "build", "-G", "Ninja", "-DMASTORI_TESTS=OFF"], ["--build", "build", "-j2"]):
            subprocess.run(["cmake", *words], cwd=RELEASED, check=True, stdout=subprocess.DEVNULL)
    return RELEASED / "build" / "mastori"


def in_turns(folder: Path, turns: int, *commands: list[object]) -> list[Run]:
    """The median of each. They take turns, so that a busy spell slows them alike."""
    runs = [[measure(command, folder, (0, 1)) for command in commands] for _ in range(turns)]
    return [sorted(own, key=attrgetter("seconds"))[turns // 2] for own in zip(*runs)]


def faster(name: str, ours: Run, theirs: Run, target: float) -> list[str]:
    ratio = theirs.seconds / ours.seconds
    return [name, f"{ours.seconds:.1f} s", f"{theirs.seconds:.1f} s", f"{ratio:.2f} times as fast", f"{target:g}",
            "yes" if ratio >= target else "**no**"]


def at_most(name: str, ours: float, theirs: float, unit: str, target: float) -> list[str]:
    return [name, f"{ours:.3g} {unit}", f"{theirs:.3g} {unit}", f"{ours / theirs:.2f} of it", f"{target:g}",
            "yes" if ours <= target * theirs else "**no**"]


def against_aster(folder: Path) -> list[list[str]]:
    if shutil.which("run_aster") is None:
        return [["`solve` against code_aster", "", "", "`run_aster` is not on the `PATH`", "", ""]]
    plating = trawlers_plating(folder)
    write_deck(plating, folder / "plating.bdf")
    write_study(plating, folder / "plating.export")
    ours, theirs = in_turns(folder, 3, [MASTORI, "solve", "plating.bdf"], ["run_aster", "plating.export"])
    if not (folder / "plating.med").exists():
        raise SystemExit(f"code_aster failed:\n{theirs.output[-2000:]}")
    return [faster("`solve` of the trawler's plating, against code_aster", ours, theirs, 7),
            at_most("Its memory", ours.gigabytes, theirs.gigabytes, "GB", 0.6)]


def micros_for_a_freedom(run: Run) -> float:
    return float(1e6 * run.seconds / run.json()["model"]["dofs"])


def without_new_cases(vessel: str) -> str:
    """Equipment, a condition's weights and a tank with all its walls each have cases that the release lacked."""
    vessel = re.sub(r"(?ms)^\[\[equipment\]\].*?(?=^\[\[windage)", "", vessel)
    vessel = re.sub(r'(?ms)^\[\[tank\]\]\nname = "fresh water".*?(?=^\[\[condition)', "", vessel)
    return re.sub(r'(?m)^weights = .*\n|, (?:"fresh water"|ballast) = [\d.]+', "", vessel)


def against_the_release(folder: Path) -> list[list[str]]:
    old = released_program()
    shutil.copy(RELEASED / "models" / "trawler22-offsets.csv", folder)
    trawler, light = folder / "released.toml", folder / "light.toml"
    trawler.write_text(without_new_cases((RELEASED / "models" / "trawler22.toml").read_text()))
    light.write_text(trawler.read_text() + "\n[rules]\nheavy_cases = false\n")
    ours, theirs = in_turns(folder, 5, [MASTORI, "check", light, "--json"], [old, "check", trawler, "--json"])
    cases, old_cases = ([case["name"] for case in run.json()["cases"]] for run in (ours, theirs))
    if cases != old_cases:
        raise SystemExit(f"The cases differ: {cases} and {old_cases}")
    rows = [faster(f"`check` of the trawler, with the same {len(cases)} cases, against {RELEASE}", ours, theirs, 1.5)]
    for words, target in ((["size", "-o", "sized.toml"], 2), (["modes"], 4)):
        new, before = in_turns(folder, 1, [MASTORI, *words, light], [old, *words, trawler])
        rows.append(faster(f"`{words[0]}` of it", new, before, target))
    for boat in ("scalloper12", "stern-trawler24", "girgir36"):
        run = measure([MASTORI, "check", MODELS / f"{boat}.toml", "--json"], folder)
        result = run.json()
        name = f"`check` of {boat} in {len(result['cases'])} cases, for each of {result['model']['dofs']:,} freedoms"
        rows.append(at_most(name, micros_for_a_freedom(run), micros_for_a_freedom(theirs), "µs", 1))
    return rows


def against_her_twin(folder: Path) -> list[list[str]]:
    shutil.copy(MODELS / "trawler22-offsets.csv", folder)
    for name, port_side in (("lopsided", 1.0), ("even", 1.5)):
        (folder / f"{name}.toml").write_text((MODELS / "trawler22.toml").read_text() + WHEELHOUSE.format(port_side))
    lopsided, even = in_turns(folder, 3, [MASTORI, "check", "lopsided.toml"], [MASTORI, "check", "even.toml"])
    return [at_most("The trawler with a wheelhouse to one side, against her symmetric twin", lopsided.seconds,
                    even.seconds, "s", 1.25)]


def after_one_change(folder: Path) -> list[list[str]]:
    """A size reaches the weights, the loads and the stiffness. A cache could keep only the mesh and its order."""
    shutil.copy(MODELS / "trawler22-offsets.csv", folder)
    text = (MODELS / "trawler22.toml").read_text()
    (folder / "first.toml").write_text(text)
    (folder / "changed.toml").write_text(re.sub(r"(?m)^side = [\d.]+", "side = 8", text))
    first, again = in_turns(folder, 3, *([MASTORI, "check", name, "-o", "boat", "--json"]
                                         for name in ("first.toml", "changed.toml")))
    spared = sum(again.json()["seconds"][stage] for stage in ("mesh", "order"))
    return [at_most("`check` again after one size has changed", again.seconds, first.seconds, "s", 0.5),
            at_most("The same, less all that a cache could keep", again.seconds - spared, first.seconds, "s", 0.5)]


def targets(folder: Path) -> None:
    print_table(["Work", "mastori", "The other", "Ratio", "Target", "Met"],
                against_aster(folder) + against_the_release(folder) + against_her_twin(folder)
                + after_one_change(folder))
