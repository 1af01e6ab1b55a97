#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "mastori/analysis/loads/floating_cases.hpp"

// A load case as data. It says what acts, and nothing of which elements feel it.
namespace mastori::analysis {

/// A plate feels the difference between the pressures of the spaces on its two sides.
struct SpacePressure {
  std::vector<int> spaces;
  Pressure pressure;
  std::vector<Bounds> regions{{}};  ///< where it acts; each is integrated alone, so it may have a kink between them
  /// The sea outside balances it on the shell and the deck, so it acts only on what parts one compartment from another.
  bool on_divisions_only = false;
  bool on_decks_only = false;  ///< it is a weight, on the deck under the space
};

/// It rests on the bottom structure, per area in plan.
struct Cargo {
  vessel::Range x;
  Pressure pressure;
};

/// In kN, at a weight's centre. It goes into the structure under that weight's footprint.
struct PointForce {
  vessel::Weight at;
  Vec3 force;
};

struct Liquid {
  const vessel::Tank* tank = nullptr;
  const hydro::Space* space = nullptr;
  double fill = 1;
  bool pressed_up = false;  ///< with water to its overflow, whatever it holds
};

enum class Balance : unsigned char {
  by_frames,   ///< each frame's net lift is taken off at that frame, so the hull girder is not bent
  by_inertia,  ///< what is left over accelerates her
};

enum class StressLimits : unsigned char { usual, pressed_up, flooded };

/// What it points to must outlive it.
struct CaseData {
  std::string name;
  std::string subject;  ///< the tank or the condition that its name ends with
  std::vector<std::shared_ptr<const SpacePressure>> pressures;
  std::optional<Flotation> flotation;  ///< the sea that she floats in, on the shell, the deck and the covers
  Vec3 felt_gravity{0, 0, -gravity};   ///< gravity less her acceleration, on the masses and the liquids
  std::vector<const CarriedMass*> masses;
  std::vector<Liquid> liquids;
  std::vector<Cargo> cargo;
  std::vector<PointForce> forces;
  Balance balance = Balance::by_frames;
  StressLimits limits = StressLimits::usual;
};

/// Puts cases on a mesh. The design and the mesh must outlive it, and one thread uses it.
class Loader {
 public:
  Loader(const rules::Design& design, const mesh::HullMesh& mesh) : design_(design), mesh_(mesh) {}

  /// `unchecked` gets the tank walls that the model lacks.
  HullCase loaded(const CaseData& data, std::vector<std::string>& unchecked);
  std::vector<HullCase> loaded(const std::vector<CaseData>& cases);

 private:
  const rules::Design& design_;
  const mesh::HullMesh& mesh_;
  std::map<std::shared_ptr<const SpacePressure>, HullLoads> pressed_;  // since many cases share one
};

/// The covers of the openings, each as a fan of triangles that face as its plating does.
std::vector<std::vector<hydro::Triangle>> covers_of(const mesh::HullMesh& mesh);

/// Presses a tank up to its overflow. `unchecked` gets the walls that the model lacks.
void add_overflow(const rules::Design& design, const vessel::Tank& tank, const hydro::Space& space, HullLoads& loads,
                  std::vector<std::string>& unchecked);

}  // namespace mastori::analysis
