#include "mastori/rules/loads.hpp"

#include <algorithm>

#include "mastori/rules/gl_loads.hpp"

namespace mastori::rules {
namespace {

constexpr std::string_view pressure_unit = "kN/m²";
constexpr double least_conservative_deck_load = 16;

double basic_load(double length) { return 10.5 * (length / 25 + 4.1) / (8 - 0.05 * length); }

/// ca.
double deck_factor(double fraction) {
  if (fraction < 0.1) return 1.1;
  return fraction <= 0.8 ? 1 : 2.5 * fraction - 1;
}

/// av, with GL's distribution m toward the ends.
double vertical_acceleration(const vessel::Particulars& ship, double fraction) {
  const double amidships = 0.11 * ship.speed / std::sqrt(ship.length);
  const double m0 = 1.5 + amidships;
  if (fraction < 0.2) return amidships * (m0 - 5 * (m0 - 1) * fraction);
  if (fraction > 0.7) return amidships * (1 + (m0 + 1) * (fraction - 0.7) / 0.3);
  return amidships;
}

}  // namespace

// From GL's distribution factor cF for a block coefficient of 0.6.
double end_addition(double fraction) { return side_factor_rise(fraction, 0.6) / 2; }

Loads::Loads(const vessel::Vessel& vessel, double x)
    : length_(vessel.particulars.length),
      depth_(vessel.particulars.depth),
      draught_(vessel.particulars.draught),
      conservative_(vessel.rules.conservative),
      p0_(basic_load(length_)) {
  const double fraction = std::clamp(vessel.particulars.length_fraction(x), 0.0, 1.0);
  b_ = vessel.rules.b ? (*vessel.rules.b)(fraction) : end_addition(fraction);
  has_lighter_ends_ = b_ < end_addition(fraction);
  ca_ = deck_factor(fraction);
  acceleration_ = vertical_acceleration(vessel.particulars, fraction);
  acceleration_basis_ = fraction >= 0.2 && fraction <= 0.7 ? Basis::turk_loydu : Basis::supplement;
  b_basis_ = vessel.rules.b ? Basis::turk_loydu : acceleration_basis_;
}

double Loads::side(double z) const {
  const double wet = std::min(z, draught_);
  const double wave = 0.5 + (conservative_ ? 1 : -1) * wet / (2 * draught_) + b_;
  return (10 * (draught_ - wet) + p0_ * wave) * 10 / (10 + z - wet);
}

double Loads::topsides(double z) const { return p0_ * (1 + b_) * 10 / (10 + std::max(0.0, z - draught_)); }

double Loads::deck(double z) const {
  const double published = p0_ * 20 * draught_ / ((10 + z - draught_) * depth_) * ca_;
  return conservative_ ? std::max(published, least_conservative_deck_load) : published;
}

Working Loads::p0_working() const {
  return work(p0_, pressure_unit, "10.5 (L/25 + 4.1)/(8 − 0.05 L)", {{"L", length_}});
}

Working Loads::bottom_working() const {
  return work(side(0), pressure_unit, "10 T + P0 (0.5 + b)", {{"T", draught_}, {"P0", p0_}, {"b", b_}}, b_basis_);
}

Working Loads::side_working(double z) const {
  const std::vector<Term> terms{{"T", draught_}, {"z", z}, {"P0", p0_}, {"b", b_}};
  if (z > draught_) {
    return work(side(z), pressure_unit, conservative_ ? "P0 (1 + b) 10/(10 + z − T)" : "P0 b 10/(10 + z − T)", terms,
                Basis::supplement);
  }
  if (conservative_)
    return work(side(z), pressure_unit, "10 (T − z) + P0 (0.5 + z/(2 T) + b)", terms, Basis::supplement);
  return work(side(z), pressure_unit, "10 (T − z) + P0 (0.5 − z/(2 T) + b)", terms, b_basis_);
}

Working Loads::deck_working(double z) const {
  const std::vector<Term> terms{{"P0", p0_}, {"T", draught_}, {"z", z}, {"H", depth_}, {"ca", ca_}};
  if (conservative_)
    return work(deck(z), pressure_unit, "max(P0 ca 20 T/((10 + z − T) H), 16)", terms, Basis::supplement);
  return work(deck(z), pressure_unit, "P0 ca 20 T/((10 + z − T) H)", terms);
}

Working Loads::cargo_working(double density, double height) const {
  return work(cargo(density, height), pressure_unit, "10 (G/V) h (1 + av)",
              {{"G", density}, {"V", 1}, {"h", height}, {"av", acceleration_}}, acceleration_basis_);
}

}  // namespace mastori::rules
