#pragma once

#include <map>
#include <optional>
#include <span>

#include "mastori/solver/nastran/card.hpp"
#include "mastori/solver/nastran/deck.hpp"

namespace mastori::solver::nastran {

/// What was read and passed over, because it cannot change the answer.
class Ignored {
 public:
  void add(const Message& what);
  void report(const std::string& file, Notices& warnings) const;

 private:
  std::vector<Message> names_;
};

/// "LOAD = 3", and where it stands.
struct Selection {
  long set = 0;
  Place place;
};

struct Request {
  long id = 1;
  std::string label;
  Place place;
  std::map<std::string, Selection> selections;  ///< by LOAD, SPC, METHOD or STATSUB

  std::optional<Selection> selected(const std::string& command) const {
    return selections.contains(command) ? std::optional(selections.at(command)) : std::nullopt;
  }
};

/// The executive and the case control.
struct Control {
  Analysis analysis = Analysis::statics;
  std::string title;
  std::vector<Request> subcases;
  std::vector<Card> parameters;
  std::optional<bool> autospc;
  std::span<const Line> bulk;  ///< between BEGIN BULK and ENDDATA
};

Control read_control(const std::string& file, std::span<const Line> lines, Ignored& ignored, Notices& warnings);

/// Whether a list of words that are parted by spaces has this one.
bool is_among(std::string_view word, std::string_view list);

}  // namespace mastori::solver::nastran
