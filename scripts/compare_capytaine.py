"""The gırgır's hull by mastori on 1000 panels, and by Capytaine: on the same for time, and on 4000 for values."""

import json
import subprocess
import sys
import time
from typing import Any

import capytaine
import numpy as np

HULL = ["girgir36", "2.6", "16.13", "3.5"]
DENSITY = 1025
MOTIONS = ["Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw"]


def ours(panels: int) -> Any:
    return json.loads(subprocess.check_output([sys.argv[1], *HULL, str(panels)]))


def both_sides(corners: Any) -> Any:
    half = capytaine.Mesh(np.array(corners), np.arange(len(corners)).reshape(-1, 4))
    return capytaine.ReflectionSymmetricMesh(half, capytaine.xOz_Plane)


def theirs(given: Any) -> tuple[Any, float]:
    """Without a lid, which it could not use with symmetry. The frequencies are below the first irregular one."""
    body = capytaine.FloatingBody(both_sides(given["panels"]), capytaine.rigid_body_dofs(given["centre"]))
    waves = [(wave["omega"], np.radians(wave["heading"])) for wave in given["waves"]]
    problems = [capytaine.DiffractionProblem(body=body, omega=omega, wave_direction=heading, rho=DENSITY)
                for omega, heading in waves]
    problems += [capytaine.RadiationProblem(body=body, omega=omega, radiating_dof=motion, rho=DENSITY)
                 for omega in sorted({omega for omega, _ in waves}) for motion in MOTIONS]
    solver = capytaine.BEMSolver(method="direct")
    start = time.perf_counter()
    # Its search for irregular frequencies takes far longer than its solve, and is no part of the comparison.
    results = solver.solve_all(problems, progress_bar=False, keep_details=False, _check_wavelength=False)
    seconds = time.perf_counter() - start
    whole = capytaine.FloatingBody(body.mesh.merged(), capytaine.rigid_body_dofs(given["centre"]),
                                   center_of_mass=given["centre"], mass=1000 * given["mass"])
    whole.rotation_center = given["centre"]
    found = capytaine.assemble_dataset(results, hydrostatics=False)
    found["stiffness"] = whole.compute_hydrostatic_stiffness(rho=DENSITY)
    return found, seconds


def rows_for(wave: Any, given: Any, found: Any) -> list[tuple[str, float, float]]:
    """Each quantity that the trawler's table has, ours and theirs."""
    here = found.sel(omega=wave["omega"], wave_direction=np.radians(wave["heading"]), method="nearest")
    here = here.sel(influenced_dof=MOTIONS, radiating_dof=MOTIONS)
    added, damping, stiffness = (here[name].transpose("influenced_dof", "radiating_dof").values / 1000
                                 for name in ("added_mass", "radiation_damping", "stiffness"))
    omega = wave["omega"]
    to_the_centre = np.exp(-1j * omega**2 / 9.81 * given["centre"][0] * np.cos(np.radians(wave["heading"])))
    force = here["excitation_force"].values / 1000 * to_the_centre
    mass = given["mass"] * np.diag([1, 1, 1, *np.square(given["radii"])])
    viscous = np.diag([0, 0, 0, given["roll_damping"], 0, 0])
    motions = np.linalg.solve(-omega**2 * (mass + added) - 1j * omega * (damping + viscous) + stiffness, force)
    rows = []
    for k in {180: [2, 4], 90: [1, 3]}.get(wave["heading"], []):
        own = complex(*wave["motions"][k])
        rows += [(f"A{k + 1}{k + 1}", wave["added_mass"][k], added[k, k]),
                 (f"B{k + 1}{k + 1}", wave["damping"][k], damping[k, k]),
                 (f"F{k + 1}", wave["force"][k], abs(force[k])), (MOTIONS[k], abs(own), abs(motions[k])),
                 (f"{MOTIONS[k]}'s phase", np.angle(own / motions[k], deg=True), 0)]
    return rows


def main() -> int:
    given = ours(1000)
    seconds = theirs(given)[1]
    print(f"{len(given['panels']) // 2} panels, 10 frequencies: mastori {given['seconds']:.2f} s, Capytaine "
          f"{capytaine.__version__} {seconds:.2f} s, {seconds / given['seconds']:.1f} times as long")
    found = theirs(given | {"panels": ours(4000)["panels"]})[0]
    worst: dict[str, tuple[float, float]] = {}
    for wave in given["waves"]:
        for name, own, other in rows_for(wave, given, found):
            miss = (abs(own) if other == 0 else 100 * abs(own / other - 1), wave["omega"])
            worst[name] = max(worst.get(name, miss), miss)
    failures = 0
    for name, (miss_by, omega) in worst.items():
        allowed = 5 if name in ("B44", "Roll") else 3
        failures += miss_by > allowed
        print(f"{name:14} {miss_by:5.2f} {'°' if 'phase' in name else '%'} of {allowed}, at {omega:.2f} rad/s")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
