// The sets that a subcase selects: loads and supports.

#include <algorithm>

#include "mastori/solver/nastran/bulk.hpp"

namespace mastori::solver::nastran {
namespace {

/// The card of this name in a set, which must then be the set's only kind.
const Card* alone_in(const std::vector<const Card*>& set, const std::string& name) {
  const auto found = std::ranges::find(set, name, &Card::name);
  if (found == set.end()) return nullptr;
  const bool is_gravity = name == "GRAV";
  if (set.size() > 1)
    (*found)->refuse(1, "other cards have the same set number",
                     is_gravity ? message("Give it a number of its own, and join the sets by LOAD")
                                : message("Give it a number of its own"));
  return *found;
}

class LoadReader {
 public:
  LoadReader(const Bulk& bulk, const Model& model, LoadCase& loads, std::vector<double>& pressures)
      : bulk_(bulk), model_(model), loads_(loads), pressures_(pressures) {}

  void add_set(const std::vector<const Card*>& set, double factor) {
    for (const Card* card : set) bulk_.ledger.attempt([&] { add(*card, factor); });
    alone_in(set, "GRAV");
  }

 private:
  void add(const Card& card, double factor) {
    const std::string& name = card.name();
    if (name == "GRAV") {
      loads_.gravity.linear += factor * card.real(3, "A") * direction(card, 2, 4);
      bulk_.ledger.ignore(card, 7, 7, "MB");
    } else if (name == "FORCE" || name == "MOMENT") {
      add_point_load(card, factor);
    } else if (name == "DAREA") {
      add_loads_on_freedoms(card, factor);
    } else if (name == "PLOAD1") {
      add_beam_load(card, factor);
    } else if (name == "PLOAD2") {
      add_even_pressure(card, factor);
    } else if (name == "PLOAD4") {
      add_corner_pressures(card, factor);
    } else {
      card.refuse(1, "another LOAD refers to it", "List the simple sets in one LOAD");
    }
  }

  void add_loads_on_freedoms(const Card& card, double factor) {
    for (int field = 2; field == 2 || (field == 5 && !card.blank(5)); field += 3) {
      const int node = bulk_.node(card, field, message("a grid"));
      const std::bitset<6> component = card.components(field + 1, "C");
      if (component.count() != 1) card.refuse(field + 1, "a component is not from 1 to 6", "Correct the number");
      std::array<Vec3, 2> own;
      for (int i = 0; i < node_freedoms; ++i) own[i / 3][i % 3] = component[i] ? factor * card.real(field + 2, "A") : 0;
      loads_.nodal.add(node, model_.axes_of(node).to_global(own[0]), model_.axes_of(node).to_global(own[1]));
    }
  }

  Vec3 direction(const Card& card, int system_field, int first_field) const {
    return bulk_.system(card, system_field, "CID").axes.to_global(card.vector(first_field, message("the direction")));
  }

  void add_point_load(const Card& card, double factor) {
    const Vec3 along = direction(card, 3, 5);
    if (along == Vec3{} && card.real(4, message("the scale")) != 0)
      card.refuse(5, "it has no direction", "Give N1, N2 or N3");
    const Vec3 load = factor * card.real(4, message("the scale")) * along;
    const bool is_force = card.name() == "FORCE";
    loads_.nodal.add(bulk_.node(card, 2, "G"), is_force ? load : Vec3(), is_force ? Vec3() : load);
  }

  void press(int index, const std::array<double, 4>& pressure, const Vec3& along) {
    const Shell& shell = model_.shells[index];
    add_pressure(model_, shell, pressure, loads_.nodal, along);
    if (along == Vec3{} && bulk_.pressure_follows) {
      loads_.following.resize(model_.shells.size());
      for (int i = 0; i < 4; ++i) loads_.following[index][i] += pressure[i];
    }
    const double normal_part = along == Vec3{} ? 1 : dot(unit(along), unit(area_vector(model_, shell)));
    for (size_t i = 0; i < shell.nodes().size(); ++i)
      pressures_[index] -= normal_part * pressure[i] / static_cast<double>(shell.nodes().size());
  }

  void add_even_pressure(const Card& card, double factor) {
    const double p = factor * card.real(2, "P");
    for (const int shell : listed(card, 3, bulk_.shells, Message::term("item", "shell")))
      press(shell, {p, p, p, p}, {});
  }

  void add_corner_pressures(const Card& card, double factor) {
    std::array<double, 4> pressure{};
    for (int i = 0; i < 4; ++i)
      pressure[i] =
          factor * card.real(3 + i, message("a pressure"), i == 0 ? std::nullopt : std::optional(card.real(3, "P1")));
    if (card.says(13, "LINE")) card.refuse_unsupported(13, "a load on an edge");
    card.says(13, "SURF");
    card.says(14, "NORM");
    if (card.is_integer(7)) bulk_.ledger.ignore(card, 7, 8, "G1, G3");  // for solids
    const long first = card.id(2, "EID");
    const long last = card.says(7, "THRU") ? card.id(8, "EID2") : first;
    const auto begin = bulk_.shells.lower_bound(first);
    if (begin == bulk_.shells.end() || begin->first > last)
      card.refuse(2, "it names no shell", "Correct the element's number");
    for (auto shell = begin; shell != bulk_.shells.upper_bound(last); ++shell)
      press(shell->second, pressure, direction(card, 9, 10));
  }

