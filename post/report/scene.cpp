// Each array is whole numbers, kept as the steps from one to the next, deflated, and written in base 64.

#include "mastori/post/report/scene.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "mastori/post/files/base64.hpp"
#include "mastori/post/files/deflate.hpp"
#include "mastori/post/files/solid_profile.hpp"
#include "mastori/post/json/gear_json.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/text/decimal_marks.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

constexpr double length_steps = 1e4, direction_steps = 1e3, utilisation_steps = 100;
constexpr double displacement_steps = 2000;  // up to the case's largest
constexpr size_t most_bytes = 6'000'000;

using analysis::CellResult;

class Packer {
 public:
  /// Each step is a zigzag varint, as in Protocol Buffers.
  template <class Value>
  void add(size_t count, const Value& value) {
    long last = 0;
    for (size_t i = 0; i < count; ++i) {
      const long whole = std::lround(std::clamp<double>(value(i), -1e8, 1e8));
      const long step = whole - std::exchange(last, whole);
      auto rest = static_cast<unsigned long>(step < 0 ? -2 * step - 1 : 2 * step);
      for (; rest >= 128; rest /= 128) bytes_.push_back(static_cast<unsigned char>(128 + rest % 128));
      bytes_.push_back(static_cast<unsigned char>(rest));
    }
  }

  std::string text() const {
    std::vector<unsigned char> deflated(2 * bytes_.size() + 1024);
    deflated.resize(deflate(bytes_, deflated));
    return base64(deflated);
  }

 private:
  std::vector<unsigned char> bytes_;
};

/// The cells of one member and size.
struct Kinds {
  Json list = Json::array();
  std::vector<int> of_cell;

  explicit Kinds(const analysis::Check& check) {
    const analysis::MemberSizes member_sizes(check.design, false);
    std::map<std::tuple<vessel::Member, double, vessel::Member>, int> by_location;
    const auto add = [&](vessel::Member member, const analysis::Location& location) {
      const auto [entry, is_new] = by_location.try_emplace({member, location.size_x, location.plating});
      if (is_new) {
        const vessel::Scantling size = member_sizes.built(member, location);
        Json kind{{"member", member},
                  {"size", size.name()},
                  {"thickness", is_plate(member) ? size.thickness : size.profile.web}};
        if (!is_plate(member)) kind["pieces"] = section_pieces(member_sizes, member, location);
        entry->second = static_cast<int>(std::ranges::find(list, kind) - list.begin());
        if (entry->second == std::ssize(list)) list.push_back(kind);
      }
      of_cell.push_back(entry->second);
    };
    for (const mesh::Plate& plate : check.mesh.plates) add(plate.member, {plate.station, plate.size_x});
    for (const mesh::Stiffener& stiffener : check.mesh.stiffeners)
      add(stiffener.member, analysis::location_of(stiffener));
  }
};

std::string geometry_of(const solver::Model& model, const Kinds& kinds) {
  Packer packer;
  for (int axis = 0; axis < 3; ++axis)
    packer.add(model.nodes.size(), [&](size_t i) { return length_steps * model.nodes[i][axis]; });
  for (int corner = 0; corner < 4; ++corner)
    packer.add(model.shells.size(), [&](size_t i) { return model.shells[i].corners[corner]; });
  for (int end = 0; end < 2; ++end) packer.add(model.beams.size(), [&](size_t i) { return model.beams[i].nodes[end]; });
  for (int axis = 0; axis < 3; ++axis)
    packer.add(model.beams.size(), [&](size_t i) { return direction_steps * model.beams[i].web[axis]; });
  packer.add(kinds.of_cell.size(), [&](size_t i) { return kinds.of_cell[i]; });
  return packer.text();
}

void add_cells(const analysis::CellResults& cells, Packer& packer) {
  // Rounded up, so that a failure never reads 1.00.
  packer.add(cells.size(), [&](size_t i) { return std::ceil(utilisation_steps * cells[i].utilisation - 1e-4); });
  packer.add(cells.size(), [&](size_t i) { return cells[i].von_mises; });
  packer.add(cells.size(), [&](size_t i) { return cells[i].membrane; });
}

