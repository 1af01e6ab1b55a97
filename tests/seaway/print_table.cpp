// Prints the seaway's table for docs/verification.md. With "all", every value.

#include <fmt/format.h>

#include "seaway/references.hpp"

int main(int count, char** /*words*/) {
  using namespace mastori::test;
  References all;
  for (const References& some : {green_function(), hemisphere(), barge(1000), barge(4000), trawler(1000), trawler(4000),
                                 wigley(), closed_forms_of_a_sea(), trawler_in_a_sea(), water_in_vibration()})
    all.insert(all.end(), some.begin(), some.end());

  fmt::print(
      "| Problem | Values | Met | Nearest to its limit | mastori | Reference | Allowed "
      "|\n|---|---|---|---|---|---|---|\n");
  for (auto first = all.begin(); first != all.end();) {
    const auto end = count > 1 ? first + 1 : std::find_if(first, all.end(), [&](const Reference& each) {
      return each.problem != first->problem;
    });
    const Reference& worst = *std::ranges::max_element(
        first, end, {}, [](const Reference& each) { return std::abs(each.found - each.expected) / each.allowed; });
    fmt::print("| {} | {} | {} | {} | {:.6g} | {:.6g} | ± {:.2g} |\n", worst.problem, end - first,
               std::ranges::count_if(first, end, &Reference::holds), worst.quantity, worst.found, worst.expected,
               worst.allowed);
    first = end;
  }
  return std::ranges::all_of(all, &Reference::holds) ? 0 : 1;
}
