// Prints the results of all problems as Markdown. scripts/verification puts them into docs/verification.md.

#include <fmt/format.h>

#include "verification/problems.hpp"

namespace {

using mastori::verification::Result;

std::string error_of(const Result& result) {
  const double error = result.reference == 0 ? result.ours : result.measure() - 1;
  if (std::abs(error) < 1e-9) return "< 1e-9";  // round-off, which differs from machine to machine
  return std::abs(error) < 1e-4 ? fmt::format("{:.0e}", error) : fmt::format("{:+.2f} %", 100 * error);
}

std::string range_of(const Result& result) {
  if (std::isinf(result.least)) return "recorded only";
  if (std::isinf(result.most)) return fmt::format("over {:.3g} of it", result.least);
  const double tolerance = (result.most - result.least) / 2;
  if (tolerance < 1e-4) return fmt::format("{:.0e}", tolerance);
  if (std::abs(result.most + result.least - 2) < 1e-9) return fmt::format("{:.3g} %", 100 * tolerance);
  return fmt::format("{:.3g} to {:.3g} of it", result.least, result.most);
}

}  // namespace

int main() {
  bool all_accepted = true;
  for (const auto& problem : mastori::verification::problems()) {
    fmt::print(
        "\n### {}\n\nReference: {}.\n\n| Quantity | Reference | mastori | Error | Accepted |\n|---|--:|--:|--:|---|\n",
        problem.name, problem.source);
    for (const Result& result : problem.solve()) {
      const bool is_round_off = result.reference == 0 && std::abs(result.ours) < 1e-9;
      fmt::print("| {} | {:.6g} | {:.6g} | {} | {}{} |\n", result.quantity, result.reference,
                 is_round_off ? 0 : result.ours, error_of(result), range_of(result),
                 result.accepted() ? "" : ": **missed**");
      all_accepted &= result.accepted();
    }
  }
  return all_accepted ? 0 : 1;
}
