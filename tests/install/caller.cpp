#include <iostream>

#include <mastori/mastori.hpp>

int main(int count, char** words) {
  if (count != 2) return 2;
  try {
    const mastori::Verdict verdict = mastori::check_vessel(words[1], {.mesh_size = 0.5});
    for (const mastori::MemberVerdict& member : verdict.members)
      std::cout << member.name << ' ' << member.fe_utilisation << '\n';
    return verdict.passed ? 0 : 1;
  } catch (const mastori::InputError& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
