// Writes the random vessel of a seed into a folder, for scripts/sweep.

#include <iostream>
#include <string>

#include "support/random_vessel.hpp"

int main(int count, char** words) try {
  if (count != 3 && count != 4) {
    std::cerr << "usage: write_vessel SEED FOLDER [parts]\n";
    return 2;
  }
  const mastori::test::Scratch scratch;
  std::filesystem::copy(mastori::test::random_vessel(scratch, std::stoul(words[1]), count == 4).parent_path(),
                        words[2]);
} catch (const std::exception& error) {
  std::cerr << "error: " << error.what() << '\n';
  return 1;
}
