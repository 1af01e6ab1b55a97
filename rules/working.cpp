#include "mastori/rules/working.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace mastori::rules {
namespace {

std::string short_number(double value) {
  std::string text = fmt::format("{:.3f}", value);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

bool is_word_letter(char letter) { return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '.'; }

bool ends_a_factor(std::string_view before) {
  return is_word_letter(before.back()) || before.ends_with(')') || before.ends_with("²");
}

bool starts_a_factor(std::string_view after) {
  return is_word_letter(after.front()) || after.starts_with('(') || after.starts_with("√");
}

std::string put_in(std::string_view formula, const std::vector<Term>& terms) {
  std::string numbers;
  for (size_t at = 0; at < formula.size();) {
    const size_t end = std::find_if_not(formula.begin() + at, formula.end(), is_word_letter) - formula.begin();
    if (end == at) {
      const bool multiplies =
          formula[at] == ' ' && ends_a_factor(formula.substr(0, at)) && starts_a_factor(formula.substr(at + 1));
      numbers += multiplies ? std::string_view(" · ") : formula.substr(at, 1);
      ++at;
      continue;
    }
    const std::string_view word = formula.substr(at, end - at);
    const auto term = std::ranges::find(terms, word, &Term::symbol);
    numbers += term == terms.end() ? std::string(word) : short_number(term->value);
    at = end;
  }
  return numbers;
}

}  // namespace

std::string_view name_of(Basis basis) {
  constexpr std::array<std::string_view, 4> names{"turk-loydu", "supplement", "gl", "korea"};
  return names.at(static_cast<size_t>(basis));
}

std::string_view name_of(Mark mark) {
  constexpr std::array<std::string_view, 4> names{"confirmed", "second-hand", "recalled", "our choice"};
  return names.at(static_cast<size_t>(mark));
}

Working work(double value, std::string_view unit, std::string_view formula, const std::vector<Term>& terms,
             Basis basis) {
  const std::string numbers = put_in(formula, terms);
  const std::string result = short_number(value);
  return {value,
          std::string(unit),
          std::string(formula),
          numbers == result ? result : numbers + " = " + result,
          basis,
          basis == Basis::turk_loydu ? sources::turk_loydu : sources::ours};
}

Working larger_of(const Working& first, const Working& second) {
  const Working& governing = second.value > first.value ? second : first;
  return {governing.value,
          first.unit,
          fmt::format("{}; at least {}", first.formula, second.formula),
          fmt::format("{}; at least {}", first.numbers, second.numbers),
          governing.basis,
          governing.source};
}

Working at_least(const Working& published, const Working& supplement) {
  return supplement.value > published.value * (1 + 1e-9) ? larger_of(published, supplement) : published;
}

Working as_supplement(Working working) {
  return working.basis == Basis::supplement ? working : from(sources::ours, std::move(working));
}

Working from(const Source& source, Working working) {
  working.basis = Basis::supplement;
  working.source = source;
  return working;
}

}  // namespace mastori::rules
