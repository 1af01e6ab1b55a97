#include "mastori/base/message.hpp"

#include <fmt/args.h>
#include <fmt/format.h>

namespace mastori {

Message::Message(Key key, std::vector<Value> values)
    : key_(std::move(key)), values_(std::make_shared<const std::vector<Value>>(std::move(values))) {}

const std::vector<Message::Value>& Message::values() const {
  static const std::vector<Value> none;
  return values_ ? *values_ : none;
}

Message Message::verbatim(std::string text) { return {{"{}"}, {std::move(text)}}; }

Message Message::term(std::string_view list, std::string_view name) {
  return {{.english = std::string(name), .context = std::string(list)}, {}};
}

Message Message::joined(const std::vector<Message>& parts, std::string_view separator) {
  std::string fields;
  std::vector<Value> values;
  for (const Message& part : parts) {
    if (!fields.empty()) values.emplace_back(std::string(separator));
    fields += fields.empty() ? "{}" : "{}{}";
    values.emplace_back(part);
  }
  return {{fields}, std::move(values)};
}

// NOLINTNEXTLINE(misc-no-recursion): a message may hold others
std::string Message::worded(Catalogue catalogue) const {
  if (empty()) return "";
  std::string_view format = catalogue(key_);
  if (format.empty()) format = key_.count == 1 || key_.plural.empty() ? key_.english : key_.plural;
  if (values().empty()) return std::string(format);
  fmt::dynamic_format_arg_store<fmt::format_context> fields;
  for (const Value& value : values()) {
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
