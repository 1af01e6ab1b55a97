#pragma once

#include <optional>
#include <vector>

#include "mastori/analysis/sections/cross_frame.hpp"
#include "mastori/rules/design.hpp"

namespace mastori::analysis {

/// Which of the vessel's members one member of the plane frame stands for, and between which points to port.
struct FramePart {
  vessel::Member member{};
  Vec3 from, to;
};

struct VesselFrame {
  CrossResult cross;
  std::vector<FramePart> parts;
};

/// One frame of a vessel under the sea and deck loads, with the girder study. Without `x` it is the ordinary frame
/// nearest amidships; at a web frame it is the web ring.
VesselFrame vessel_frame(const rules::Design& design, std::optional<double> x = {});

/// The plane frame is symmetric, and has no wall in it but as a support under its beam.
void warn_of_walls_in_the_frame(const rules::Design& design, double x, Notices& warnings);

/// What the girder study works from: kN/m², m and cm³.
struct DeckField {
  double pressure = 0, frame_spacing = 0, breadth = 0, girder_span = 0;
  double beam_modulus = 0;
  std::optional<double> girder_modulus;
};

/// The deck on one or more evenly spaced girders.
GirderOption girder_option(const DeckField& deck, int girders);

}  // namespace mastori::analysis
