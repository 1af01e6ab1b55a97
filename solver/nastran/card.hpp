#pragma once

#include <bitset>
#include <limits>
#include <optional>
#include <span>

#include "mastori/base/vec3.hpp"
#include "mastori/solver/nastran/source.hpp"

namespace mastori::solver::nastran {

/// What mastori does not have, and would change the answer.
class Unsupported : public InputError {
 public:
  Unsupported(const InputError& error, const Message& kind)
      : InputError(error), kind_(std::make_shared<const Message>(kind)) {}

  /// A few words that all of its like share.
  const Message& kind() const { return *kind_; }

 private:
  std::shared_ptr<const Message> kind_;
};

/// One entry of the bulk data. Its data fields count from 1, eight to a small-field line. It remembers which of them
/// have been read, so that none can be dropped unseen.
class Card {
 public:
  explicit Card(const Line& first);
  void go_on(const Line& line);

  const std::string& name() const { return name_; }
  int size() const { return static_cast<int>(fields_.size()); }
  Place place(int field = 1) const;
  [[noreturn]] void refuse(int field, const Message& problem, const Message& remedy) const;
  /// Throws Unsupported.
  [[noreturn]] void refuse_unsupported(int field, const Message& what) const;

  bool blank(int field) const { return text(field).empty(); }
  bool is_integer(int field) const;
  bool is_real(int field) const;
  /// In capitals.
  std::string word(int field) const { return upper_case(take(field)); }
  /// Whether the field is one of these words, which are parted by spaces. Only then does it count as read.
  bool says(int field, std::string_view words) const;

  // A label is the field's name in Nastran's manual, or words for it.
  long integer(int field, const Message& label, std::optional<long> if_blank = {}) const;
  /// An identifying number, above zero.
  long id(int field, const Message& label, std::optional<long> if_blank = {}) const;
  double real(int field, const Message& label, std::optional<double> if_blank = {}) const;
  /// A real that may not be negative.
  double size_in(int field, const Message& label, std::optional<double> if_blank = {}) const;
  /// Three reals, of which blank ones are zero.
  Vec3 vector(int first_field, const Message& label) const;
  /// Digits from 1 to 6. Blank or 0 is none.
  std::bitset<6> components(int field, const Message& label) const;
  /// Refuses anything but blanks and zeros.
  void require_zero(int first_field, int last_field, const Message& what) const;

  /// Counts fields as read, since they change nothing. Returns whether any of them is given, and is not zero.
  bool pass_over(int first_field, int last_field = std::numeric_limits<int>::max()) const;
  /// Whether anything has asked for more than its number.
  bool is_used() const { return is_used_; }
  /// Refuses a field that is given and was never read.
  void require_all_read() const;

 private:
  struct Field {
    std::string_view text;
    int line = 0;
    mutable bool is_read = false;
  };

  std::string_view text(int field) const { return field <= size() ? fields_[field - 1].text : std::string_view(); }
  std::string_view take(int field) const;
  void add_fields(const Line& line, bool large);

  std::string name_;
  const std::string* file_;
  std::vector<Field> fields_;
  std::string_view label_;  // field 10 of the last line
  mutable bool is_used_ = false;
};

/// The cards of the lines after BEGIN BULK.
std::vector<Card> cards_of(std::span<const Line> lines);

/// Whether a list of words that are parted by spaces has this one.
bool is_among(std::string_view word, std::string_view list);

/// "1.5+3", ".7E1" or "7.0D0". Nothing for an integer.
std::optional<double> parse_real(std::string_view text);
std::optional<long> parse_integer(std::string_view text);

}  // namespace mastori::solver::nastran
