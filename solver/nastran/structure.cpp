#include <algorithm>

#include "mastori/solver/elements/rigid.hpp"
#include "mastori/solver/nastran/bulk.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::solver::nastran {
namespace {

/// The card itself, or the one that gives its defaults if the field is blank.
const Card& giving(const Card& card, int field, const Card* defaults) {
  return card.blank(field) && defaults != nullptr ? *defaults
                                                  : card;  // NOLINT(bugprone-return-const-ref-from-parameter)
}

class StructureReader {
 public:
  StructureReader(Bulk& bulk, Deck& deck) : bulk_(bulk), deck_(deck), model_(deck.model), ledger_(bulk.ledger) {}

  void read() {
    // Their defaults are idle wherever each card gives its own.
    for (const char* name : {"GRDSET", "BAROR", "BEAMOR"}) {
      const Card* defaults = bulk_.only(name);
      if (defaults == nullptr) continue;
      defaults->pass_over(2, 2);
      defaults->pass_over(defaults->name() == "GRDSET" ? 6 : 5, 8);
    }
    read_grids();
    read_all({"CQUAD4", "CQUADR", "CTRIA3", "CTRIAR"}, &StructureReader::read_shell);
    read_all({"CBAR", "CBEAM"}, &StructureReader::read_bar);
    read_all({"CROD"}, &StructureReader::read_rod);
    read_all({"CELAS1", "CELAS2"}, &StructureReader::read_spring);
    read_all({"CONM2"}, &StructureReader::read_mass);
    read_all({"CMASS1", "CMASS2"}, &StructureReader::read_scalar_mass);
    read_all({"RBE2"}, &StructureReader::read_rigid);
    read_all({"RBE3"}, &StructureReader::read_averaging);
  }

 private:
  void read_all(const std::vector<std::string>& names, void (StructureReader::*read_one)(const Card&)) {
    for (const std::string& name : names) {
      for (const Card* card : bulk_.named(name)) {
        // Masses and rigid elements are often numbered on their own.
        const bool apart = name == "CONM2" || name.starts_with("CMASS") || name.starts_with("RBE");
        const auto [first, is_new] = elements_.try_emplace({apart ? name : "", card->id(1, "EID")}, card);
        if (!is_new)
          card->refuse(
              1, message("the {} on line {} has the same number", first->second->name(), first->second->place().line),
              "Give each element its own");
        ledger_.attempt([&] {
          try {
            (this->*read_one)(*card);
          } catch (const Unsupported&) {
            card->pass_over(1);
            throw;
          }
        });
      }
    }
  }

  void read_grids() {
    const Card* defaults = bulk_.only("GRDSET");
    std::map<long, const Card*> grids;
    for (const Card* card : bulk_.named("GRID")) {
      const auto [first, is_new] = grids.try_emplace(card->id(1, "ID"), card);
      if (!is_new)
        card->refuse(1, message("line {} has the same number", first->second->place().line), "Give each grid its own");
    }
    for (const auto& grid : grids) {
      bulk_.nodes[grid.first] = model_.node_count();
      model_.node_numbers.push_back(grid.first);
      model_.nodes.push_back(grid.second->vector(3, message("a coordinate")));
      ledger_.attempt([&] { place_grid(*grid.second, defaults); });
    }
  }

  void place_grid(const Card& card, const Card* defaults) {
    const int node = model_.node_count() - 1;
    giving(card, 8, defaults).require_zero(8, 8, "a superelement");
    const System position = bulk_.system(giving(card, 2, defaults), 2, "CP");
    model_.nodes[node] = position.origin + position.axes.to_global(model_.nodes[node]);
    if (const Card& own = giving(card, 6, defaults); own.integer(6, "CD", 0) != 0)
      model_.node_axes[node] = bulk_.system(own, 6, "CD").axes;
    if (const auto held = giving(card, 7, defaults).components(7, "PS"); held.any()) bulk_.always_held[node] = held;
  }

