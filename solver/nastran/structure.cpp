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
  StructureReader(Bulk& bulk, Deck& deck, Ignored& ignored)
      : bulk_(bulk), deck_(deck), model_(deck.model), ignored_(ignored) {}

  void read() {
    read_grids();
    read_all({"CQUAD4", "CQUADR", "CTRIA3", "CTRIAR"}, &StructureReader::read_shell);
    read_all({"CBAR", "CBEAM"}, &StructureReader::read_bar);
    read_all({"CROD"}, &StructureReader::read_rod);
    read_all({"CELAS1", "CELAS2"}, &StructureReader::read_spring);
    read_all({"CONM2"}, &StructureReader::read_mass);
    read_all({"RBE2"}, &StructureReader::read_rigid);
    read_all({"RBE3"}, &StructureReader::read_averaging);
  }

 private:
  void read_all(const std::vector<std::string>& names, void (StructureReader::*read_one)(const Card&)) {
    for (const std::string& name : names) {
      for (const Card* card : bulk_.named(name)) {
        // Masses and rigid elements are often numbered on their own.
        const bool apart = name == "CONM2" || name.starts_with("RBE");
        const auto [first, is_new] = elements_.try_emplace({apart ? name : "", card->id(1, "EID")}, card);
        if (!is_new)
          card->refuse(
              1, message("the {} on line {} has the same number", first->second->name(), first->second->place().line),
              "Give each element its own");
        (this->*read_one)(*card);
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
    for (const auto& [id, card] : grids) {
      const int node = bulk_.nodes[id] = model_.node_count();
      const System position = bulk_.system(giving(*card, 2, defaults), 2, "CP");
      model_.nodes.push_back(position.origin + position.axes.to_global(card->vector(3, message("a coordinate"))));
      model_.node_numbers.push_back(id);
      if (const Card& own = giving(*card, 6, defaults); own.integer(6, "CD", 0) != 0)
        model_.node_axes[node] = bulk_.system(own, 6, "CD").axes;
      if (const auto held = giving(*card, 7, defaults).components(7, "PS"); held.any()) bulk_.always_held[node] = held;
    }
  }

  const Card& property_of(const Card& card, std::string_view kinds, const Card* defaults = nullptr) {
    const Card& property = bulk_.referred(Family::property, giving(card, 2, defaults), 2, "PID", card.id(1, "EID"));
    if (!is_among(property.name(), kinds))
      card.refuse(2, message("its property is a {}", property.name()), message("Give it one of: {}", kinds));
    return property;
  }

  void number(const Card& card, const Card& property, const std::optional<Fault>& fault) {
    if (fault) card.refuse(1, message("it {}", fault->what), fault->advice);
    deck_.element_numbers.push_back(static_cast<int>(card.id(1, "EID")));
    deck_.property_numbers.push_back(static_cast<int>(property.id(1, "PID")));
  }

  void read_shell(const Card& card) {
    const int count = card.name().starts_with("CQUAD") ? 4 : 3;
    const Card& property = property_of(card, "PSHELL");
    card.require_zero(count + 4, count + 4, Message::verbatim("ZOFFS"));
    card.require_zero(10, 10, Message::verbatim("TFLAG"));
    for (int i = 1; i < count; ++i) {
      if (card.real(11 + i, message("a thickness"), -1) != card.real(11, message("a thickness"), -1))
        card.refuse_unsupported(11 + i, "a thickness that varies");
    }
    const double own_thickness = card.real(11, message("a thickness"), -1);
    const auto [section, is_new] = sections_.try_emplace({&property, own_thickness}, std::ssize(model_.shell_sections));
    if (is_new) model_.shell_sections.push_back(shell_section(bulk_, property, ignored_));
    if (is_new && !card.blank(11)) model_.shell_sections.back().thickness = own_thickness;
    if (is_new && card.blank(11) && model_.shell_sections.back().thickness == 0)
      property.refuse(3, "it has no thickness", "Give T above zero");

    Shell shell{{-1, -1, -1, -1}, section->second};
    for (int i = 0; i < count; ++i) shell.corners[i] = bulk_.node(card, 3 + i, message("a grid"));
    number(card, property, fault_of(model_, shell));
    bulk_.shells[card.id(1, "EID")] = model_.shell_count();
    model_.shells.push_back(shell);
  }

  Beam plain_beam(const Card& card, const Card& property) {
    const auto [section, is_new] = sections_.try_emplace({&property, 0}, std::ssize(model_.beam_sections));
    if (is_new) model_.beam_sections.push_back(beam_section(bulk_, property));
    return {{bulk_.node(card, 3, message("a grid")), bulk_.node(card, 4, message("a grid"))}, section->second};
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

  void read_spring(const Card& card) {
    Spring spring;
    if (card.name() == "CELAS2") {
      spring.stiffness = card.size_in(2, "K");
    } else {
      const Card& property = property_of(card, "PELAS");
      spring.stiffness = property.size_in(property.id(1, "PID") == card.id(2, "PID", card.id(1, "EID")) ? 2 : 6, "K");
    }
    for (const int field : {3, 5}) {
      if (card.integer(field, message("a grid"), 0) == 0) continue;
      const long component = card.integer(field + 1, message("a component"), 0);
      if (component < 1 || component > 6)
        card.refuse(field + 1, "a component is not from 1 to 6",
                    "Join freedoms of grids; scalar points are not supported");
      spring.ends.push_back({bulk_.node(card, field, message("a grid")), static_cast<int>(component) - 1});
    }
    if (spring.ends.empty()) card.refuse(3, "it has no grid", "Give one or two");
    model_.springs.push_back(spring);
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
    while (last <= card.size() && !card.is_real(last)) ++last;  // a real is ALPHA, which acts only with temperatures
    for (const int follower : listed(card, 4, bulk_.nodes, Message::term("item", "grid"), last)) {
      add_ties(card, 3, follower, card.components(3, "CM"), rigid_ties(model_, follower, leader));
    }
  }

  void read_averaging(const Card& card) {
    const int follower = bulk_.node(card, 3, "REFGRID");
    std::vector<WeightedNode> leaders;
    for (int field = 5, next = 5; field <= card.size() && card.word(field) != "ALPHA"; field = next) {
      if (card.word(field) == "UM") card.refuse_unsupported(field, Message::verbatim("UM"));
      const double weight = card.size_in(field, message("a weight"));
      for (++field; field < card.size() && card.blank(field);) ++field;
      for (next = field + 1; next <= card.size() && !card.is_real(next) && !is_among(card.word(next), "UM ALPHA");)
        ++next;
      for (const int node : listed(card, field + 1, bulk_.nodes, Message::term("item", "grid"), next))
        leaders.push_back({node, card.components(field, message("a component")), weight});
    }
    add_ties(card, 4, follower, card.components(4, "REFC"), averaging_ties(model_, follower, leaders));
  }

  Bulk& bulk_;
  Deck& deck_;
  Model& model_;
  Ignored& ignored_;
  std::map<std::pair<std::string, long>, const Card*> elements_;
  std::map<std::pair<const Card*, double>, int> sections_;  // by property, and a shell's own thickness
};

}  // namespace

void read_structure(Bulk& bulk, Deck& deck, Ignored& ignored) { StructureReader(bulk, deck, ignored).read(); }

}  // namespace mastori::solver::nastran
