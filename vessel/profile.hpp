#pragma once

#include <string>
#include <string_view>

#include "mastori/base/error.hpp"

namespace mastori::vessel {

enum class ProfileKind : unsigned char { flat_bar, angle, bulb, tee, pipe, wire };

/// A bare profile, in mm.
struct Profile {
  ProfileKind kind = ProfileKind::flat_bar;
  std::string name;
  double height = 0;  ///< overall; a pipe's outside diameter
  double web = 0;     ///< thickness; a pipe's wall
  double flange = 0, flange_thickness = 0;
  double area = 0;
  double centroid = 0;  ///< from the toe of the web
  double inertia = 0;   ///< about the centroid, parallel to the plating

  double web_area() const;
  /// About the web's plane. An angle or a bulb counts as symmetric, since its plating keeps it from bending sideways.
  double lateral_inertia() const;
  /// Of the free profile, about its weakest axis.
  double least_inertia() const;
  double torsion_constant() const;
  /// Across the web's plane, at the top.
  double top_breadth() const;

  bool operator==(const Profile&) const = default;
};

Profile flat_bar(double height, double thickness);
/// Listed sizes take the table's figures, with their radii; others are made of rectangles.
Profile angle(double height, double flange, double thickness);
Profile bulb_flat(double height, double thickness);
Profile tee(double web_height, double web, double flange, double flange_thickness);
Profile pipe(double diameter, double wall);

/// A rope. It has its metallic area, and no inertia.
Profile wire(double diameter);

/// The same outline and name, with another web and flange.
Profile with_thicknesses(Profile profile, double web, double flange_thickness);

/// Reads "FB 100x8", "L 75x50x6", "HP 100x6", "T 200x8+80x10" or "PIPE 88.9x6.3".
Profile parse_profile(std::string_view text, const Place& place = {});

/// The upright profile that bends as this one does when its web stands at an angle to the plating. The plating keeps
/// the neutral axis parallel to itself, so the corner of the top is the farthest fibre.
Profile leaning(Profile profile, double angle);

/// A profile and its plating together.
struct PlatedSection {
  double area = 0;     ///< cm²
  double inertia = 0;  ///< cm⁴
  double modulus = 0;  ///< cm³, at the fibre farthest from the neutral axis
};

/// The plating's breadth and thickness are in mm.
PlatedSection with_plating(const Profile& profile, double breadth, double thickness);

}  // namespace mastori::vessel