  /// Each way in which elements use a property is read once. Its faults do not hide those of its elements.
  template <class Section>
  int section_for(const std::tuple<const Card*, double, double>& use, std::vector<Section>& sections,
                  const std::function<Section()>& read_it) {
    const auto [found, is_new] = sections_.try_emplace(use, std::ssize(sections));
    if (!is_new) return found->second;
    Section& section = sections.emplace_back();
    ledger_.attempt([&] { section = read_it(); });
    return found->second;
  }

  const Card& property_of(const Card& card, std::string_view kinds, const Card* defaults = nullptr) {
    const Card& property = bulk_.referred(Family::property, giving(card, 2, defaults), 2, "PID", card.id(1, "EID"));
    if (!is_among(property.name(), kinds))
      card.refuse(2, message("its property is a {}", property.name()), message("Give it one of: {}", kinds));
    return property;
  }

  void number(const Card& card, const Card& property, const std::optional<Fault>& fault) {
    if (fault && !ledger_.has_refusals()) card.refuse(1, message("it {}", fault->what), fault->advice);
    deck_.element_numbers.push_back(static_cast<int>(card.id(1, "EID")));
    deck_.property_numbers.push_back(static_cast<int>(property.id(1, "PID")));
  }

  void read_shell(const Card& card) {
    const int count = card.name().starts_with("CQUAD") ? 4 : 3;
    const Card& property = property_of(card, "PSHELL");
    ledger_.ignore(card, count + 3, count + 3, "THETA");
    const double offset = card.real(count + 4, "ZOFFS", 0);
    for (int i = 1; i < count; ++i) {
      if (card.real(11 + i, message("a thickness"), -1) != card.real(11, message("a thickness"), -1))
        card.refuse_unsupported(11 + i, "a thickness that varies");
    }
    const double own_thickness = card.real(11, message("a thickness"), -1);
    ledger_.attempt([&] {
      if (card.integer(10, "TFLAG", 0) != 0 && !card.blank(11)) card.refuse_unsupported(10, Message::verbatim("TFLAG"));
    });
    const auto read_section = [&] {
      ShellSection section = shell_section(bulk_, property);
      if (!card.blank(11)) section.thickness = own_thickness;
      if (card.blank(11) && section.thickness == 0) property.refuse(3, "it has no thickness", "Give T above zero");
      section.offset = offset;
      return section;
    };
    Shell shell{{-1, -1, -1, -1},
                section_for<ShellSection>({&property, own_thickness, offset}, model_.shell_sections, read_section)};
    for (int i = 0; i < count; ++i) shell.corners[i] = bulk_.node(card, 3 + i, message("a grid"));
    number(card, property, fault_of(model_, shell));
    bulk_.shells[card.id(1, "EID")] = model_.shell_count();
    model_.shells.push_back(shell);
  }

  Beam plain_beam(const Card& card, const Card& property) {
    const int section = section_for<BeamSection>({&property, 0, 0}, model_.beam_sections,
                                                 [&] { return beam_section(bulk_, property); });
    return {{bulk_.node(card, 3, message("a grid")), bulk_.node(card, 4, message("a grid"))}, section};
  }

  void add_beam(const Card& card, const Card& property, const Beam& beam) {
    number(card, property, fault_of(model_, beam));
    bulk_.beams[card.id(1, "EID")] = model_.beam_count();
    model_.beams.push_back(beam);
  }

  void read_rod(const Card& card) {
    const Card& property = property_of(card, "PROD");
    Beam rod = plain_beam(card, property);
    const Vec3 along = model_.nodes[rod.nodes[1]] - model_.nodes[rod.nodes[0]];
    rod.web[std::ranges::min({0, 1, 2}, {}, [&](int axis) { return std::abs(along[axis]); })] = 1;
    add_beam(card, property, rod);
  }

