#include "mastori/solver/nastran/ledger.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace mastori::solver::nastran {

void Ledger::ignore(const Message& what) {
  if (std::ranges::count(ignored_, what) == 0) ignored_.push_back(what);
}

void Ledger::ignore(const Card& card, int first_field, int last_field, std::string_view names) {
  if (card.pass_over(first_field, last_field)) ignore(Message::verbatim(fmt::format("{} ({})", card.name(), names)));
}

void Ledger::attempt(const std::function<void()>& read) {
  constexpr size_t most_kinds = 200;
  try {
    read();
  } catch (const Unsupported& error) {
    const auto like = std::ranges::find(refused_, error.kind(), [](const Refused& each) { return each.first.kind(); });
    if (like != refused_.end()) {
      like->has_more = like->has_more || like->first.place() != error.place();
    } else if (refused_.size() < most_kinds) {
      refused_.push_back({error});
    }
  } catch (const InputError&) {
    if (refused_.empty()) throw;
    has_gaps_ = true;
  }
}

void Ledger::close(const std::string& file, Notices& warnings) const {
  if (refused_.size() == 1) throw InputError(refused_.front().first);
  std::vector<Message> kinds;
  for (const auto& [first, has_more] : refused_) {
    const Place& place = first.fault().place;
    const std::string at = fmt::format("{}:{}", std::filesystem::path(place.file).filename().string(), place.line);
    kinds.push_back(has_more ? message("{} ({}, and more)", first.kind(), at)
                             : Message::joined({first.kind(), Message::verbatim('(' + at + ')')}, " "));
  }
  if (!kinds.empty())
    throw InputError(refused_.front().first.fault().place,
                     message("these are not supported, and would change the answer: {}", Message::joined(kinds, "; ")),
                     "Model it with the cards in docs/decks.md");
  if (!ignored_.empty())
    warn(warnings, {file},
         message("passed over, as they do not change the answer: {}", Message::joined(ignored_, ", ")));
}

}  // namespace mastori::solver::nastran
