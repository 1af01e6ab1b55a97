#include <iostream>

#include <mastori/analysis/check.hpp>

int main(int /*count*/, char** words) {
  try {
    mastori::Warnings warnings;
    mastori::Progress progress;
    const auto vessel = mastori::vessel::read_vessel(words[1], warnings);
    const auto check = mastori::analysis::check(vessel, {.size = 0.5}, progress, warnings);
    for (const auto& [member, comparison] : check.members)
      std::cout << name_of(member) << ' ' << comparison.fe_utilisation() << '\n';
    return check.passed() ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
