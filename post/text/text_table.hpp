#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "mastori/base/error.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post {

using Row = std::vector<std::string>;

/// How text is worded and dressed.
struct Style {
  bool colour = false;
  Language language = Language::english;

  /// A sentence of the catalogue, with its values put in. A Message among them is worded too.
  template <class... Values>
  std::string say(std::string_view english, const Values&... values) const {
    return fmt::vformat(translation(english, language), fmt::make_format_args(field(values)...));
  }
  std::string worded(const Message& text) const;
  /// With its place before it.
  std::string worded(const Notice& notice) const { return prefix(notice.place) + worded(notice.message); }
  Row words(std::initializer_list<std::string_view> english) const;
  /// One of a list of names, such as those of the members.
  std::string term(std::string_view list, std::string_view name) const;
#ifndef MASTORI_OWN_CODE
  /// For finished English. It is defined in library/compat.
  std::string message(std::string_view english) const;
#endif
  std::string passed_or_failed(bool good) const { return verdict(good, good ? say("PASSED.") : say("FAILED.")); }

  std::string bold(std::string_view text) const { return dressed("1", text); }
  std::string verdict(bool good, std::string_view text) const { return dressed(good ? "1;32" : "1;31", text); }
  /// Red if it is a failure.
  std::string flagged(bool good, std::string_view text) const {
    return good ? std::string(text) : verdict(false, text);
  }

 private:
  template <class Value>
  static const Value& field(const Value& value) {
    return value;  // NOLINT(bugprone-return-const-ref-from-parameter): it lives as long as the call of say
  }
  std::string field(const Message& value) const { return post::worded(value, language); }
  std::string dressed(std::string_view code, std::string_view text) const;
};

/// Rows in columns. `alignment` has "<" or ">" for each column; its last goes for any further ones.
std::string table(std::string_view alignment, const std::vector<Row>& rows);

struct Table {
  std::string_view alignment;
  std::vector<Row> rows;  ///< the headings first
};
inline std::string table(const Table& cells) { return table(cells.alignment, cells.rows); }

/// Broken into lines that fit a terminal.
std::string paragraph(std::string_view text);
std::string paragraphs(const std::vector<std::string>& sentences);

/// With a set number of decimals, and never "-0.00".
std::string fixed(double value, int decimals);

}  // namespace mastori::post
