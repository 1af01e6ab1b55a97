#pragma once

#include "mastori/rules/working.hpp"
#include "mastori/vessel/profile.hpp"

// The scantling formulas in the rule book's own symbols. L, B, T, the spacing a, the carried breadth e and the span l
// are in m; pressures p in kN/m²; the girder height h and thicknesses in mm; section moduli in cm³.
namespace mastori::rules {

/// For a formula with "+ tk" in it. `net` is the part that corrosion is reckoned on.
Working with_corrosion(double net, std::string_view formula, std::vector<Term> terms, bool corrodes = true);

// Türk Loydu, Volume C, Part 14 (2001), for transverse framing.

Working frame_spacing(double L);
Working bilge_strake_width(double L);
Working centre_girder_height(double B);

Working bottom_plating(double a, double pB, double k);
Working side_plating(double a, double T, double k);
/// In the aftmost 0.1 L and the foremost 0.05 L.
Working end_plating(double a, double p, double k);
Working least_shell_plating(double L, double k);
Working bulwark_plating(double L);
Working deck_plating(double L, double k);
Working centre_girder_plating(double h, double k);
Working side_girder_plating(double h, double k);
Working floor_plating(double h, double k);
Working inner_bottom_plating(double a, double p, double k);

Working frame_modulus(double a, double l, double pS, double k);
Working web_frame_modulus(double e, double l, double pS);
Working deck_beam_modulus(double a, double l, double pD, double k);
Working web_beam_modulus(double e, double l, double pD, double k);

// Supplements from the sister rules of GL and BKI.

/// `strengthened` holds over 0.7 L amidships and under machinery.
Working keel_plating(double bottom, bool strengthened);
Working sheer_strake_plating(double deck, double side);
Working coaming_plating(double deck);
/// `head` is in m, up to 1 m above the deck.
Working bulkhead_plating(double a, double head, double yield, bool collision, bool corrodes = true);
/// p1 under a head h1 to the tank's top, and p2 under a head h2 to its overflow.
double tank_service_load(double h1, double density, double av);
double tank_overflow_load(double h2);
Working tank_plating(double a, double p1, double p2, double L, double k, bool corrodes = true);
/// For a girder too. Both ends are fixed.
Working tank_stiffener_modulus(double e, double l, double p1, double p2, double k);
/// These three take GL's own loads.
Working loaded_deck_plating(double a, double pD, double k);
Working gl_frame_modulus(double L, double a, double l, double ps, double k);
Working gl_web_frame_modulus(double e, double l, double ps, double k);
/// In m. A shorter frame is sized as if it were this long.
constexpr double least_frame_span = 2;
/// From Korea's standard for steel fishing vessels. `head` is in m, above the middle of the span.
Working peak_frame_modulus(double a, double l, double head);
/// Of the floor with its face bar and the bottom plating, in a space that may be empty at full draught.
Working single_bottom_floor_modulus(double T, double e, double l);
/// With both ends fixed.
Working bulkhead_stiffener_modulus(double a, double l, double head, double yield, bool collision);
Working deck_girder_modulus(double e, double l, double p, double k);
/// In cm².
double girder_web_area(double e, double l, double p, double k);
Working bulwark_stay_modulus(double e, double l, double p);

/// The stress that a pin-ended pillar of length l may carry, in N/mm².
double pillar_stress_limit(const vessel::Profile& profile, double l, double yield, double young);
/// In cm², for a load in kN.
Working pillar_area(double load, double stress_limit);
double least_pillar_wall(double diameter);

/// In m³, for a block coefficient CB.
Working least_midship_modulus(double L, double B, double CB, double k);

/// The breadth of plating that works with an evenly loaded girder whose ends are fixed.
double effective_breadth(double e, double l);

}  // namespace mastori::rules
