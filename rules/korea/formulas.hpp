#pragma once

#include "mastori/rules/working.hpp"

/// Korea's standard for steel fishing vessels, and the Korean Register's rules for small ships where that refers to
/// them. They are for mild steel. Symbols and units are as in ../formulas.hpp, and h is a head in m.
namespace mastori::rules::korea {

/// zs: the height up to which the side's heads are measured.
double sea_level(double L, double T);

Working bottom_plating(double L, double T, double a, bool lengthwise);
Working side_plating(double L, double T, double a);
Working least_shell_plating(double L);
Working end_plating(double L, double a, bool is_forward);

enum class DeckMember : unsigned char { plating, beam, girder };

/// Before its least value, which `deck_load` keeps to.
double deck_load_by_length(double L, double fraction, DeckMember member);
Working deck_load(double L, double fraction, double freeboard, DeckMember member);
Working deck_plating(double a, double p, bool beside_hatches, bool lengthwise);
Working beam_modulus(double a, double p, double l);
Working girder_modulus(double e, double p, double l, bool beside_hatches);
Working deck_longitudinal_modulus(double a, double p, double l, bool beside_hatches);

Working frame_modulus(double a, double h, double l, bool is_forward);
Working bottom_longitudinal_modulus(double L, double T, double a, double l);
Working side_longitudinal_modulus(double L, double a, double h, double l);
Working side_transverse_modulus(double e, double h, double l, bool is_forward);

/// l is the floor's span.
Working floor_plating(double l);
Working floor_modulus(double T, double H, double a, double l);
Working keelson_plating(double L, bool is_central);
/// In cm².
Working side_keelson_face(double L);

Working superstructure_plating(double L, double a, double fraction);
Working superstructure_frame_modulus(double L, double a, double l, double fraction);

/// At height z, for a tank whose top and overflow are at these heights.
double tank_head(double z, double top, double overflow);
Working tank_plating(double a, double h, bool is_its_top);
/// With lugs at its ends.
Working tank_stiffener_modulus(double a, double h, double l);

}  // namespace mastori::rules::korea
