#pragma once

#include <functional>

#include "mastori/solver/nastran/card.hpp"

namespace mastori::solver::nastran {

/// All of a deck that is not used: what cannot change the answer, and what would.
class Ledger {
 public:
  void ignore(const Message& what);
  /// Some fields of a card, by their names in Nastran's manual.
  void ignore(const Card& card, int first_field, int last_field, std::string_view names);

  /// Reads one part of the deck. If that is not supported, the rest is still read, so that one run names it all.
  void attempt(const std::function<void()>& read);
  bool has_refusals() const { return !refused_.empty(); }
  /// Whether some part failed for want of one that was refused.
  bool has_gaps() const { return has_gaps_; }

  /// Throws for all that was refused, or else warns of what was ignored.
  void close(const std::string& file, Notices& warnings) const;

 private:
  struct Refused {
    Unsupported first;
    bool has_more = false;
  };

  std::vector<Message> ignored_;
  std::vector<Refused> refused_;
  bool has_gaps_ = false;
};

}  // namespace mastori::solver::nastran
