#include "support/random_vessel.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include <fmt/format.h>

#include "mastori/base/vec3.hpp"
#include "support/chance.hpp"
#include "support/random_parts.hpp"

namespace mastori::test {
namespace {

enum class Form : unsigned char { round_bilge, single_chine, double_chine, flat_bottom, skeg, waterlines };

class Generator : Chance {
 public:
  explicit Generator(unsigned seed)
      : Chance(seed), form_(static_cast<Form>(seed % 6)), double_ender_(seed / 6 % 2 == 1) {}

  std::string offsets() const {
    constexpr int stations = 14;
    std::string table = "x,y,z,knuckle\n";
    if (form_ == Form::waterlines) {
      table = "x";
      for (int i = 0; i <= 8; ++i) table += fmt::format(",{}", depth_ * i / 8);
      table += '\n';
    }
    for (int i = 0; i <= stations; ++i) table += station(static_cast<double>(i) / stations);
    return table;
  }

  RoughHull rough() const {
    return {length_, breadth_, depth_, !double_ender_ && form_ != Form::waterlines, rocker_ * depth_};
  }

  std::string vessel() {
    std::string text = fmt::format(
        "format = 1\n[particulars]\nlength = {}\nbreadth = {}\ndepth = {}\ndraught = {}\nspeed = 10\n"
        "[hull]\noffsets = \"offsets.csv\"\ncamber = {}\nbulwark = {}\n",
        0.95 * length_, breadth_, depth_, between(0.55, 0.8) * depth_, chance(0.7) ? breadth_ / 50 : 0,
        chance(0.6) ? between(0.5, 1.1) : 0);
    if (form_ == Form::waterlines) text += "sheer = \"standard\"\n";
    const double aft_bulkhead = between(0.08, 0.3) * length_;
    const double fore_bulkhead = between(0.8, 0.93) * length_;
    const double girder = between(0.12, 0.22) * breadth_;
    text += fmt::format("[structure]\nframe_spacing = {:.2f}\nbulkheads = [{}, {}]\ndeck_girders = [{}{}, {}]\n",
                        between(0.4, 0.6), aft_bulkhead, fore_bulkhead, chance(0.5) ? "0, " : "", girder,
                        between(0.33, 0.45) * breadth_);
    if (chance(0.8)) text += fmt::format("side_girders = [{}, {}]\n", girder, between(0.3, 0.42) * breadth_);
    if (chance(0.7))
      text += fmt::format("web_frame_every = {}\npillars = [{{ y = {} }}]\n", chance(0.5) ? 4 : 5, girder);
    if (chance(0.5)) {
      text += fmt::format("double_bottom = {{ x = [{}, {}], top = {} }}\n", between(0, 0.4) * length_,
                          between(0.7, 1) * length_, between(0.22, 0.4) * depth_);
    }
    if (chance(0.7)) {
      const double port = between(0.05, 0.25) * breadth_;
      text += fmt::format("[[hatch]]\nx = [{}, {}]\ny = [{}, {}]\ncoaming = {}\n", between(0.35, 0.45) * length_,
                          between(0.5, 0.6) * length_, chance(0.5) ? -port : port - between(0.6, 1.2), port,
                          chance(0.8) ? between(0.3, 0.6) : 0);
    }
    text += fmt::format("[[hold]]\nname = \"fish\"\nx = [{}, {}]\ndensity = 0.7\nheight = {}\n", aft_bulkhead,
                        fore_bulkhead, depth_ / 2);
    return chance(0.75) ? text + loading(aft_bulkhead) : text;
  }

