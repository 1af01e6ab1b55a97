#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace mastori {

/// Something to tell the user, in no language yet: a key, which is its English, and the values for the key's fields.
/// A key without values is no format, so its braces stand as they are.
class Message {
 public:
  /// A string is the user's text, or a name that is the same in every language. It is never translated.
  using Value = std::variant<long long, double, std::string, Message>;

  struct Key {
    std::string english;
    std::string context;      ///< tells apart two meanings of the same English
    std::string plural;       ///< the English for any count but 1, if that differs
    unsigned long count = 1;  ///< chooses the form
  };

  Message() = default;
  template <size_t size>
  Message(const char (&english)[size]) : key_{english, "", ""} {}  // NOLINT(modernize-avoid-c-arrays): a literal
  Message(Key key, std::vector<Value> values);
#ifndef MASTORI_OWN_CODE
  /// A calling program's text, which has no translation. Our own code lacks this, so it cannot lose one by mistake.
  template <class Text>
    requires(std::is_convertible_v<const Text&, std::string_view> && !std::is_array_v<Text>)
  Message(const Text& text) : Message(verbatim(std::string(text))) {}
#endif

  /// Text that stays as it is in every language.
  static Message verbatim(std::string text);
  /// One of a list of names, such as "deck" of the list "member".
  static Message term(std::string_view list, std::string_view name);
  static Message joined(const std::vector<Message>& parts, std::string_view separator);

  const Key& key() const { return key_; }
  const std::vector<Value>& values() const;
  bool empty() const { return key_.english.empty(); }

  /// Gives the format for a key in some language, or nothing to leave it in English.
  using Catalogue = std::string_view (*)(const Key&);
  std::string worded(Catalogue catalogue) const;
  std::string english() const;

  /// Whether they read the same.
  bool operator==(const Message& other) const { return english() == other.english(); }

 private:
  Key key_;
  std::shared_ptr<const std::vector<Value>> values_;  // so that a copy need not copy the messages within
};

namespace impl {

void the_fields_do_not_suit_the_values();  // not constexpr, so a call stops the compiler, which names it

/// A literal with a field for each value, in fmt's syntax.
template <class... Values>
struct MessageFormat {
  consteval MessageFormat(const char* literal) : text(literal) {
    constexpr std::array<bool, sizeof...(Values)> is_real{std::is_floating_point_v<Values>...};
    size_t next = 0;
    size_t fields = 0;
    for (size_t at = text.find('{'); !is_real.empty() && at != std::string_view::npos; at = text.find('{', at + 2)) {
      const char first = text.at(at + 1);
      const char last = text.at(text.find('}', at) - 1);
      if (first == '{') continue;
      const size_t index = first >= '0' && first <= '9' ? static_cast<size_t>(first - '0') : next++;
      if (index >= fields) fields = index + 1;
      if (last >= 'e' && last <= 'g' && !is_real.at(index)) the_fields_do_not_suit_the_values();
    }
    if (fields != is_real.size()) the_fields_do_not_suit_the_values();
  }

  std::string_view text;
};

template <class T>
Message::Value message_value(const T& value) {
  static_assert(!std::is_same_v<T, bool> && !std::is_same_v<T, char>, "a value is a number, a string or a Message");
  if constexpr (std::is_integral_v<T>) {
    return static_cast<long long>(value);
  } else if constexpr (std::is_floating_point_v<T>) {
    return static_cast<double>(value);
  } else if constexpr (std::is_same_v<T, Message>) {
    return value;
  } else {
    return std::string(value);
  }
}

}  // namespace impl

template <class... Values>
Message message(std::type_identity_t<impl::MessageFormat<Values...>> english, const Values&... values) {
  return {{std::string(english.text), "", ""}, {impl::message_value(values)...}};
}

/// `count` only chooses the form. To show it, give it again among the values.
template <class... Values>
Message plural_message(std::type_identity_t<impl::MessageFormat<Values...>> one,
                       std::type_identity_t<impl::MessageFormat<Values...>> many, unsigned long count,
                       const Values&... values) {
  return {{std::string(one.text), "", std::string(many.text), count}, {impl::message_value(values)...}};
}

}  // namespace mastori