  void add_beam_load(const Card& card, double factor) {
    const int index = listed(card, 2, bulk_.beams, Message::term("item", "bar"), 3).front();
    const Beam& beam = model_.beams[index];
    const std::string type = card.word(3);
    const std::string scale = card.word(4);
    if (!is_among(type, "FX FY FZ MX MY MZ FXE FYE FZE MXE MYE MZE"))
      card.refuse(3, message("{} is \"{}\"", "TYPE", type), "Give FX to MZ, or FXE to MZE");
    if (!is_among(scale, "LE FR LEPR FRPR"))
      card.refuse(4, message("{} is \"{}\"", "SCALE", scale), "Give LE, FR, LEPR or FRPR");
    const Axes axes = axes_of(model_, beam);
    Vec3 along;
    along[type[1] - 'X'] = 1;
    if (type.ends_with('E')) along = axes.to_global(along);

    const double length = scale.starts_with("LE") ? length_of(model_, beam) : 1;
    const double from = card.size_in(5, "X1") / length;
    const double to = card.size_in(7, "X2", card.size_in(5, "X1")) / length;
    if (to < from || to > 1 + 1e-4)
      card.refuse(5, "the load is not within the bar", message("Keep 0 <= X1 <= X2 <= {:g}", length));
    const bool projected = scale.ends_with("PR") && !type.ends_with('E') && from != to;
    along = factor * (projected ? norm(cross(axes.x, along)) : 1) * along;
    BeamLoad load{std::min(from, 1.0), std::min(to, 1.0)};
    // Through a reference, since g++ 12 loses a braced list that is assigned straight to this conditional.
    std::array<Vec3, 2>& ends = type[0] == 'F' ? load.force : load.moment;
    ends = {card.real(6, "P1") * along, card.real(8, "P2", from == to ? std::optional(0.0) : std::nullopt) * along};
    loads_.on_beams[index].push_back(load);
  }

  const Bulk& bulk_;
  const Model& model_;
  LoadCase& loads_;
  std::vector<double>& pressures_;
};

class SupportReader {
 public:
  SupportReader(const Bulk& bulk, const Model& model) : bulk_(bulk), model_(model) {
    for (const auto& [node, components] : bulk.always_held) {
      for (int i = 0; i < node_freedoms; ++i) {
        if (components[i]) held[{node, i}] = 0;
      }
    }
  }

  void add_set(const std::vector<const Card*>& set) {
    for (const Card* card : set) {
      if (card->name() == "SPCADD")
        card->refuse(1, "another SPCADD refers to it", "List the simple sets in one SPCADD");
      if (card->name() == "SPC1") {
        for (const int node : listed(*card, 3, bulk_.nodes, Message::term("item", "grid"))) hold(*card, 2, node, 0);
        continue;
      }
      hold(*card, 3, bulk_.node(*card, 2, "G1"), card->real(4, "D1", 0));
      if (!card->blank(5)) hold(*card, 6, bulk_.node(*card, 5, "G2"), card->real(7, "D2", 0));
    }
  }

  std::map<Freedom, double> held;

 private:
  void hold(const Card& card, int field, int node, double value) {
    const std::bitset<6> components = card.components(field, "C");
    if (components.none()) card.refuse(field, "it holds no freedom", "Give digits from 1 to 6");
    for (int i = 0; i < node_freedoms; ++i) {
      if (!components[i]) continue;
      const auto freedom = [&] { return message("freedom {} of grid {}", i + 1, model_.node_number(node)); };
      if (model_.ties.contains({node, i}))
        card.refuse(field, message("{} depends on a rigid element", freedom()), "Support the independent grid");
      if (held.try_emplace({node, i}, value).first->second != value)
        card.refuse(field, message("{} is held at two values", freedom()), "Keep one");
    }
  }

  const Bulk& bulk_;
  const Model& model_;
};

}  // namespace

void read_loads(const Bulk& bulk, const Model& model, const Selection& selection, LoadCase& loads,
                std::vector<double>& pressures) {
  LoadReader reader(bulk, model, loads, pressures);
  const auto set = bulk.selected(Family::load, selection, "LOAD");
  const Card* sum = alone_in(set, "LOAD");
  if (sum == nullptr) reader.add_set(set, 1);
  for (int field = 3; sum != nullptr && field < sum->size(); field += 2) {
    if (field > 3 && sum->blank(field) && sum->blank(field + 1)) continue;
    reader.add_set(bulk.summed(Family::load, *sum, field + 1),
                   sum->real(2, "S") * sum->real(field, message("a factor")));
  }
}

std::vector<Support> read_supports(const Bulk& bulk, const Model& model, const std::optional<Selection>& selection) {
  SupportReader reader(bulk, model);
  if (selection) {
    const auto set = bulk.selected(Family::constraint, *selection, "SPC");
    const Card* sum = alone_in(set, "SPCADD");
    if (sum == nullptr) reader.add_set(set);
    for (int field = 2; sum != nullptr && field <= sum->size(); ++field) {
      if (!sum->blank(field)) reader.add_set(bulk.summed(Family::constraint, *sum, field));
    }
  }
  std::vector<Support> supports;
  supports.reserve(reader.held.size());
  for (const auto& [freedom, value] : reader.held) supports.push_back({freedom, value});
  return supports;
}

}  // namespace mastori::solver::nastran
