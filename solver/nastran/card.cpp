#include "mastori/solver/nastran/card.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "mastori/base/text.hpp"

namespace mastori::solver::nastran {
namespace {

bool is_free(const Line& line) { return line.text.substr(0, 80).find(',') != std::string_view::npos; }

std::string_view first_field(const Line& line) {
  return trim(line.text.substr(0, is_free(line) ? line.text.find(',') : 8));
}

std::string_view columns(std::string_view text, size_t from, size_t count) {
  return from < text.size() ? trim(text.substr(from, count)) : std::string_view();
}

}  // namespace

bool is_among(std::string_view word, std::string_view list) {
  for (size_t at = list.find(word); !word.empty() && at != std::string_view::npos; at = list.find(word, at + 1)) {
    const size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' '))
      return word.find(' ') == std::string_view::npos;
  }
  return false;
}

std::optional<long> parse_integer(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  long value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  return error == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

std::optional<double> parse_real(std::string_view text) {
  if (text.find_first_of(".eEdD") == std::string_view::npos) return std::nullopt;
  if (const auto plain = parse_number(text)) return plain;
  std::string spelt;
  for (const char letter : text) {
    const bool bare_exponent = (letter == '+' || letter == '-') && !spelt.empty() && spelt.back() != 'E';
    if (bare_exponent) spelt += 'E';
    spelt += letter == 'e' || letter == 'd' || letter == 'D' ? 'E' : letter;
  }
  return parse_number(spelt);
}

Card::Card(const Line& first) : name_(upper_case(first_field(first))), file_(first.file) {
  const bool large = name_.ends_with('*');
  if (large) name_ = std::string(trim(name_.substr(0, name_.size() - 1)));
  if (name_.find(' ') != std::string::npos) {
    throw InputError(first.place(), message("\"{}\" is not the name of a card", name_),
                     "Keep the fields in columns of 8, or part them by commas");
  }
  add_fields(first, large);
}

void Card::go_on(const Line& line) {
  const auto bare = [](std::string_view label) {
    return upper_case(trim(label.substr(label.starts_with('+') || label.starts_with('*') ? 1 : 0)));
  };
  const std::string wanted = bare(label_);
  const std::string given = bare(first_field(line));
  if (line.file != file_ || (!wanted.empty() && !given.empty() && wanted != given)) {
    throw InputError(line.place(), message("this line does not continue the {} before it", name_),
                     "Put each continuation straight after its card");
  }
  const bool large = first_field(line).starts_with('*');
  if (!large) fields_.resize((fields_.size() + 7) / 8 * 8, {{}, line.number});
  add_fields(line, large);
}

void Card::add_fields(const Line& line, bool large) {
  const size_t count = large ? 4 : 8;
  if (!is_free(line)) {
    for (size_t i = 0; i < count; ++i)
      fields_.push_back({columns(line.text, 8 + i * 64 / count, 64 / count), line.number});
    label_ = columns(line.text, 72, 8);
    return;
  }
  if (line.text.find('\t') != std::string_view::npos)
    throw InputError(line.place(), "the line has both tabs and commas", "Part its fields by one or the other");
  std::vector<std::string_view> parts = split(line.text, ',');
  parts.resize(std::max(parts.size(), count + 2));
  for (size_t i = 1; i <= count; ++i) fields_.push_back({trim(parts[i]), line.number});
  label_ = trim(parts[count + 1]);
  const bool has_more =
      std::any_of(parts.begin() + count + 2, parts.end(), [](std::string_view part) { return !trim(part).empty(); });
  if (has_more || (!label_.starts_with('+') && (parse_integer(label_) || parse_real(label_)))) {
    throw InputError(line.place(), message("the line has more than {} data fields", count),
                     "Go on with the rest on a next line that starts with a comma");
  }
}

Place Card::place(int field) const { return {*file_, fields_[std::min(field, size()) - 1].line}; }

void Card::refuse(int field, const Message& problem, const Message& remedy) const {
  const Message card = Message::verbatim(blank(1) ? name_ : fmt::format("{} {}", name_, text(1)));
  throw InputError(place(field), Message::joined({card, problem}, ": "), remedy);
}

void Card::refuse_unsupported(int field, const Message& what) const {
  pass_over(1);
  const Message card = Message::verbatim(name_ == "PARAM" ? "PARAM " + word(1) : name_);
  try {
    refuse(field, message("{} is not supported, and would change the answer", what),
           "Model it with the cards in docs/decks.md");
  } catch (const InputError& error) {
    throw Unsupported(error, field == 1 ? card : Message::joined({card, what}, ": "));
  }
}

std::string_view Card::take(int field) const {
  is_used_ = is_used_ || field > 1;
  if (field <= size()) fields_[field - 1].is_read = true;
  return text(field);
}

bool Card::says(int field, std::string_view words) const {
  return is_among(upper_case(text(field)), words) && !take(field).empty();
}

bool Card::pass_over(int first_field, int last_field) const {
  bool is_given = false;
  for (int field = first_field; field <= std::min(last_field, size()); ++field)
    is_given = (!take(field).empty() && parse_real(text(field)) != 0.0 && parse_integer(text(field)) != 0) || is_given;
  return is_given;
}

void Card::require_all_read() const {
  for (int field = 1; field <= size(); ++field) {
    if (!blank(field) && !fields_[field - 1].is_read)
      refuse_unsupported(field, message("\"{}\" in field {}", text(field), ((field - 1) % 8) + 2));
  }
}

bool Card::is_integer(int field) const { return parse_integer(text(field)).has_value(); }

bool Card::is_real(int field) const { return parse_real(text(field)).has_value(); }

long Card::integer(int field, const Message& label, std::optional<long> if_blank) const {
  if (const auto value = take(field).empty() ? if_blank : parse_integer(text(field))) return *value;
  refuse(field, blank(field) ? message("{} is blank", label) : message("{} is \"{}\"", label, text(field)),
         "Give a whole number, and check that it stands in its own field");
}

long Card::id(int field, const Message& label, std::optional<long> if_blank) const {
  const long value = integer(field, label, if_blank);
  if (value <= 0 || value > std::numeric_limits<int>::max())
    refuse(field, message("{} is {}, which is out of range", label, value), "Give a number from 1 to 2147483647");
  return value;
}

double Card::real(int field, const Message& label, std::optional<double> if_blank) const {
  const auto value = take(field).empty() ? if_blank : parse_real(text(field));
  if (value && std::abs(*value) < 1e60) return *value;
  refuse(field, blank(field) ? message("{} is blank", label) : message("{} is \"{}\"", label, text(field)),
         "Give a real number with a decimal point, and check that it stands in its own field");
}

double Card::size_in(int field, const Message& label, std::optional<double> if_blank) const {
  const double value = real(field, label, if_blank);
  if (value < 0) refuse(field, message("{} is negative", label), "Give zero or more");
  return value;
}

Vec3 Card::vector(int first_field, const Message& label) const {
  return {real(first_field, label, 0), real(first_field + 1, label, 0), real(first_field + 2, label, 0)};
}

std::bitset<6> Card::components(int field, const Message& label) const {
  std::bitset<6> components;
  for (const char digit : take(field) == "0" ? std::string_view() : text(field)) {
    if (digit < '1' || digit > '6' || components[digit - '1'])
      refuse(field, message("{} is \"{}\"", label, text(field)), "Give different digits from 1 to 6");
    components.set(digit - '1');
  }
  return components;
}

void Card::require_zero(int first_field, int last_field, const Message& what) const {
  for (int field = first_field; field <= std::min(last_field, size()); ++field) {
    if (pass_over(field, field)) refuse_unsupported(field, what);
  }
}

std::vector<Card> cards_of(std::span<const Line> lines) {
  std::vector<Card> cards;
  for (const Line& line : lines) {
    const std::string_view opening = first_field(line);
    if (!opening.empty() && !opening.starts_with('+') && !opening.starts_with('*')) {
      cards.emplace_back(line);
    } else if (cards.empty()) {
      throw InputError(line.place(), "this line continues no card",
                       "Begin it with the card's name, in the first column");
    } else {
      cards.back().go_on(line);
    }
  }
  return cards;
}

}  // namespace mastori::solver::nastran
