// libFuzzer's entry. MASTORI_PARSER is the ending of the kind of file. Any answer but a result or an InputError is a
// find.

#include <cstdint>
#include <cstdlib>
#include <stdexcept>

#include "mastori/base/text.hpp"
#include "mastori/solver/nastran/deck.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/files.hpp"
#include "support/workbook.hpp"

using namespace mastori;

namespace {

void read_a_hull(const std::filesystem::path& file, bool with_a_ship) {
  Notices warnings;
  vessel::OffsetsReading reading;
  if (with_a_ship) reading.ship = {20, 6, 3, 2};
  const vessel::Hull hull(read_offsets(file, reading, {}, warnings), Curve::linear({0}, {3}), 0, 6);
  if (!std::isfinite(hull.section(hull.extent().middle()).line.length()))
    throw std::logic_error("a section is not finite");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  static const test::Scratch folder;
  static const std::string parser = std::getenv("MASTORI_PARSER");
  static const auto offsets = folder.changed_model("barge", "", "");
  std::string bytes(reinterpret_cast<const char*>(data), size);
  // A changed archive fails its checksum, so what is changed is the XML within it.
  if (parser == "xlsx" && !bytes.starts_with("PK"))
    bytes = test::workbook_of(bytes.substr(bytes.find('|') + 1), bytes.substr(0, bytes.find('|')));
  const std::filesystem::path file = folder.write("input." + parser, bytes);
  Notices warnings;
  try {
    if (parser == "toml") {
      vessel::read_vessel(file, warnings);
    } else if (parser == "bdf") {
      solver::nastran::read_deck(file, warnings);
    } else {
      read_a_hull(file, size % 2 == 0);
    }
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
