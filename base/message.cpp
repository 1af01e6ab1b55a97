#include "mastori/base/message.hpp"

#include <fmt/args.h>
#include <fmt/format.h>

namespace mastori {

Message::Message(Key key, std::vector<Value> values) : key_(std::move(key)), values_(std::move(values)) {}

Message Message::verbatim(std::string text) { return {{"{}"}, {std::move(text)}}; }

Message Message::term(std::string_view list, std::string_view name) {
  return {{.english = std::string(name), .context = std::string(list)}, {}};
}

Message Message::joined(const std::vector<Message>& parts, std::string_view separator) {
  Message whole;
  for (const Message& part : parts) {
    if (!whole.empty()) whole.values_.emplace_back(std::string(separator));
    whole.key_.english += whole.empty() ? "{}" : "{}{}";
    whole.values_.emplace_back(part);
  }
  return whole;
}

// NOLINTNEXTLINE(misc-no-recursion): a message may hold others
std::string Message::worded(Catalogue catalogue) const {
  if (empty()) return "";
  std::string_view format = catalogue(key_);
  if (format.empty()) format = key_.count == 1 || key_.plural.empty() ? key_.english : key_.plural;
  if (values_.empty()) return std::string(format);
  fmt::dynamic_format_arg_store<fmt::format_context> fields;
  for (const Value& value : values_) {
    if (const auto* whole = std::get_if<long long>(&value)) fields.push_back(*whole);
    if (const auto* real = std::get_if<double>(&value)) fields.push_back(*real);
    if (const auto* text = std::get_if<std::string>(&value)) fields.push_back(*text);
    if (const auto* inner = std::get_if<Message>(&value)) fields.push_back(inner->worded(catalogue));
  }
  return fmt::vformat(format, fields);
}

std::string Message::english() const {
  return worded([](const Key& /*key*/) { return std::string_view(); });
}

}  // namespace mastori
