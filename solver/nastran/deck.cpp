#include <algorithm>

#include "mastori/solver/nastran/bulk.hpp"
#include "mastori/solver/nastran/vocabulary.hpp"

namespace mastori::solver::nastran {
namespace {

bool says_yes(const Card& card) {
  if (!card.says(2, "YES NO Y N"))
    card.refuse(2, message("{} is \"{}\"", message("its value"), card.word(2)), "Give YES or NO");
  return card.word(2).starts_with('Y');
}

void read_parameter(const Card& card, Bulk& bulk, Deck& deck) {
  const std::string name = card.word(1);
  if (is_among(name, vocabulary::parameters.ignored)) {
    card.pass_over(2);
    bulk.ledger.ignore(Message::verbatim("PARAM " + name));
  } else if (name == "WTMASS") {
    bulk.mass_factor = card.size_in(2, message("its value"));
  } else if (name == "COUPMASS") {
    deck.model.beam_mass = card.integer(2, message("its value")) > 0 ? BeamMass::consistent : BeamMass::at_its_ends;
  } else if (name == "AUTOSPC") {
    deck.idle_freedoms = says_yes(card) ? IdleFreedoms::hold : IdleFreedoms::refuse;
  } else if (name == "FOLLOWK") {
    bulk.pressure_follows = says_yes(card);
  } else if (name == "INREL") {
    const long choice = card.integer(2, message("its value"));
    if (choice < -2 || choice > 0) card.refuse(2, "its value is not 0, -1 or -2", "Give -1 with SUPORT, or -2 without");
    deck.relief = static_cast<InertiaRelief>(-choice);
    if (choice != 0 && deck.analysis == Analysis::buckling)
      card.refuse_unsupported(2, "inertia relief in a buckling run");
    if (choice == -1 && bulk.named("SUPORT").empty()) card.refuse(2, "-1 needs SUPORT", "Add it, or give -2");
  } else {
    card.refuse_unsupported(1, "this parameter");
  }
  card.require_all_read();
}

/// Those of the case control overrule those of the bulk data.
void read_parameters(const Control& control, Bulk& bulk, Deck& deck) {
  std::map<std::string, std::string> values;
  for (const Card* card : bulk.named("PARAM")) {
    bulk.ledger.attempt([&] {
      read_parameter(*card, bulk, deck);
      if (card->says(1, vocabulary::parameters.read) &&
          values.try_emplace(card->word(1), card->word(2)).first->second != card->word(2))
        card->refuse(1, "it comes twice", "Keep one");
    });
  }
  for (const Card& card : control.parameters) bulk.ledger.attempt([&] { read_parameter(card, bulk, deck); });
  if (control.autospc) deck.idle_freedoms = *control.autospc ? IdleFreedoms::hold : IdleFreedoms::refuse;
}

/// SUPORT holds a free body for inertia relief.
void add_relief_supports(const Bulk& bulk, const Deck& deck, const Request& request, Subcase& subcase) {
  const auto& cards = bulk.named("SUPORT");
  if (deck.relief != InertiaRelief::on_given_supports && !cards.empty())
    cards.front()->refuse(1, "it acts only with PARAM INREL -1", "Give that, or use SPC");
  if (deck.relief == InertiaRelief::none) return;
  if (!subcase.supports.empty()) {
    throw InputError(request.place, "inertia relief is asked for, but the model has supports",
                     "Remove the SPC and the grids' PS, or PARAM INREL");
  }
  for (const Card* card : cards) {
    for (int field = 1; field < card->size(); field += 2) {
      for (int i = 0; i < node_freedoms; ++i) {
        if (card->components(field + 1, "C")[i])
          subcase.supports.push_back({{bulk.node(*card, field, message("a grid")), i}});
      }
    }
  }
  if (!cards.empty() && subcase.supports.size() != 6)
    cards.front()->refuse(2, "it does not hold six freedoms", "Hold just the six rigid motions");
}

/// The static subcase before this one that STATSUB names, or else the first that is not `other`.
size_t static_subcase(const Request& request, const std::optional<Selection>& named,
                      const std::vector<Subcase>& subcases, std::optional<size_t> other = {}) {
  for (size_t i = 0; i < subcases.size(); ++i) {
    if (subcases[i].loads && (named ? subcases[i].id == named->set : i != other)) return i;
  }
  if (named)
    throw InputError(named->place,
                     message("STATSUB is {}, and no static subcase before this has that number", named->set),
                     "Put the subcase with its LOAD first");
  throw InputError(request.place, "no static subcase gives the load to buckle under",
                   "Put a subcase with LOAD before the one with METHOD");
}

std::optional<size_t> preload_of(const Request& request, const Deck& deck) {
  const auto named = request.selected("PRELOAD");
  if (!named || named->set == request.id) return std::nullopt;  // from above all subcases, it is not meant for itself
  const size_t preload = static_subcase(request, named, deck.subcases);
  if (deck.subcases[preload].stiffened_by || deck.relief != InertiaRelief::none)
    throw InputError(named->place, "a preload that is itself preloaded, or has inertia relief, is not supported",
                     "Give the whole preload in one subcase, on supports");
  return preload;
}

void add_subcase(const Bulk& bulk, const Control& control, const Request& request, Deck& deck, Notices& warnings) {
  Subcase& subcase = deck.subcases.emplace_back(request.id, request.label);
  bulk.ledger.attempt([&] { subcase.supports = read_supports(bulk, deck.model, request.selected("SPC")); });
  const auto load = request.selected("LOAD");
  const auto method = deck.analysis == Analysis::statics ? std::nullopt : request.selected("METHOD");
  const bool is_moved =
      std::ranges::any_of(subcase.supports, [](const Support& support) { return support.displacement != 0; });
  const bool is_a_preload = std::ranges::any_of(control.subcases, [&](const Request& other) {
    return other.id != request.id && other.selected("PRELOAD").value_or(Selection{-1}).set == request.id;
  });
  const bool is_static =
      is_a_preload ? load || is_moved : deck.analysis != Analysis::modes && (load || (is_moved && !method));
  if (!is_static && !method) {
    throw InputError(request.place, message("subcase {} has nothing to solve", request.id),
                     deck.analysis == Analysis::modes ? message("Give it a METHOD") : message("Give it a LOAD"));
  }
  if (load && !is_static) bulk.ledger.ignore(Message::verbatim("LOAD"));
  if (!method && request.selected("METHOD")) bulk.ledger.ignore(Message::verbatim("METHOD"));
  subcase.stiffened_by = preload_of(request, deck);
  if (is_static) {
    add_relief_supports(bulk, deck, request, subcase);
    subcase.pressures.resize(deck.model.shells.size());
    LoadCase& loads = subcase.loads.emplace(LoadCase{request.label, NodalField(deck.model)});
    if (load) read_loads(bulk, deck.model, *load, loads, subcase.pressures);
  }
  // A METHOD above all subcases is not meant for the static ones that others stand on.
  const bool only_preloads = is_static && (is_a_preload || (deck.subcases.size() == 1 && control.subcases.size() > 1));
  if (!method || only_preloads) return;
  subcase.modes = read_method(bulk, *method, deck.analysis, warnings);
  if (deck.analysis == Analysis::buckling)
    subcase.preload = static_subcase(request, request.selected("STATSUB"), deck.subcases, subcase.stiffened_by);
}

}  // namespace

Deck read_deck(const std::filesystem::path& file, Notices& warnings) {
  const Source source(file);
  Ledger ledger;
  Deck deck{.model = {.source = file.string(), .beam_mass = BeamMass::at_its_ends}};
  ledger.attempt([&] {
    const Control control = read_control(file.string(), source.lines(), ledger, warnings);
    Bulk bulk(cards_of(control.bulk), ledger);
    std::tie(deck.analysis, deck.title) = std::tie(control.analysis, control.title);
    read_parameters(control, bulk, deck);
    read_structure(bulk, deck);
    for (const Request& request : control.subcases)
      ledger.attempt([&] { add_subcase(bulk, control, request, deck, warnings); });
    for (const Card* card : deck.analysis == Analysis::modes ? bulk.named("SUPORT") : std::vector<const Card*>())
      ledger.ignore(*card, 1, card->size(), "ID, C");
    bulk.account_for_the_rest();
    if (deck.analysis == Analysis::buckling &&
        std::ranges::none_of(deck.subcases, [](const Subcase& subcase) { return subcase.modes.has_value(); })) {
      throw InputError({file.string()}, "SOL 105 has no subcase with a METHOD", "Add one after the static subcase");
    }
  });
  ledger.close(file.string(), warnings);
  return deck;
}

}  // namespace mastori::solver::nastran
