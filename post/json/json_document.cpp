#include "mastori/post/json/json_document.hpp"

#include <stdexcept>

namespace mastori::post {
namespace {

void require_finite(const Json& root) {
  for (std::vector<const Json*> waiting{&root}; !waiting.empty();) {
    const Json& value = *waiting.back();
    waiting.pop_back();
    if (value.is_number_float() && !std::isfinite(value.get<double>()))
      throw std::runtime_error("a result is not a finite number");
    if (!value.is_structured()) continue;
    for (const Json& item : value) waiting.push_back(&item);
  }
}

}  // namespace

std::string document(Json body, const Notices& warnings, int indent) {
  require_finite(body);
  Json whole{{"format", 1}};
  for (const auto& item : body.items()) whole[item.key()] = std::move(item.value());
  whole["warnings"] = in_english(warnings);
  // A file's name need not be UTF-8.
  return whole.dump(indent, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace mastori::post
