// Which eigenvalues a subcase asks for. How another program would find and scale them changes none of them.

#include <algorithm>

#include "mastori/solver/nastran/bulk.hpp"

namespace mastori::solver::nastran {
namespace {

constexpr long all = std::numeric_limits<int>::max();

struct Asked {
  std::optional<double> from, to;
  std::optional<long> count;
};

std::optional<double> real_in(const Card& card, int field, const Message& label) {
  return card.blank(field) ? std::nullopt : std::optional(card.real(field, label));
}

std::optional<long> count_in(const Card& card, int field, const Message& label) {
  return card.integer(field, label, 0) == 0 ? std::nullopt : std::optional(card.id(field, label));
}

/// They stand as "ND=4", and may run over the bounds of the fields.
void read_keywords(const Card& card, Ledger& ledger, Asked& asked) {
  constexpr std::string_view keys = "V1 V2 ND MSGLVL MAXSET SHFSCL NORM ALPH NUMS F1 F2 F3 F4 F5 F6 F7 F8 F9";
  std::string text;
  for (int field = 9; field <= card.size(); ++field) text += card.word(field);
  std::erase(text, ' ');
  while (!text.empty()) {
    const size_t equals = text.rfind('=');
    const auto names = split(keys, ' ');
    const auto key = std::ranges::find_if(names, [&](auto name) { return text.substr(0, equals).ends_with(name); });
    if (equals == std::string::npos || key == names.end()) card.refuse_unsupported(9, Message::verbatim(text));
    const std::string value = text.substr(equals + 1);
    const std::optional<double> number = parse_real(value);
    const long count = parse_integer(value).value_or(0);
    if (*key == "ND" ? count < 1 || count > all : key->starts_with('V') && !number)
      card.refuse(9, message("{} is \"{}\"", *key, value), "Correct the number");
    if (*key == "ND") {
      asked.count = count;
    } else if (key->starts_with('V')) {
      (*key == "V1" ? asked.from : asked.to) = number;
    } else {
      ledger.ignore(Message::verbatim("EIGRL (" + std::string(*key) + ')'));
    }
    text.resize(equals - key->size());
  }
}

Asked asked_by(const Card& card, Ledger& ledger) {
  if (card.name() == "EIGRL") {
    Asked asked{real_in(card, 2, "V1"), real_in(card, 3, "V2"), count_in(card, 4, "ND")};
    card.real(2, "V1", 0);  // it is in use, even if it is blank
    ledger.ignore(card, 5, 8, "MSGLVL, MAXSET, SHFSCL, NORM");
    read_keywords(card, ledger, asked);
    return asked;
  }
  const bool keeps_to_its_range = card.says(2, "LAN INV SINV");
  if (!keeps_to_its_range && !card.says(2, "GIV MGIV AGIV HOU MHOU AHOU"))
    card.refuse_unsupported(2, Message::verbatim(card.word(2)));
  Asked asked{real_in(card, 3, "F1"), real_in(card, 4, "F2"), count_in(card, 6, "ND")};
  ledger.ignore(card, 5, 5, "NE");
  if (card.name() == "EIGB") ledger.ignore(card, 7, 7, "NDN");
  ledger.ignore(card, 8, 11, "NORM");
  if (keeps_to_its_range || !asked.count) return asked;
  ledger.ignore(card, 3, 4, "F1, F2");
  return {.count = asked.count};
}

}  // namespace

ModeRange read_method(const Bulk& bulk, const Selection& selection, Analysis analysis, Notices& warnings) {
  const std::vector<const Card*> cards = bulk.selected(Family::method, selection, "METHOD");
  const Card& card = *cards.back();
  if (cards.size() > 1) card.refuse(1, "two methods have this number", "Keep one");
  const Asked asked = asked_by(card, bulk.ledger);
  ModeRange range;
  range = {static_cast<int>(asked.count.value_or(asked.to ? all : 1)), asked.from.value_or(range.from),
           asked.to.value_or(range.to)};
  if (range.to <= range.from) card.refuse(3, "V2 is not above V1", "Give a rising range");
  if (analysis == Analysis::buckling && range.to <= 0)
    card.refuse(3, "only positive factors are sought", "Reverse the load");
  if (analysis == Analysis::buckling && range.from < 0)
    warn(warnings, card.place(), "only positive factors are sought");
  return range;
}

}  // namespace mastori::solver::nastran
