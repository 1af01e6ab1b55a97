#pragma once

#include <deque>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "mastori/base/text.hpp"

/// Nastran's bulk-data decks.
namespace mastori::solver::nastran {

/// Without its comment. It is never blank.
struct Line {
  std::string_view text;
  const std::string* file = nullptr;
  int number = 0;

  Place place() const { return {*file, number}; }
};

/// A deck's lines, with each INCLUDE replaced by its file. A name is relative to the file that gives it, or else to the
/// main deck.
class Source {
 public:
  explicit Source(const std::filesystem::path& file);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  const std::vector<Line>& lines() const { return lines_; }

 private:
  void read(const std::filesystem::path& file, const Place& named_at);
  std::string_view without_tabs(const Line& line);

  std::deque<std::string> kept_;  // what the lines point into
  std::vector<Line> lines_;
  std::vector<std::filesystem::path> open_;
  size_t files_read_ = 0, bytes_read_ = 0;
  bool ended_ = false;
};

using mastori::upper_case;

}  // namespace mastori::solver::nastran
