"""The program as a whole process: ranks, threads, signals and limits. Its path is in the environment, as MASTORI."""

import json
import os
import re
import resource
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

MASTORI = os.environ["MASTORI"]
MODELS = Path(__file__).resolve().parents[2] / "models"
BOAT = ["check", MODELS / "starter.toml", "--mesh-size", "0.5"]


def on_ranks(count):
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    return ["mpiexec", "--oversubscribe", "--bind-to", "none", *as_root, "-n", str(count)]


def numbers(value):
    if isinstance(value, (dict, list)):
        return [number for item in (value.values() if isinstance(value, dict) else value) for number in numbers(item)]
    return [abs(value)] if isinstance(value, float) else []


class Process(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_it(self, *words, launcher=(), limit=None):
        return subprocess.run([*launcher, MASTORI, *words], cwd=self.folder, capture_output=True, text=True,
                              timeout=300, preexec_fn=limit and (lambda: resource.setrlimit(limit[0], limit[1:] * 2)))

    def files(self):
        return {file: file.is_file() and file.read_bytes() for file in self.folder.rglob("*")}

    def assert_agree(self, first, second, key="", scale=0):
        """To 1e-8 of the largest in its list or field. What is only round-off itself is left out."""
        if isinstance(first, dict):
            self.assertEqual(list(first), list(second))
            scale = max(numbers(first)) if key == "displacements" else 0
            for name in first.keys() - {"seconds", "imbalance", "reactions"}:
                self.assert_agree(first[name], second[name], name, scale)
        elif isinstance(first, list):
            for own, other in zip(first, second, strict=True):
                self.assert_agree(own, other, key, scale or max(numbers(first), default=0))
        elif isinstance(first, float):
            self.assertAlmostEqual(first, second, delta=1e-8 * max(scale, abs(first), 0.1), msg=key)
        else:
            self.assertEqual(first, second, key)

    def assert_ranks_agree(self, *words):
        alone = json.loads(self.run_it(*words, "--json", "--threads", "1").stdout)
        names = set(self.files())
        for launcher, threads in (((), "2"), (on_ranks(2), "1"), (on_ranks(3), "1")):
            with self.subTest(launcher=launcher):
                run = self.run_it(*words, "--json", "--threads", threads, launcher=launcher)
                self.assert_agree(alone, json.loads(run.stdout))
                self.assertEqual(set(self.files()), names)

    def test_ranks_agree_on_a_symmetric_hull(self):
        self.assert_ranks_agree(*BOAT)

    def test_ranks_agree_on_the_deck_of_a_lopsided_hull(self):
        vessel = (MODELS / "starter.toml").read_text().replace('"starter-', f'"{MODELS}/starter-')
        (self.folder / "a.toml").write_text(vessel.replace("y = [-0.8, 0.8]\ncoaming", "y = [-0.8, 1.4]\ncoaming"))
        self.run_it("mesh", "a.toml", "--mesh-size", "0.5", "--case", "deck", "-o", "a.bdf")
        self.assert_ranks_agree("solve", "a.bdf")

    def test_ranks_share_the_waves_and_the_wet_modes(self):
        for value, *words in (["waves", "seaway", "--omega", "1.5", "--heading", "120"], ["modes", "modes", "--wet"]):
            words = [*words, MODELS / "barge.toml", "--mesh-size", "1", "--json"]
            alone, shared = (json.loads(self.run_it(*words, launcher=own).stdout)[value][0]
                             for own in ((), on_ranks(2)))
            for key in alone.keys() & {"motions", "frequency", "dry_frequency"}:
                self.assertAlmostEqual(sum(numbers(alone[key])) / sum(numbers(shared[key])), 1, 5)

    def test_a_command_that_ranks_cannot_share_says_so(self):
        run = self.run_it("new", "boat", launcher=on_ranks(2))
        self.assertEqual((run.returncode, run.stderr.count("new uses one rank of the 2")), (0, 1))

    def test_an_error_ends_all_ranks_with_one_message(self):
        (self.folder / "a.toml").write_text("lenght = 3\n")
        everywhere = self.run_it("check", "a.toml", launcher=on_ranks(2))
        self.assertEqual((everywhere.returncode, everywhere.stderr.count("error:")), (2, 1))
        # Only the second rank lacks its file, while the first waits for it in the solver.
        alone = self.run_it("check", "missing.toml", launcher=[*on_ranks(1), MASTORI, *BOAT, ":", "-n", "1"])
        self.assertEqual((alone.returncode, alone.stderr.count("error:")), (2, 1))
        self.assertIn("missing.toml", alone.stderr)

    def test_an_interrupt_leaves_earlier_results_whole(self):
        self.run_it(*BOAT)
        before = self.files()
        with subprocess.Popen([MASTORI, "check", MODELS / "starter.toml"], cwd=self.folder,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
            while process.poll() is None and not list(self.folder.glob("*/.writing-*")):
                time.sleep(0.001)
            process.send_signal(signal.SIGINT)
        self.assertEqual(process.returncode, -signal.SIGINT)
        self.assertEqual(self.files(), before)

    def test_a_request_to_end_while_metis_orders_is_a_clean_stop(self):
        def catches_sigterm(process):
            caught = re.search(r"SigCgt:\s*(\w+)", Path(f"/proc/{process.pid}/status").read_text())[1]
            return int(caught, 16) >> (signal.SIGTERM - 1) & 1

        # Only METIS ever has a handler on that signal. A busy machine may let its moment pass unseen.
        for _ in range(5):
            with subprocess.Popen([MASTORI, "check", MODELS / "trawler22.toml", "--quiet"], cwd=self.folder,
                                  stderr=subprocess.PIPE, text=True) as process:
                while process.poll() is None and not catches_sigterm(process):
                    time.sleep(0.001)
                if process.returncode is None:
                    process.terminate()
                    self.assertEqual((process.wait(), process.stderr.read()), (-signal.SIGTERM, ""))
                    return
        self.fail("METIS was never seen at work")

    def test_the_quick_program_does_its_commands_alone_and_without_the_heavy_libraries(self):
        loaded = subprocess.run(["ldd", MASTORI], capture_output=True, text=True, check=True).stdout
        self.assertNotRegex(loaded, "lib(petsc|slepc|mpi|gmsh|vtk)")
        alone = shutil.copy(MASTORI, self.folder)
        quick = subprocess.run([alone, "rules", MODELS / "starter.toml"], capture_output=True)
        self.assertEqual(quick.returncode, 0)
        heavy = subprocess.run([alone, *BOAT], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(heavy.returncode, 3)
        self.assertIn("cannot start mastori-full", heavy.stderr)

    def test_petsc_obeys_its_variable_and_no_stray_file(self):
        for name in (".petscrc", "petscrc", "home/.petscrc"):
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_text("-log_view\n")
        words = ["check", MODELS / "barge.toml", "--mesh-size", "1", "--json"]
        self.assertIn("passed", json.loads(self.run_it(*words, launcher=["env", f"HOME={self.folder}/home"]).stdout))
        self.assertIn("MatCholFctrNum", self.run_it(*words, launcher=["env", "PETSC_OPTIONS=-log_view"]).stdout)

    def test_a_lone_run_needs_no_folder_that_another_could_remove(self):
        run = self.run_it(*BOAT, launcher=["env", f"TMPDIR={MODELS / 'starter.toml'}"])
        self.assertLess(run.returncode, 2, run.stderr)
        self.assertTrue((self.folder / "starter-results" / "report.html").exists(), run.stderr)

    def test_petsc_names_the_solver_that_ran(self):
        words = ["check", MODELS / "barge.toml", "--mesh-size", "1", "--quiet", "--", "-ksp_view"]
        for launcher, solver in (((), "CHOLMOD"), (on_ranks(2), "CHOLMOD"), (on_ranks(3), "MUMPS")):
            with self.subTest(launcher=launcher):
                view = self.run_it(*words, launcher=launcher).stdout
                self.assertEqual(set(re.findall("CHOLMOD|MUMPS", view)), {solver})

    def test_a_full_disk_leaves_earlier_results_whole(self):
        self.run_it(*BOAT)
        before = self.files()
        # MPI keeps files of its own, so the limit lets all through but the report.
        full = self.run_it(*BOAT, limit=(resource.RLIMIT_FSIZE, 600_000))
        self.assertEqual(full.returncode, 3)
        self.assertIn("cannot write", full.stderr)
        self.assertEqual(self.files(), before)

    @unittest.skipIf("LSAN_OPTIONS" in os.environ, "AddressSanitizer cannot start under a limit on its address space")
    def test_a_model_that_cannot_fit_is_refused_with_a_size_that_does(self):
        limit = (resource.RLIMIT_AS, 2_000_000_000)
        refused = self.run_it("check", MODELS / "starter.toml", "--mesh-size", "0.02", limit=limit)
        self.assertEqual(refused.returncode, 3)
        self.assertEqual(self.files(), {})
        self.assertGreater(float(re.search(r"needs about (\S+) GB .* --mesh-size (0\.\d+)", refused.stderr)[2]), 0.05)


if __name__ == "__main__":
    unittest.main()
