#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "mastori/base/curve.hpp"
#include "mastori/base/disjoint_sets.hpp"
#include "mastori/base/error.hpp"
#include "mastori/base/limits.hpp"
#include "mastori/base/memory.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/base/polyline.hpp"
#include "mastori/base/progress.hpp"
#include "mastori/base/text.hpp"
#include "mastori/base/vec3.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori {

namespace compat {

/// Lends notices to one call, and then adds them in English to a caller's warnings, even if the call throws.
class Heard {
 public:
  explicit Heard(Warnings& warnings) : warnings_(warnings) {}
  Heard(const Heard&) = delete;
  Heard& operator=(const Heard&) = delete;
  ~Heard() {  // NOLINT(bugprone-exception-escape): only if memory runs out
    for (const std::string& line : in_english(notices_)) warn(warnings_, {}, line);
  }

  operator Notices&() { return notices_; }

 private:
  Warnings& warnings_;
  Notices notices_;
};

inline Notices as_notices(const Warnings& warnings) {
  Notices notices;
  for (const std::string& line : warnings) notices.push_back({{}, Message::verbatim(line)});
  return notices;
}

}  // namespace compat

inline std::string suggest(std::string_view word, std::span<const std::string_view> known) {
  return suggestion(word, known).english();
}

}  // namespace mastori