  void read_bar(const Card& card) {
    const bool is_bar = card.name() == "CBAR";
    const Card* defaults = bulk_.only(is_bar ? "BAROR" : "BEAMOR");
    const Card& property = property_of(card, is_bar ? "PBAR PBARL" : "PBEAM PBEAML", defaults);
    Beam beam = plain_beam(card, property);
    std::string systems = giving(card, 8, defaults).word(8);
    if (systems.empty()) systems = "GGG";
    if (!is_among(systems, "GGG BGG GGO BGO GOG BOG GOO BOO"))
      card.refuse(8, message("{} is \"{}\"", "OFFT", systems), "Give G or B, and then G or O twice");

    const Card& pointing = card.blank(6) && card.blank(7) ? giving(card, 5, defaults) : card;
    if (pointing.is_integer(5)) {
      if (!pointing.blank(6) || !pointing.blank(7))
        pointing.refuse(5, "X1 is a whole number, which means a grid, but X2 or X3 is given",
                        "Write X1 with a decimal point");
      beam.web = model_.nodes[bulk_.node(pointing, 5, "G0")] - model_.nodes[beam.nodes[0]];
    } else {
      beam.web = (systems[0] == 'G' ? model_.axes_of(beam.nodes[0]) : Axes())
                     .to_global(pointing.vector(5, message("the orientation vector")));
    }
    const Beam without_offsets = beam;
    for (const int end : {0, 1}) {
      beam.pins[end] = card.components(9 + end, message("a pin flag"));
      const bool along_the_bar = systems[1 + end] == 'O' && !fault_of(model_, without_offsets);
      beam.offsets[end] = (along_the_bar ? axes_of(model_, without_offsets) : model_.axes_of(beam.nodes[end]))
                              .to_global(card.vector(11 + 3 * end, message("an offset")));
    }
    card.require_zero(17, 18, "a section's warping");
    const auto& [a, b] = beam.pins;
    const auto swings = [&](int shear, int moment) {
      return (a[shear] && b[shear]) || ((a[shear] || b[shear]) && a[moment] && b[moment]);
    };
    if ((a[0] && b[0]) || swings(1, 5) || swings(2, 4))
      card.refuse(9, "its pin flags leave it loose", "Release fewer freedoms");
    add_beam(card, property, beam);
  }

  /// The stiffness or the mass that a scalar element gives, or that its property does in so many fields for each.
  double scalar_of(const Card& card, std::string_view kind, int fields, const Message& label) {
    if (card.name().ends_with('2')) return card.size_in(2, label);
    const Card& property = property_of(card, kind);
    int first = 1;
    while (property.integer(first, "PID", 0) != card.id(2, "PID", card.id(1, "EID"))) first += fields;
    property.pass_over(1, 8);  // its other properties, damping, and a factor for stress
    return property.size_in(first + 1, label);
  }

  std::vector<Freedom> ends_of_scalar(const Card& card) const {
    std::vector<Freedom> ends;
    for (const int field : {3, 5}) {
      const long component = card.integer(field + 1, message("a component"), 0);
      if (card.integer(field, message("a grid"), 0) == 0) continue;
      if (component == 0) card.refuse_unsupported(field + 1, "a scalar point");
      if (component < 1 || component > 6)
        card.refuse(field + 1, "a component is not from 1 to 6",
                    "Join freedoms of grids; scalar points are not supported");
      ends.push_back({bulk_.node(card, field, message("a grid")), static_cast<int>(component) - 1});
    }
    if (ends.empty()) card.refuse(3, "it has no grid", "Give one or two");
    return ends;
  }

  void read_spring(const Card& card) {
    if (card.name() == "CELAS2") ledger_.ignore(card, 7, 8, "GE, S");
    model_.springs.push_back({ends_of_scalar(card), scalar_of(card, "PELAS", 4, "K")});
  }

