#pragma once

#include <map>
#include <optional>
#include <span>

#include "mastori/solver/nastran/deck.hpp"
#include "mastori/solver/nastran/ledger.hpp"

namespace mastori::solver::nastran {

/// "LOAD = 3", and where it stands.
struct Selection {
  long set = 0;
  Place place;
};

struct Request {
  long id = 1;
  std::string label;
  Place place;
  std::map<std::string, Selection> selections;  ///< by LOAD, SPC, METHOD, STATSUB or PRELOAD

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
  std::span<const Line> bulk;    ///< between BEGIN BULK and ENDDATA
  std::deque<std::string> kept;  ///< what the parameters point into
};

Control read_control(const std::string& file, std::span<const Line> lines, Ledger& ledger, Notices& warnings);

}  // namespace mastori::solver::nastran