Json case_of(const analysis::Check& check, int load_case, const Style& style) {
  const double step = std::max(check.solution.summaries[load_case].max_deflection, 1e-12) / displacement_steps;
  Packer packer;
  for (int axis = 0; axis < 3; ++axis) {
    packer.add(check.mesh.model.nodes.size(), [&](size_t node) {
      return check.solution.displacements[load_case].linear(static_cast<int>(node))[axis] / step;
    });
  }
  add_cells(check.cells[load_case], packer);
  return {{"number", load_case},
          {"name", DecimalMarks(check.design.vessel, style.language).in_text(case_text(check, load_case, style))},
          {"step", step},
          {"data", packer.text()},
          {"arrows", arrows_json(check, arrows_in(check, load_case))}};
}

Json worst_of(const analysis::Check& check) {
  analysis::CellResults worst = check.cells.front();
  std::vector<double> farthest(check.mesh.model.nodes.size());
  for (size_t load_case = 0; load_case < check.cells.size(); ++load_case) {
    for (size_t i = 0; i < worst.size(); ++i) {
      for (const auto field : {&CellResult::utilisation, &CellResult::von_mises, &CellResult::membrane})
        worst[i].*field = std::max(worst[i].*field, check.cells[load_case][i].*field);
    }
    for (int node = 0; node < std::ssize(farthest); ++node)
      farthest[node] = std::max(farthest[node], norm(check.solution.displacements[load_case].linear(node)));
  }
  const double step = std::max(std::ranges::max(farthest), 1e-12) / displacement_steps;
  Packer packer;
  packer.add(farthest.size(), [&](size_t node) { return farthest[node] / step; });
  add_cells(worst, packer);
  return {{"step", step}, {"data", packer.text()}, {"arrows", arrows_json(check, governing_arrows(check))}};
}

/// Those that govern a member come first, and among them those with the highest utilisations.
std::vector<int> by_importance(const analysis::Check& check) {
  std::vector<double> governs(check.cells.size());
  for (const auto& [member, comparison] : check.members) {
    const analysis::Finding& finding = comparison.governing().second;
    governs[finding.load_case] = std::max(governs[finding.load_case], finding.utilisation());
  }
  std::vector<int> cases(check.cells.size());
  std::iota(cases.begin(), cases.end(), 0);
  std::ranges::stable_sort(cases, std::greater(), [&](int load_case) { return governs[load_case]; });
  return cases;
}

}  // namespace

Scene scene_of(const analysis::Check& check, const Style& style) {
  const solver::Model& model = check.mesh.model;
  const Kinds kinds(check);
  const std::string geometry = geometry_of(model, kinds);
  const Json worst = worst_of(check);
  const auto bytes_of = [](const Json& packed) { return packed["data"].get_ref<const std::string&>().size(); };
  size_t bytes = geometry.size() + bytes_of(worst);
  std::map<int, Json> packed;
  for (const int load_case : by_importance(check)) {
    Json one = case_of(check, load_case, style);
    bytes += bytes_of(one);
    if (bytes > most_bytes) break;
    packed[load_case] = std::move(one);
  }
  Json cases = Json::array();
  for (auto& [load_case, one] : packed) cases.push_back(std::move(one));

  Json scene{{"nodes", model.node_count()},
             {"shells", model.shell_count()},
             {"beams", model.beam_count()},
             {"steps", {{"length", length_steps}, {"direction", direction_steps}, {"utilisation", utilisation_steps}}},
             {"kinds", kinds.list},
             {"geometry", geometry},
             {"cases", cases},
             {"worst", worst}};
  for (const vessel::Member member : members_of(check.design.vessel.parts)) {
    scene["members"][std::to_string(static_cast<int>(member))] = {
        {"key", part_of(member) ? "part" : name_of(member)},
        {"name", member_label(check.design.vessel.parts, member, style)},
        {"colour", colour_of(member)}};
  }
  std::string safe;
  for (const char letter : scene.dump(-1, ' ', false, Json::error_handler_t::replace)) {
    if (letter == '<') {
      safe += "\\u003c";
    } else {
      safe += letter;
    }
  }
  if (packed.size() == check.cells.size()) return {safe};
  return {
      safe,
      style.say(
          "To keep this file small, the 3D view has only {} of the {} cases one by one. Its worst is that of them all, "
          "and ParaView has each.",
          packed.size(), check.cells.size())};
}

}  // namespace mastori::post::report
