#include "mastori/solver/nastran/bulk.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/solver/nastran/vocabulary.hpp"

namespace mastori::solver::nastran {
namespace {

struct Kin {
  Family family;
  std::string_view supported, others;
};

constexpr std::array<Kin, 6> families{{
    {Family::system, "CORD2R", "CORD2C CORD2S CORD1R CORD1C CORD1S"},
    {Family::material, "MAT1", "MAT2 MAT3 MAT8 MAT9 MAT10"},
    {Family::property, "PSHELL PBAR PBARL PBEAM PBEAML PROD PELAS PMASS",
     "PCOMP PCOMPG PSOLID PSHEAR PTUBE PBUSH PBEND PBCOMP PGAP PDAMP PVISC"},
    {Family::load, "FORCE MOMENT DAREA PLOAD1 PLOAD2 PLOAD4 GRAV LOAD",
     "FORCE1 FORCE2 MOMENT1 MOMENT2 PLOAD PLOADX1 RFORCE ACCEL ACCEL1 SPCD SLOAD"},
    {Family::constraint, "SPC SPC1 SPCADD", "SPCAX"},
    {Family::method, "EIGRL EIGR EIGB", ""},
}};

const Kin* kin_of(const std::string& name) {
  const auto* const kin = std::ranges::find_if(
      families, [&](const Kin& each) { return is_among(name, each.supported) || is_among(name, each.others); });
  return kin == families.end() ? nullptr : kin;
}

std::string_view supported_in(Family family) { return families.at(static_cast<size_t>(family)).supported; }

/// Some cards hold several properties, each in so many fields.
int fields_for_each(const Card& card) { return card.name() == "PELAS" ? 4 : card.name() == "PMASS" ? 2 : card.size(); }

Message remedy_for_none(Family family) {
  return message("Add one of {}", fmt::to_string(fmt::join(split(supported_in(family), ' '), ", ")));
}

System system_from(const Card& card, const System& reference) {
  const auto point = [&](int field) {
    return reference.origin + reference.axes.to_global(card.vector(field, message("a coordinate")));
  };
  const Vec3 z = point(6) - point(3);
  const Vec3 y = cross(z, point(9) - point(3));
  if (norm(y) <= 1e-9 * norm(z) * distance(point(9), point(3))) {
    card.refuse(1, "its three points lie on one line", "Give the origin, a point on +z and a point in the xz plane");
  }
  return {point(3), {cross(unit(y), unit(z)), unit(y), unit(z)}};
}

}  // namespace

Bulk::Bulk(std::vector<Card> cards, Ledger& unused) : ledger(unused), cards_(std::move(cards)) {
  std::unordered_map<std::string, std::pair<const Kin*, bool>> kinds;  // and whether it is read
  for (const Card& card : cards_) {
    const std::string& name = card.name();
    const auto [kind, is_new] = kinds.try_emplace(name);
    if (is_new) kind->second = {kin_of(name), is_among(name, vocabulary::cards.read)};
    const auto [kin, is_read] = kind->second;
    if (is_new && !is_read) ledger.ignore(Message::verbatim(name));
    by_name_[name].push_back(&card);
    for (int field = 1; kin != nullptr && field <= card.size(); field += fields_for_each(card)) {
      if (field == 1 || !card.blank(field))
        ledger.attempt([&] { by_number_[{kin->family, card.id(field, message("its number"))}].push_back(&card); });
    }
    if (is_read) continue;
    card.pass_over(1);
    // Of the model parameters, only the one for an output file is harmless.
    const bool is_idle =
        name == "MDLPRM" ? card.says(1, "HDF5") && card.blank(3) : is_among(name, vocabulary::cards.ignored);
    if (!is_idle && kin == nullptr) ledger.attempt([&] { card.refuse_unsupported(1, "this card"); });
  }
}

void Bulk::account_for_the_rest() const {
  if (ledger.has_gaps()) return;
  for (const Card& card : cards_) {
    // Whatever is not found by its number must have been read.
    if (card.is_used() || kin_of(card.name()) == nullptr) {
      ledger.attempt([&] { card.require_all_read(); });
    } else {
      ledger.ignore(message("{} that nothing uses", card.name()));
    }
  }
}

const std::vector<const Card*>& Bulk::named(const std::string& name) const {
  static const std::vector<const Card*> none;
  return by_name_.contains(name) ? by_name_.at(name) : none;
}

const Card* Bulk::only(const std::string& name) const {
  if (named(name).size() > 1) named(name)[1]->refuse(1, "it comes twice", "Keep one");
  return named(name).empty() ? nullptr : named(name).front();
}

std::optional<std::vector<const Card*>> Bulk::set(Family family, long id) const {
  const auto found = by_number_.find({family, id});
  if (found == by_number_.end()) return std::nullopt;
  std::vector<const Card*> cards;
  for (const Card* card : found->second) {
    if (is_among(card->name(), supported_in(family))) {
      cards.push_back(card);
    } else {
      ledger.attempt([&] { card->refuse_unsupported(1, "this card"); });
    }
  }
  return cards;
}

std::vector<const Card*> Bulk::selected(Family family, const Selection& selection, std::string_view command) const {
  if (const auto cards = set(family, selection.set)) return *cards;
  throw InputError(selection.place, message("{} is {}, and no card has that number", command, selection.set),
                   remedy_for_none(family));
}

std::vector<const Card*> Bulk::summed(Family family, const Card& sum, int field) const {
  const long id = sum.id(field, message("a set"));
  if (const auto cards = set(family, id)) return *cards;
  throw InputError(sum.place(field), message("{} lists the set {}, and no card has that number", sum.name(), id),
                   remedy_for_none(family));
}

const Card& Bulk::referred(Family family, const Card& from, int field, const Message& label,
                           std::optional<long> if_blank) const {
  const long id = from.id(field, label, if_blank);
  const auto found = by_number_.find({family, id});
  if (found == by_number_.end())
    from.refuse(field, message("{} is {}, and no card has that number", label, id), remedy_for_none(family));
  const Card& card = *found->second.front();
  if (found->second.size() > 1)
    found->second[1]->refuse(1, message("line {} has the same number", card.place().line), "Give each its own");
  if (!is_among(card.name(), supported_in(family))) {
    from.pass_over(1);
    card.refuse_unsupported(1, "this card");
  }
  return card;
}

System Bulk::system(const Card& from, int field, const Message& label) const {
  const long id = from.integer(field, label, 0);
  if (id == 0) return {};
  if (systems_.contains(id)) return systems_.at(id);
  std::vector<const Card*> chain{&referred(Family::system, from, field, label)};
  while (chain.back()->integer(2, "RID", 0) != 0) {
    const Card& reference = referred(Family::system, *chain.back(), 2, "RID");
    if (std::ranges::count(chain, &reference) > 0)
      reference.refuse(2, "it is defined in itself, through RID", "Define one of the chain in the basic system");
    chain.push_back(&reference);
  }
  System system;
  for (; !chain.empty(); chain.pop_back()) system = system_from(*chain.back(), system);
  return systems_[id] = system;
}

int Bulk::node(const Card& from, int field, const Message& label) const {
  const auto found = nodes.find(from.id(field, label));
  if (found == nodes.end())
    from.refuse(field, message("{} is {}, and there is no such GRID", label, from.word(field)),
                "Add the grid, or correct the number");
  return found->second;
}

std::vector<int> listed(const Card& card, int first, const std::map<long, int>& known, const Message& what, int end) {
  const Message label = message("a {}", what);
  std::vector<int> found;
  for (int field = first; field <= card.size() && field < end; ++field) {
    if (card.blank(field)) continue;
    const long from = card.id(field, label);
    const bool is_range = card.says(field + 1, "THRU");
    const long to = is_range ? card.id(field += 2, label) : from;
    const size_t before = found.size();
    for (auto item = known.lower_bound(from); item != known.end() && item->first <= to; ++item)
      found.push_back(item->second);
    if (found.size() > before) continue;
    card.refuse(
        field,
        is_range ? message("there is no {} from {} to {}", what, from, to) : message("there is no {} {}", what, from),
        "Correct the number");
  }
  if (found.empty()) card.refuse(first, message("it lists no {}", what), "List one or more");
  return found;
}

}  // namespace mastori::solver::nastran
