// PETSc's options choose the solver, its log says what was done, and one thread calls it.

#include <future>

#include <petscksp.h>

#include "mastori/solver/linear/petsc.hpp"
#include "support/catch.hpp"
#include "verification/rig.hpp"

using namespace mastori;
using namespace mastori::verification;
namespace petsc = solver::petsc;

namespace {

constexpr double span = 2000, force = 1000;

/// A beam across the plane of symmetry, built in at both ends and loaded at a quarter of its span, so that both halves
/// have work to do.
struct Crossbeam {
  Rig rig;
  Progress progress;
  int loaded = 0;

  Crossbeam() {
    rig.add_beams(8, {0, -span / 2, 0}, {0, span / 2, 0}, bar_section(), {0, 0, 1});
    rig.hold(on_plane(1, -span / 2), "123456");
    rig.hold(on_plane(1, span / 2), "123456");
    loaded = rig.node({0, span / 4, 0});
    rig.push(loaded, {0, 0, force});
  }

  solver::HeldStructure held() { return {rig.model, rig.supports(), progress}; }

  /// Over P a³ b³ / (3 E I L³), for the bar as it first was.
  double deflection_ratio(const solver::HeldStructure& structure) const {
    const double expected = force * std::pow(0.25 * 0.75 * span, 3) / (3 * 206000 * (50 * std::pow(100, 3) / 12));
    return structure.solve(std::span(&rig.loads.nodal, 1)).displacements[0].linear(loaded).z / expected;
  }
};

/// PETSc has these options while this lasts, and keeps a log.
class Options {
 public:
  explicit Options(const char* words) {
    petsc::check(PetscLogDefaultBegin());
    petsc::check(PetscOptionsCreate(options_.put()));
    petsc::check(PetscOptionsInsertString(options_.get(), words));
    petsc::check(PetscOptionsPush(options_.get()));
  }
  ~Options() { (void)PetscOptionsPop(); }
  Options(const Options&) = delete;
  Options& operator=(const Options&) = delete;

 private:
  petsc::Claim claim_;
  petsc::Owned<PetscOptions, PetscOptionsDestroy> options_;
};

/// How often PETSc's log has an event from now on.
class Tally {
 public:
  explicit Tally(const char* name) {
    petsc::check(KSPInitializePackage());
    petsc::check(MatInitializePackage());
    petsc::check(PetscLogEventGetId(name, &event_));
    before_ = count();
  }

  int count() const {
    PetscEventPerfInfo logged{};
    petsc::check(PetscLogEventGetPerfInfo(0, event_, &logged));
    return logged.count - before_;
  }

 private:
  PetscLogEvent event_ = 0;
  int before_ = 0;
};

}  // namespace

TEST_CASE("each solver that PETSc's options choose gives the beam's deflection") {
  const auto [words, factorisations, iterates] = GENERATE(table<const char*, int, bool>({
      {"", 1, false},
      {"-ksp_type cg", 1, true},
      {"-mat_mumps_icntl_14 30", 1, false},
      {"-pc_type cholesky", 1, false},
      {"-pc_factor_mat_solver_type cholmod", 1, false},
      {"-ksp_type cg -pc_type jacobi", 0, true},
  }));
  INFO(words);
  const Options options(words);
  const Tally factorised("MatCholFctrNum");
  const Tally multiplied("MatMult");
  Crossbeam beam;
  const solver::HeldStructure structure = beam.held();
  CHECK(structure.parts() == 2);
  CHECK_THAT(beam.deflection_ratio(structure), WithinRel(1, 1e-9));
  CHECK(factorised.count() == factorisations);
  CHECK((multiplied.count() > 0) == iterates);
}

TEST_CASE("an iteration that stops short is an error") {
  const Options options("-ksp_type cg -pc_type none -ksp_max_it 2");
  CHECK_THROWS_WITH(Crossbeam().held(), has("not converged"));
}

TEST_CASE("new sections are factorised without a new analysis") {
  const Options options(GENERATE("", "-pc_factor_mat_solver_type mumps"));
  const Tally analysed("MatCholFctrSym");
  const Tally factorised("MatCholFctrNum");
  Crossbeam beam;
  solver::HeldStructure structure = beam.held();
  for (solver::BeamSection& section : beam.rig.model.beam_sections)
    section.material = solver::isotropic(2 * 206000, 0.3, 7.85e-9);
  structure.restiffen(beam.progress);
  CHECK_THAT(beam.deflection_ratio(structure), WithinRel(0.5, 1e-9));
  CHECK(analysed.count() == 1);
  CHECK(factorised.count() == 2);
}

TEST_CASE("while one thread has a factorisation, no other may call PETSc") {
  const auto on_another_thread = [](const std::function<void()>& work) { std::async(std::launch::async, work).get(); };
  Crossbeam beam;
  {
    const solver::HeldStructure structure = beam.held();
    CHECK_THROWS_WITH(on_another_thread([&] { beam.deflection_ratio(structure); }), has("one thread"));
    CHECK_THROWS_WITH(on_another_thread([] { Crossbeam().held(); }), has("one thread"));
    CHECK_THROWS_WITH(on_another_thread([] { petsc::check(0); }), has("one thread"));
    CHECK_THAT(beam.deflection_ratio(structure), WithinRel(1, 1e-9));
  }
  double ratio = 0;
  on_another_thread([&] { ratio = beam.deflection_ratio(beam.held()); });
  CHECK_THAT(ratio, WithinRel(1, 1e-9));
}
