#include "support/random_parts.hpp"

#include <fmt/format.h>

#include "support/chance.hpp"
#include "support/files.hpp"

namespace mastori::test {
namespace {

/// Each number is drawn in a statement of its own, since the order of a call's arguments is not fixed.
class Parts : Chance {
 public:
  Parts(const RoughHull& hull, unsigned seed) : Chance(seed + 1000000), hull_(hull) {}

  std::string structure(bool has_webs) {
    std::string text;
    if (has_webs && chance(0.35)) {
      text = "framing = { bottom = \"" + framing();
      text += "\", side = \"" + framing();
      text += "\", deck = \"" + framing() + "\" }\n";
    }
    if (hull_.has_a_transom && hull_.transom_foot > 0.5 && chance(0.6))
      text += fmt::format("skeg = {{ x = [{}, {}], sole = -0.6 }}\n", x(0.05, 0.15), 0.4 * hull_.length);
    return text;
  }

  std::string tables() {
    std::string text;
    for (const auto table :
         {&Parts::houses, &Parts::forecastle, &Parts::flat, &Parts::wall, &Parts::tank, &Parts::ramp, &Parts::stringer,
          &Parts::girders, &Parts::spars, &Parts::keel, &Parts::brackets, &Parts::rules}) {
      if (chance(0.5)) text += (this->*table)();
    }
    return text;
  }

 private:
  static double rounded(double value) { return std::round(100 * value) / 100; }
  double x(double low, double high) { return rounded(between(low, high) * hull_.length); }
  double y(double low, double high) { return rounded(between(low, high) * hull_.breadth); }
  double z(double low, double high) { return rounded(between(low, high) * hull_.depth); }
  std::string framing() { return chance(0.7) ? "longitudinal" : "transverse"; }
  std::string maybe(const std::string& text) { return chance(0.5) ? text : ""; }

  std::string houses() {
    const double aft = x(0.62, 0.65);
    const double fore = x(0.76, 0.79);
    const double port = y(0.2, 0.3);
    const double starboard = chance(0.6) ? -port : -y(0.1, 0.3);
    std::string text = fmt::format("[[house]]\nname = \"house\"\nx = [{}, {}]\ny = [{}, {}]\nheight = {}\n", aft, fore,
                                   starboard, port, rounded(between(2, 2.4)));
    text += chance(0.5) ? "weathertight = true\n" : maybe("open = [\"aft\"]\n");
    text += maybe(fmt::format("girders = [0.3]\npillars = [{{ x = [{:.2f}], y = 0.3 }}]\n", (aft + fore) / 2));
    text += maybe(fmt::format(
        "[[house]]\nname = \"bridge\"\non = \"house\"\nx = [{:.2f}, {}]\nheight = 2\nmaterial = \"aluminium\"\n",
        aft + 0.6, fore));
    for (const auto& [along, across] : {std::pair(fore, 0.1), {(aft + fore) / 2, port}})
      text += maybe(fmt::format("[[opening]]\nin = \"house\"\nat = [{:.2f}, {}, {:.2f}]\nsize = [0.6, 0.7]\n", along,
                                across, 1.05 * hull_.depth + 1.2));
    return text;
  }

  std::string forecastle() {
    std::string text = fmt::format("[[house]]\nname = \"forecastle\"\nx = [{}, 99]\n", x(0.79, 0.83));
    text += fmt::format("height = {}\n", rounded(between(1, 2.2)));
    return text + maybe("weathertight = true\ngirders = [0]\n");
  }

  std::string flat() {
    std::string text = fmt::format("[[deck]]\nname = \"flat\"\nx = [{}, ", x(0.62, 0.7));
    text += fmt::format("{}]\n", x(0.8, 1));
    text += fmt::format("z = {}\n", z(0.55, 0.75));
    return text + maybe("girders = [0]\n");
  }

  std::string wall() {
    const double aft = x(0.15, 0.25);
    const double at = y(0.1, 0.3);
    return chance(0.5) ? fmt::format("[[wall]]\nx = [{}, {:.2f}]\ny = {}\n", aft, 0.33 * hull_.length, at) +
                             maybe("mirror = true\n")
                       : fmt::format("[[wall]]\nx = {}\ny = [{}, 20]\n", aft, at);
  }

