#include <algorithm>

#include "mastori/solver/nastran/bulk.hpp"

namespace mastori::solver::nastran {
namespace {

// Printing, files, and the workings of other programs' elements and solvers.
constexpr std::string_view harmless_parameters =
    "POST POSTEXT OGEOM OMACHPR OUNIT2 OIBULK PATVER GRDPNT PRTMAXIM PRGPST PRTRESLT NOCOMPS SRCOMPS DBALL NEWSEQ TINY "
    "MAXRATIO BAILOUT EPZERO EPPRT K6ROT SNORM SOLLIB GRIDSEQ USETPRT CHECKOUT UNITSYS G W3 W4 LFREQ HFREQ LMODES";

void read_parameter(const Card& card, Bulk& bulk, Deck& deck, Ignored& ignored) {
  const std::string name = card.word(1);
  if (name == "WTMASS") {
    bulk.mass_factor = card.size_in(2, message("its value"));
  } else if (name == "COUPMASS") {
    deck.model.beam_mass = card.integer(2, message("its value")) > 0 ? BeamMass::consistent : BeamMass::at_its_ends;
  } else if (name == "AUTOSPC") {
    if (!is_among(card.word(2), "YES NO Y N"))
      card.refuse(2, message("{} is \"{}\"", message("its value"), card.word(2)), "Give YES or NO");
    deck.idle_freedoms = card.word(2).starts_with('Y') ? IdleFreedoms::hold : IdleFreedoms::refuse;
  } else if (name == "INREL") {
    const long choice = card.integer(2, message("its value"));
    if (choice < -2 || choice > 0) card.refuse(2, "its value is not 0, -1 or -2", "Give -1 with SUPORT, or -2 without");
    deck.relief = static_cast<InertiaRelief>(-choice);
    if (choice != 0 && deck.analysis == Analysis::buckling)
      card.refuse_unsupported(2, "inertia relief in a buckling run");
    if (choice == -1 && bulk.named("SUPORT").empty()) card.refuse(2, "-1 needs SUPORT", "Add it, or give -2");
  } else if (is_among(name, harmless_parameters) || (name == "LGDISP" && card.integer(2, message("its value")) <= 0)) {
    ignored.add(Message::verbatim("PARAM " + name));
  } else {
    card.refuse_unsupported(1, "this parameter");
  }
}

ModeRange read_method(const Bulk& bulk, const Selection& selection, Analysis analysis) {
  const auto& cards = bulk.selected(Family::method, selection, "METHOD");
  const Card& card = *cards.back();
  if (cards.size() > 1) card.refuse(1, "two methods have this number", "Keep one");
  ModeRange range;
  range.from = card.real(2, "V1", range.from);
  if (!card.blank(3)) range.to = card.real(3, "V2");
  range.count = static_cast<int>(card.id(4, "ND", card.blank(3) ? 1 : std::numeric_limits<int>::max()));
  if (range.to <= range.from) card.refuse(3, "V2 is not above V1", "Give a rising range");
  if (analysis == Analysis::buckling && range.to <= 0)
    card.refuse(3, "only positive factors are sought", "Reverse the load");
  return range;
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

size_t preload_of(const Request& request, const std::vector<Subcase>& subcases) {
  const auto named = request.selected("STATSUB");
  const auto found = std::ranges::find_if(
      subcases, [&](const Subcase& other) { return other.loads && (!named || other.id == named->set); });
  if (found == subcases.end()) {
    throw InputError(named ? named->place : request.place, "no static subcase gives the load to buckle under",
                     "Put a subcase with LOAD before the one with METHOD");
  }
  return found - subcases.begin();
}

void add_subcase(const Bulk& bulk, const Control& control, const Request& request, Deck& deck) {
  Subcase& subcase =
      deck.subcases.emplace_back(request.id, request.label, read_supports(bulk, deck.model, request.selected("SPC")));
  const auto load = request.selected("LOAD");
  const auto method = deck.analysis == Analysis::statics ? std::nullopt : request.selected("METHOD");
  const bool is_moved =
      std::ranges::any_of(subcase.supports, [](const Support& support) { return support.displacement != 0; });
  const bool is_static = deck.analysis != Analysis::modes && (load || (is_moved && !method));
  if (!is_static && !method) {
    throw InputError(request.place, message("subcase {} has nothing to solve", request.id),
                     deck.analysis == Analysis::modes ? message("Give it a METHOD") : message("Give it a LOAD"));
  }
  if (is_static) {
    add_relief_supports(bulk, deck, request, subcase);
    subcase.pressures.resize(deck.model.shells.size());
    LoadCase& loads = subcase.loads.emplace(LoadCase{request.label, NodalField(deck.model)});
    if (load) read_loads(bulk, deck.model, *load, loads, subcase.pressures);
  }
  // A METHOD above all subcases is not meant for the static one that comes first.
  const bool only_preloads = is_static && deck.subcases.size() == 1 && control.subcases.size() > 1;
  if (!method || only_preloads) return;
  subcase.modes = read_method(bulk, *method, deck.analysis);
  if (deck.analysis == Analysis::buckling) subcase.preload = preload_of(request, deck.subcases);
}

}  // namespace

Deck read_deck(const std::filesystem::path& file, Notices& warnings) {
  const Source source(file);
  Ignored ignored;
  const Control control = read_control(file.string(), source.lines(), ignored, warnings);
  Bulk bulk(cards_of(control.bulk), ignored);
  Deck deck{control.analysis, control.title, {.source = file.string(), .beam_mass = BeamMass::at_its_ends}};
  for (const Card* card : bulk.named("PARAM")) read_parameter(*card, bulk, deck, ignored);
  for (const Card& card : control.parameters) read_parameter(card, bulk, deck, ignored);
  if (control.autospc) deck.idle_freedoms = *control.autospc ? IdleFreedoms::hold : IdleFreedoms::refuse;
  read_structure(bulk, deck, ignored);
  for (const Request& request : control.subcases) add_subcase(bulk, control, request, deck);
  if (deck.analysis == Analysis::buckling &&
      std::ranges::none_of(deck.subcases, [](const Subcase& subcase) { return subcase.modes.has_value(); })) {
    throw InputError({file.string()}, "SOL 105 has no subcase with a METHOD", "Add one after the static subcase");
  }
  ignored.report(file.string(), warnings);
  return deck;
}

}  // namespace mastori::solver::nastran