  void read_scalar_mass(const Card& card) {
    model_.scalar_masses.push_back({ends_of_scalar(card), bulk_.mass_factor * scalar_of(card, "PMASS", 2, "M")});
  }

  void read_mass(const Card& card) {
    PointMass point{bulk_.node(card, 2, "G"), bulk_.mass_factor * card.size_in(4, "M", 0)};
    const bool absolute = card.integer(3, "CID", 0) == -1;
    const Axes axes = absolute ? Axes() : bulk_.system(card, 3, "CID").axes;
    point.offset =
        axes.to_global(card.vector(5, message("an offset"))) - (absolute ? model_.nodes[point.node] : Vec3());
    const auto product = [&](int field) { return -card.real(field, message("a product of inertia"), 0); };
    const Axes own{{card.size_in(9, "I11", 0), product(10), product(12)},
                   {product(10), card.size_in(11, "I22", 0), product(13)},
                   {product(12), product(13), card.size_in(14, "I33", 0)}};
    for (int axis = 0; axis < 3; ++axis) {
      Vec3 about;
      about[axis] = bulk_.mass_factor;
      point.inertia[axis] = axes.to_global(own.to_global(axes.to_local(about)));
    }
    model_.masses.push_back(point);
  }

  void add_ties(const Card& card, int field, int node, const std::bitset<6>& components, const NodeTies& ties) {
    if (components.none()) card.refuse(field, "it ties no freedom", "Give digits from 1 to 6");
    for (int i = 0; i < node_freedoms; ++i) {
      if (!components[i]) continue;
      const Message freedom = message("freedom {} of grid {}", i + 1, model_.node_number(node));
      const std::optional<Tie>& tie = ties[i];
      if (!tie)
        card.refuse(field, message("its grids cannot settle {}", freedom),
                    "Add grids that are not in one line, or leave that freedom out");
      if (!model_.ties.emplace(Freedom{node, i}, *tie).second)
        card.refuse(field, message("{} is dependent twice", freedom), "Let one rigid element govern it");
    }
  }

  void read_rigid(const Card& card) {
    const int leader = bulk_.node(card, 2, "GN");
    int last = 4;
    while (last <= card.size() && !card.is_real(last)) ++last;
    ledger_.ignore(card, last, last + 1, "ALPHA, TREF");
    for (const int follower : listed(card, 4, bulk_.nodes, Message::term("item", "grid"), last)) {
      add_ties(card, 3, follower, card.components(3, "CM"), rigid_ties(model_, follower, leader));
    }
  }

  void read_averaging(const Card& card) {
    const int follower = bulk_.node(card, 3, "REFGRID");
    std::vector<WeightedNode> leaders;
    int next = 5;
    for (int field = 5; field <= card.size() && !card.says(field, "ALPHA"); field = next) {
      if (card.says(field, "UM")) card.refuse_unsupported(field, Message::verbatim("UM"));
      const double weight = card.size_in(field, message("a weight"));
      for (++field; field < card.size() && card.blank(field);) ++field;
      for (next = field + 1; next <= card.size() && !card.is_real(next) && !card.says(next, "UM ALPHA");) ++next;
      for (const int node : listed(card, field + 1, bulk_.nodes, Message::term("item", "grid"), next))
        leaders.push_back({node, card.components(field, message("a component")), weight});
    }
    ledger_.ignore(card, next + 1, next + 2, "ALPHA, TREF");
    add_ties(card, 4, follower, card.components(4, "REFC"), averaging_ties(model_, follower, leaders));
  }

  Bulk& bulk_;
  Deck& deck_;
  Model& model_;
  Ledger& ledger_;
  std::map<std::pair<std::string, long>, const Card*> elements_;
  std::map<std::tuple<const Card*, double, double>, int>
      sections_;  // by property, and a shell's own thickness and offset
};

}  // namespace

void read_structure(Bulk& bulk, Deck& deck) { StructureReader(bulk, deck).read(); }

}  // namespace mastori::solver::nastran
