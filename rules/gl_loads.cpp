#include "mastori/rules/gl_loads.hpp"

#include <algorithm>
#include <cmath>

namespace mastori::rules {
namespace {

double weather_deck_factor(double fraction) {
  if (fraction < 0.2) return 1.2 - fraction;
  return fraction > 0.7 ? 1 + 5.0 / 3 * (fraction - 0.7) : 1;
}

}  // namespace

double side_factor_rise(double fraction, double CB) {
  if (fraction < 0.2) return 5 / CB * (0.2 - std::max(fraction, 0.1));
  if (fraction > 0.7) return 20 / CB * square(std::min(fraction, 0.93) - 0.7);
  return 0;
}

GlLoads::GlLoads(const vessel::Vessel& vessel, double x, double f)
    : length_(vessel.particulars.length),
      depth_(vessel.particulars.depth),
      draught_(vessel.particulars.draught),
      block_(std::max(vessel.block_coefficient, 0.6)),
      range_(vessel.rules.service.factor),
      f_(f) {
  const double L = length_;
  const double CB = block_;
  const double fraction = std::clamp(vessel.particulars.length_fraction(x), 0.0, 1.0);
  p0_ = 2.1 * (CB + 0.7) * (L / 25 + 4.1) * std::sqrt(L / 90) * f * range_;
  cF_ = 1 + side_factor_rise(fraction, CB);
  cD_ = weather_deck_factor(fraction);
}

double GlLoads::side(double z) const {
  if (z > draught_) return p0_ * cF_ * 20 / (10 + z - draught_);
  return 10 * (draught_ - z) + p0_ * cF_ * (1 + std::max(z, 0.0) / draught_);
}

double GlLoads::bulwark(double z) const { return std::max(side(z), 15.0); }

double GlLoads::deck(double z) const {
  return std::max({p0_ * cD_ * 20 * draught_ / ((10 + z - draught_) * depth_), 16 * f_, 0.7 * p0_});
}

Working GlLoads::p0_working() const {
  return from(sources::gl, work(p0_, "kN/m²", "2.1 (CB + 0.7) (L/25 + 4.1) √(L/90) f cRW",
                                {{"CB", block_}, {"L", length_}, {"f", f_}, {"cRW", range_}}));
}

Working GlLoads::side_working(double z) const {
  return from(sources::gl,
              work(side(z), "kN/m²", z > draught_ ? "p0 cF 20/(10 + z − T)" : "10 (T − z) + p0 cF (1 + z/T)",
                   {{"p0", p0_}, {"cF", cF_}, {"z", z}, {"T", draught_}}));
}

Working GlLoads::deck_working(double z) const {
  return from(sources::gl, work(deck(z), "kN/m²", "max(p0 cD 20 T/((10 + z − T) H), 16 f, 0.7 p0)",
                                {{"p0", p0_}, {"cD", cD_}, {"T", draught_}, {"z", z}, {"H", depth_}, {"f", f_}}));
}

}  // namespace mastori::rules
