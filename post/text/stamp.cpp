#include "mastori/post/text/stamp.hpp"

#include <cstdlib>

#include <fmt/chrono.h>

#include "mastori/base/text.hpp"

namespace mastori::post {

std::string today() {
  const char* epoch = std::getenv("SOURCE_DATE_EPOCH");
  const std::optional<double> seconds = parse_number(epoch != nullptr ? epoch : "");
  const bool is_set = seconds && *seconds >= 0 && *seconds < 1e11;
  return fmt::format("{:%Y-%m-%d}",
                     is_set ? fmt::gmtime(static_cast<std::time_t>(*seconds)) : fmt::localtime(std::time(nullptr)));
}

}  // namespace mastori::post
