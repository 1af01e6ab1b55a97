#pragma once

#include "mastori/vessel/form/curves.hpp"
#include "mastori/vessel/hull.hpp"

// A hull from its main dimensions and form coefficients.
namespace mastori::vessel {

enum class FormMethod : unsigned char { taylor, benson, watanabe, jinnake, trigonometric, taggart };
constexpr std::array<std::string_view, 6> form_method_names{"taylor",  "benson",        "watanabe",
                                                            "jinnake", "trigonometric", "taggart"};

struct Form {
  FormMethod method = FormMethod::taylor;
  double prismatic = 0, midship = 0, waterplane = 0;
  double lcb = 0.5, parallel_body = 0;  ///< over L
  double transom = 0;                   ///< its breadth on the waterline, over B
  /// Aft and forward. Left out, they are the fairest.
  std::optional<std::array<double, 2>> area_slopes, waterline_slopes;
};

/// The run or the entrance. Its curves go from the hull's end to the largest section, where they are 1.
struct EndBody {
  double length = 0;  ///< over L
  FormCurve area, breadth;
};

/// The run and the entrance: the fairest that have the coefficients, if any fair ones have.
std::optional<std::array<EndBody, 2>> fair_bodies(const Form& form);

/// A pointed end has neither area nor breadth, so its section's fullness is taken this far along the body.
constexpr double just_inside = 1e-4;

/// How deep a section is, over T. Its `fullness` is its area over its breadth times the whole draught, and `finest` is
/// the least fullness between it and amidships.
double section_depth(double fullness, double finest, bool is_aft, double midship);

/// The points of each station, from the keel up to the deck edge.
using StationPoints = std::vector<std::vector<Vec3>>;

StationPoints form_stations(const Form& form, const std::array<EndBody, 2>& bodies, const MainDimensions& ship,
                            const Curve& sheer);

/// The parent's hull, with each waterline faired by Taggart's curve fore and aft of its widest part.
StationPoints faired_stations(const Hull& parent);

}  // namespace mastori::vessel