 private:
  std::string loading(double aft_bulkhead) {
    const double box = length_ * breadth_ * depth_;
    const auto weight = [&](double share, const char* on, double z) {
      const double mass = share * box * between(0.5, 1);
      const double x = between(0.25, 0.65) * length_;
      return fmt::format("mass = {:.2f}\ncentre = [{:.2f}, 0, {:.2f}]\non = \"{}\"\nfootprint = [{:.2f}, 1.2]\n", mass,
                         x, z * depth_, on, between(1, 2));
    };
    std::string text = fmt::format("[[tank]]\nname = \"fuel\"\nx = [0, {}]\ndensity = 0.84\n", aft_bulkhead);
    text += fmt::format("[lightship]\nmass = {:.1f}\ncentre = [{:.2f}, 0, {:.2f}]\n", 0.17 * box, 0.49 * length_,
                        between(0.6, 0.85) * depth_);
    text += "[[equipment]]\n" + weight(0.012, "bottom", 0.45);
    text += "[[equipment]]\n" + weight(0.006, "deck", 1.25);
    text += fmt::format("[[windage]]\narea = {:.1f}\ncentre = [{:.2f}, 0, {:.2f}]\n", length_ / 2, 0.7 * length_,
                        depth_ + 1.5);
    text +=
        fmt::format("[[condition]]\nfill = {{ fuel = 0.2, fish = {:.2f} }}\nflooding_angle = 50\n", between(0.05, 0.3));
    return text + "[[condition.weights]]\n" + weight(0.006, "deck", 1.2);
  }

  std::string station(double fraction) const {
    const double x = fraction * length_;
    const double fore = std::max(0.0, 2 * fraction - 1);
    const double aft = std::max(0.0, 1 - 2 * fraction);
    const double end = double_ender_ ? fore + aft : fore;
    const double half = breadth_ / 2 * (1 - std::pow(end, fullness_)) * (double_ender_ ? 1 : 1 - 0.25 * aft * aft);
    const double deck = depth_ * (1 + 0.25 * fore * fore + 0.08 * aft * aft);
    const double keel = deck * rake_ * std::pow(end, 7) + (double_ender_ ? 0 : rocker_ * depth_ * aft * aft);
    const double height = deck - keel;
    const double power = std::lerp(squareness_, 1.2, end * end);
    const auto round_breadth = [&](double z) {
      return half *
             std::pow(1 - std::pow(1 - std::clamp((z - keel) / std::max(height, 1e-9), 0.0, 1.0), power), 1 / power);
    };
    const auto point = [&](double y, double z, const char* knuckle = "") {
      return fmt::format("{},{:.4f},{:.4f},{}\n", x, y, z, knuckle);
    };
    const double chine = keel + height * std::lerp(deadrise_, 0.55, end * end);

    std::string rows;
    switch (form_) {
      case Form::single_chine:
        return point(0, keel) + point(0.9 * half * (1 - 0.4 * end), chine, "chine") + point(half, deck);
      case Form::double_chine:
        return point(0, keel) + point(0.6 * half, std::lerp(keel, chine, 0.45), "lower") +
               point(0.93 * half, std::lerp(chine, deck, 0.2), "upper") + point(half, deck);
      case Form::flat_bottom: return point(0, keel) + point(0.8 * half, keel, "bilge") + point(half, deck);
      case Form::waterlines:
        for (int i = 0; i <= 8; ++i) rows += fmt::format(",{:.4f}", round_breadth(depth_ * i / 8));
        return fmt::format("{}{}\n", x, rows);
      case Form::skeg:
        rows = point(0, keel - (fore > 0 ? 0.3 * (1 - end) : keel + 0.3)) + point(0.01 * half, keel, "rabbet");
        break;
      case Form::round_bilge: rows = point(0, keel); break;
    }
    for (const double part : {0.03, 0.1, 0.22, 0.4, 0.7, 1.0})
      rows += point(round_breadth(keel + part * height), keel + part * height);
    return rows;
  }

  Form form_;
  bool double_ender_;
  double length_ = between(12, 28);
  double breadth_ = length_ * between(0.25, 0.34);
  double depth_ = breadth_ * between(0.42, 0.6);
  double fullness_ = between(2, 4);
  double rake_ = std::clamp(between(-0.3, 1.4), 0.0, 1.0);
  double rocker_ = between(0, 0.5);
  double deadrise_ = between(0.15, 0.4);
  double squareness_ = between(1.8, 4);
};

}  // namespace

std::filesystem::path random_vessel(const Scratch& folder, unsigned seed, bool with_parts) {
  Generator generator(seed);
  folder.write("offsets.csv", generator.offsets());
  const std::string bare = generator.vessel();
  return folder.write("vessel.toml", with_parts ? with_random_parts(bare, generator.rough(), seed) : bare);
}

}  // namespace mastori::test
