#pragma once

#include <ostream>
#include <string>

namespace mastori::cli {

/// One line of a terminal, on which the stages of a job appear as they begin.
class ProgressLine {
 public:
  /// With no terminal it shows nothing.
  explicit ProgressLine(std::ostream* terminal) : terminal_(terminal) {}

  void show(const std::string& stage) {
    if (terminal_ != nullptr) *terminal_ << erase << finished_ << stage << " …" << std::flush;
    finished_ += stage + separator;
    // A line that wrapped could not be erased.
    while (finished_.size() > 64) finished_.erase(0, finished_.find(separator) + std::string_view(separator).size());
  }

  void clear() const {
    if (terminal_ != nullptr && !finished_.empty()) *terminal_ << erase << std::flush;
  }

 private:
  static constexpr const char* erase = "\r\x1b[K";

  static constexpr const char* separator = " · ";
  std::ostream* terminal_;
  std::string finished_;
};

}  // namespace mastori::cli
