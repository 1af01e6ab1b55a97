#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The rule formulas, as pure functions that return their working.
namespace mastori::rules {

/// A supplement comes from a sister rule, or is our own choice where the vessel's own rule set is silent.
enum class Basis : unsigned char { turk_loydu, supplement, gl, korea };

std::string_view name_of(Basis basis);

/// How well a formula is founded: seen in its rule's text, quoted by others, recalled and not seen, or our own.
enum class Mark : unsigned char { confirmed, second_hand, recalled, choice };

std::string_view name_of(Mark mark);

struct Source {
  std::string_view rule;
  Mark mark{};
};

namespace sources {
constexpr Source turk_loydu{"Türk Loydu", Mark::second_hand};
constexpr Source gl{"GL", Mark::second_hand}, gl_recalled{"GL", Mark::recalled};
constexpr Source korean_register{"KR", Mark::confirmed}, korean_fishing{"KF", Mark::confirmed};
constexpr Source iacs{"IACS", Mark::confirmed}, abs_recalled{"ABS", Mark::recalled};
constexpr Source ours{"mastori", Mark::choice};
}  // namespace sources

struct Working {
  double value = 0;
  std::string unit;
  std::string formula;  ///< "2.0 a √(pB k) + tk"
  std::string numbers;  ///< "2.0 · 0.5 · √(23.675 · 0.72) + 1.5 = 5.629"
  Basis basis = Basis::turk_loydu;
  Source source = sources::turk_loydu;
};

struct Term {
  std::string_view symbol;
  double value = 0;
};

/// The numbers are put in for the formula's symbols. Factors are parted by spaces, as the rule book writes them.
Working work(double value, std::string_view unit, std::string_view formula, const std::vector<Term>& terms,
             Basis basis = Basis::turk_loydu);

/// The larger of two, showing both. It is a supplement if a supplement governs.
Working larger_of(const Working& first, const Working& second);

/// The published formula alone, unless the supplement asks for more.
Working at_least(const Working& published, const Working& supplement);

/// One of Türk Loydu's formulas becomes our own choice, when it is put to a use or a load that the rule does not give.
Working as_supplement(Working working);
Working from(const Source& source, Working working);

}  // namespace mastori::rules
