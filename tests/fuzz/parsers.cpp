// libFuzzer's entry. MASTORI_PARSER names the kind of file. Any answer but a result or an InputError is a find.

#include <cstdint>
#include <cstdlib>
#include <functional>
#include <map>
#include <stdexcept>

#include "mastori/analysis/draught_survey.hpp"
#include "mastori/analysis/sections/cross_frame.hpp"
#include "mastori/base/text.hpp"
#include "mastori/post/json/seaway_json.hpp"
#include "mastori/solver/nastran/deck.hpp"
#include "mastori/vessel/rewrite.hpp"
#include "mastori/vessel/scatter_table.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/files.hpp"
#include "support/workbook.hpp"

using namespace mastori;

namespace {

using Path = std::filesystem::path;

void read_a_hull(const Path& file, bool with_a_ship) {
  Notices warnings;
  vessel::OffsetsReading reading;
  if (with_a_ship) reading.ship = {20, 6, 3, 2};
  const vessel::Hull hull(read_offsets(file, reading, {}, warnings), Curve::linear({0}, {3}), 0, 6);
  if (!std::isfinite(hull.section(hull.extent().middle()).line.length()))
    throw std::logic_error("a section is not finite");
}

/// With its sizes written back, since that reads the text again.
void read_a_vessel(const Path& file, Notices& warnings) {
  const vessel::Vessel vessel = vessel::read_vessel(file, warnings);
  vessel::with_scantlings(file, vessel.schedule, file.parent_path() / "sized" / "a.toml", vessel.parts);
}

/// Any other name is the ending of a hull's file.
const std::map<std::string, std::function<void(const Path&, Notices&)>> readers{
    {"toml", read_a_vessel},
    {"bdf", solver::nastran::read_deck},
    {"survey", analysis::draught_survey},
    {"frame", [](const Path& file, Notices&) { analysis::read_frame(file); }},
    {"scatter", [](const Path& file, Notices& warnings) { vessel::read_scatter_table(file, {}, warnings); }},
    {"hydrostatics",
     [](const Path& file, Notices& warnings) { analysis::read_hydrostatic_table(file, 279, {}, warnings)(9, {}); }},
    {"json", [](const Path& file, Notices& warnings) { post::fatigue_places(file, {}, 6, warnings); }}};

bool copy_tables_to(const test::Scratch& folder) {
  for (const auto& entry : std::filesystem::directory_iterator(test::model(""))) {
    const Path& file = entry.path();
    if (file.extension() == ".csv") folder.write(file.filename().string(), read_text(file));
  }
  return true;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  static const test::Scratch folder;
  static const std::string parser = std::getenv("MASTORI_PARSER");
  [[maybe_unused]] static const bool has_tables = copy_tables_to(folder);
  std::string bytes(reinterpret_cast<const char*>(data), size);
  // A changed archive fails its checksum, so what is changed is the XML within it.
  if (parser == "xlsx" && !bytes.starts_with("PK"))
    bytes = test::workbook_of(bytes.substr(bytes.find('|') + 1), bytes.substr(0, bytes.find('|')));
  const Path file = folder.write("input." + parser, bytes);
  Notices warnings;
  try {
    readers.contains(parser) ? readers.at(parser)(file, warnings) : read_a_hull(file, size % 2 == 0);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
