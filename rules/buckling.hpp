#pragma once

#include <array>

#include "mastori/vessel/vessel.hpp"

/// Buckling strengths, from IACS UR S11 and DNV-RP-C201. Stresses are in N/mm², and compression is positive.
/// Thicknesses are net: the caller takes the corrosion addition off.
namespace mastori::rules {

/// The limit on `PanelUsage::eta`, at unfactored loads.
constexpr double panel_usage_limit = 0.8;
/// A stiffener's critical stress must be this many times its stress.
constexpr double stiffener_safety = 1.1;
/// A flange's outstand over its built thickness.
constexpr double slenderest_flange = 15;

/// Johnson-Ostenfeld's correction for plasticity. For shear, `yield` is the yield stress over √3.
double critical_stress(double elastic, double yield);

/// A flat plate on four supported edges, in mm.
struct Panel {
  double s = 0, l = 0;  ///< the short and the long side
  double t = 0;
};

/// Under even stress. `restraint` is S11's c, for the members on the long edges.
double elastic_stress_along(const Panel& panel, double young);
double elastic_stress_across(const Panel& panel, double young, double restraint = 1);
double elastic_shear_stress(const Panel& panel, double young);

/// The even stress that stands for one across a panel which changes in a straight line between `ends`. It is for the
/// part of the panel that ends at `place`, a fraction of the length, since a buckle's middle keeps clear of the edge.
double design_stress_across(const Panel& panel, const std::array<double, 2>& ends, double place);

/// Even stresses. x runs along the panel's long side.
struct PanelLoad {
  double sx = 0, sy = 0, tau = 0;
  double q = 0;  ///< the pressure on it, in N/mm²
};

/// The ultimate strengths, and their interaction.
struct PanelUsage {
  double Rx = 0, Ry = 0, Rtau = 0, ci = 0;
  double eta = 0;
};
PanelUsage panel_usage(const Panel& panel, const PanelLoad& load, const vessel::Steel& steel);

/// A profile on its plating, between two supports.
struct StiffenedStrip {
  vessel::Profile profile;
  double breadth = 0, thickness = 0;  ///< of the plating, in mm
  double span = 0;                    ///< m
};

/// The elastic stresses of its modes.
double elastic_column_stress(const StiffenedStrip& strip, double young);
/// `stress` in the plating wears down the plating's hold on the profile.
double elastic_torsion_stress(const StiffenedStrip& strip, double stress, double young);
double elastic_web_stress(const vessel::Profile& profile, double young);

/// The critical stress of the profile itself: the lesser of its torsion and its web's.
double local_critical_stress(const StiffenedStrip& strip, double stress, const vessel::Steel& steel);
double web_critical_shear(const StiffenedStrip& strip, const vessel::Steel& steel);

/// Its outstand over its thickness; 0 without a flange.
double flange_slenderness(const vessel::Profile& profile);

}  // namespace mastori::rules