  std::string tank() {
    std::string text = fmt::format("[[tank]]\nname = \"oil\"\ndensity = 0.9\nwalls = true\nx = [{}, ", x(0.36, 0.42));
    text += fmt::format("{}]\n", x(0.5, 0.58));
    text += fmt::format("y = [{}, 20]\n", y(0.28, 0.34));
    return text + maybe(fmt::format("z = [-1, {}]\n", z(0.7, 0.8)));
  }

  std::string ramp() {
    if (!hull_.has_a_transom) return "";
    const double side = y(0.08, 0.15);
    const double foot = z(0.8, 0.92);
    return fmt::format("[[ramp]]\ny = [{}, {}]\nfoot = {}\nhead = {}\n", -side, side, foot, x(0.08, 0.13));
  }

  std::string stringer() {
    const double aft = x(0.2, 0.7);
    const double low = z(0.6, 0.8);
    return fmt::format("[[stringer]]\nx = [{}, 99]\nz = [[0, {}], [{:.2f}, {}]]\n", aft, low, hull_.length,
                       z(0.75, 0.95));
  }

  std::string girders() {
    const double seat = y(0.07, 0.11);
    const double top = z(0.3, 0.45);
    const double under = y(0.24, 0.3);
    return fmt::format("[[girder]]\non = \"bottom\"\nx = [{}, {:.2f}]\ny = {}\ntop = {}\nmirror = true\n",
                       x(0.28, 0.35), 0.5 * hull_.length, seat, top) +
           fmt::format("[[girder]]\non = \"main\"\nx = [{:.2f}, {:.2f}]\ny = {}\n", 0.2 * hull_.length,
                       0.45 * hull_.length, under);
  }

  std::string spars() {
    const double at = x(0.28, 0.33);
    const double side = y(0.2, 0.3);
    const double top = z(2, 3);
    const std::string head = fmt::format("[{}, 0, {}]", at, top);
    const std::string tip = fmt::format("[{:.2f}, 0.4, {:.2f}]", at - 2.5, 0.8 * top);
    const std::string foot = fmt::format(R"([{}, {}, "main"])", at, side);
    const std::string other_foot = fmt::format(R"([{}, {}, "main"])", at, -side);
    std::string text =
        fmt::format("[[spar]]\npoints = [{}, {}, {}]\nprofile = \"PIPE 168.3x8\"\n", foot, head, other_foot);
    text += maybe(
        fmt::format("[[gear]]\nkind = \"warp\"\nat = {}\nforce = {:.0f}\nbreaking = 150\n", head, 1.5 * hull_.length));
    if (chance(0.5)) return text;
    text += maybe(fmt::format("[[gear]]\nkind = \"lift\"\nat = {}\nmass = 0.5\n", tip));
    text += fmt::format("[[spar]]\npoints = [[{}, 0, \"main\"], {}]\nprofile = \"PIPE 114.3x6.3\"\nends = \"pinned\"\n",
                        at, tip);
    for (const std::string& end : {head, foot, other_foot})
      text += fmt::format("[[spar]]\npoints = [{}, {}]\nwire = 14\n", tip, end);
    return text;
  }

  std::string keel() { return "[scantlings]\nbar_keel = \"FB 150x30\"\n" + maybe("stem = \"FB 150x25\"\n"); }

  std::string brackets() {
    return "[brackets]\nbeam_knee = \"rule\"\nframe_foot = { arm = 300, thickness = 7 }\n" +
           maybe("web_knee = \"rule\"\ngirder_end = \"rule\"\nstiffener_end = \"rule\"\n");
  }

  std::string rules() { return chance(0.5) ? "[rules]\nset = \"gl\"\n" : "[rules]\nset = \"korea\"\n"; }

  RoughHull hull_;
};

}  // namespace

std::string with_random_parts(std::string vessel, const RoughHull& hull, unsigned seed) {
  Parts parts(hull, seed);
  const bool has_webs = vessel.find("web_frame_every") != std::string::npos;
  vessel = replaced(vessel, "[structure]\n", "[structure]\n" + parts.structure(has_webs));
  // She is heavier for her parts, and her hold is smaller.
  const double box = hull.length * hull.breadth * hull.depth;
  if (vessel.find("[lightship]") != std::string::npos)
    vessel = replaced(vessel, fmt::format("mass = {:.1f}\n", 0.17 * box), fmt::format("mass = {:.1f}\n", 0.22 * box));
  return replaced(vessel, "density = 0.7\n", fmt::format("density = 0.7\ncapacity = {:.1f}\n", 0.04 * box)) +
         parts.tables();
}

}  // namespace mastori::test
