#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mastori::post {

/// How text for a terminal is dressed.
struct Style {
  bool colour = false;

  std::string bold(std::string_view text) const { return dressed("1", text); }
  std::string verdict(bool good, std::string_view text) const { return dressed(good ? "1;32" : "1;31", text); }
  /// Red if it is a failure.
  std::string flagged(bool good, std::string_view text) const {
    return good ? std::string(text) : verdict(false, text);
  }

 private:
  std::string dressed(std::string_view code, std::string_view text) const;
};

using Row = std::vector<std::string>;

/// Rows in columns. `alignment` has "<" or ">" for each column; its last goes for any further ones.
std::string table(std::string_view alignment, const std::vector<Row>& rows);

/// Broken into lines that fit a terminal.
std::string paragraph(std::string_view text);

/// With a set number of decimals, and never "-0.00".
std::string fixed(double value, int decimals);

}  // namespace mastori::post
