#pragma once

#include <array>
#include <bitset>
#include <compare>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "mastori/base/vec3.hpp"

/// Finite elements in any one consistent set of units.
namespace mastori::solver {

/// Each node moves along x, y, z and turns about x, y, z.
constexpr int node_freedoms = 6;

struct Material {
  double young = 0, shear = 0, poisson = 0, density = 0;
};

inline Material isotropic(double young, double poisson, double density = 0) {
  return {young, young / (2 * (1 + poisson)), poisson, density};
}

struct ShellSection {
  Material material;
  double thickness = 0;
  double bending_factor = 1;                    ///< inertia over that of the solid plate; 0 for a membrane
  double shear_factor = 5.0 / 6;                ///< 0 for no shear flexibility
  double extra_mass = 0;                        ///< per area
  bool drills = true;                           ///< its in-plane spin turns its nodes
  double offset = 0;                            ///< of its middle from its nodes, along the normal
  std::optional<std::array<double, 2>> fibres;  ///< where a deck wants its stress, if not at the faces
};

/// A point of a beam's cross-section, from its centroid.
struct SectionPoint {
  double y = 0, z = 0;
};

/// A part of a beam's cross-section that is symmetric about the web.
struct Rectangle {
  double height = 0, breadth = 0;
  double y = 0;  ///< of its centre, from the section's centroid
};

/// The greatest shear stress in a section under a unit of each; 0 if that is not known.
struct UnitShear {
  double torque = 0, shear1 = 0, shear2 = 0;
};

/// With no inertia at all it is a rod.
struct BeamSection {
  Material material;
  double area = 0;
  double i1 = 0, i2 = 0, i12 = 0;  ///< the integrals of y², z² and yz
  double torsion = 0;
  double shear_area1 = 0, shear_area2 = 0;  ///< along y and z; 0 for no shear flexibility
  double extra_mass = 0;                    ///< per length
  double plating_area = 0;                  ///< of the shells that bend with an offset stiffener
  std::vector<SectionPoint> corners;        ///< where stress is taken
  std::vector<Rectangle> shape;             ///< if it is known, for programs that take no general section
  SectionPoint shear_centre;
  SectionPoint wagner;  ///< the integrals of y (y² + z²) and z (y² + z²)
  /// The beam's line is its shear centres'. Or else it is its centroids', and forces across it do not twist it.
  bool lies_on_its_shear_centre = false;
  double twist_mass = 0;  ///< the moment of inertia about the centroids, per length
  UnitShear unit_shear;

  /// From the beam's line.
  SectionPoint centroid() const {
    return lies_on_its_shear_centre ? SectionPoint{-shear_centre.y, -shear_centre.z} : SectionPoint{};
  }
};

/// Its normal follows the nodes by the right hand.
struct Shell {
  std::array<int, 4> corners{};  ///< the last is -1 on a triangle
  int section = 0;

  std::span<const int> nodes() const { return {corners.data(), corners[3] < 0 ? 3U : 4U}; }
};

struct Beam {
  std::array<int, 2> nodes{};
  int section = 0;
  Vec3 web;                              ///< lies in the beam's own xy plane
  std::array<Vec3, 2> offsets{};         ///< from each node to the beam's line
  std::array<std::bitset<6>, 2> pins{};  ///< freedoms released at each end, in the beam's axes
};

/// One of a node's six freedoms, in the node's own axes.
struct Freedom {
  int node = 0, component = 0;

  int index() const { return node_freedoms * node + component; }
  static Freedom at(int index) { return {index / node_freedoms, index % node_freedoms}; }
  auto operator<=>(const Freedom&) const = default;
};

struct Spring {
  std::vector<Freedom> ends;  ///< with one end, it goes to ground
  double stiffness = 0;
};

/// A mass that acts on one freedom, or on the difference of two, as the water's added mass may.
struct ScalarMass {
  std::vector<Freedom> ends;
  double mass = 0;
};

struct PointMass {
  int node = 0;
  double mass = 0;
  Vec3 offset;
  std::array<Vec3, 3> inertia{};  ///< the tensor about its own centre
};

/// A freedom that follows others: the sum of each times its factor.
using Tie = std::map<Freedom, double>;

/// How a beam's mass reaches its nodes. A shell's is always lumped at its corners.
enum class BeamMass : unsigned char { consistent, at_its_ends, at_the_nodes };

struct Model {
  std::string source;  ///< the file that errors name
  std::vector<Vec3> nodes;
  std::vector<long> node_numbers;  ///< as the user knows them; left empty, they count from 1
  std::map<int, Axes> node_axes;   ///< of nodes whose freedoms are not along the model's axes
  std::vector<ShellSection> shell_sections;
  std::vector<BeamSection> beam_sections;
  std::vector<Shell> shells;
  std::vector<Beam> beams;
  std::vector<Spring> springs;
  std::vector<PointMass> masses;
  std::map<Freedom, Tie> ties;
  BeamMass beam_mass = BeamMass::consistent;
  std::vector<ScalarMass> scalar_masses;

  int node_count() const { return static_cast<int>(nodes.size()); }
  int shell_count() const { return static_cast<int>(shells.size()); }
  int beam_count() const { return static_cast<int>(beams.size()); }
  int freedom_count() const { return node_freedoms * node_count(); }
  long node_number(int node) const { return node_numbers.empty() ? node + 1 : node_numbers[node]; }
  Axes axes_of(int node) const;
};

/// "node 12 at (1, 0, 2.5), freedom 3 (along z)", for messages.
std::string describe(const Model& model, const Freedom& freedom);

/// The same model in other units: `length` and `force` are the number of new units in an old one. Time stays.
/// It takes shells and beams, without springs, point masses or ties.
Model in_other_units(Model model, double length, double force);

/// Normal times area.
Vec3 area_vector(const Model& model, const Shell& shell);
Vec3 centre(const Model& model, const Shell& shell);
/// z is the normal, and x follows the first edge.
Axes axes_of(const Model& model, const Shell& shell);
double mass_of(const Model& model, const Shell& shell);

/// The ends of the beam's line.
std::array<Vec3, 2> ends_of(const Model& model, const Beam& beam);
double length_of(const Model& model, const Beam& beam);
/// x runs along the beam, and y along its web.
Axes axes_of(const Model& model, const Beam& beam);
/// Ar e²: what an offset stiffener and its plating have together, over their own inertias.
double couple_inertia(const Model& model, const Beam& beam);
double mass_per_length(const BeamSection& section);
double mass_of(const Model& model, const Beam& beam);

/// Six numbers a node, in the model's axes: forces and moments, or displacements and rotations.
struct NodalField {
  std::vector<double> values;

  NodalField() = default;
  explicit NodalField(const Model& model) : values(model.freedom_count()) {}

  Vec3 linear(int node) const { return triple(node_freedoms * node); }
  Vec3 angular(int node) const { return triple(node_freedoms * node + 3); }
  void add(int node, const Vec3& linear_part, const Vec3& angular_part = {});
  void add(const NodalField& other, double factor = 1);

 private:
  Vec3 triple(int first) const { return {values[first], values[first + 1], values[first + 2]}; }
};

}  // namespace mastori::solver
