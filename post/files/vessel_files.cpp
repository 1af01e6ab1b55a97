#include "mastori/post/files/vessel_files.hpp"

#include <algorithm>
#include <array>

#include "mastori/base/text.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/resource.hpp"
#include "mastori/vessel/rewrite.hpp"

namespace mastori::post {

namespace fs = std::filesystem;

void require_vessel_file_path(const fs::path& file) {
  require_folder_path(file.parent_path());
  if (lower_case(file.extension().string()) != ".toml" || fs::is_directory(file))
    throw InputError({file.string()}, "this is not a name for a vessel file", "End it in .toml");
}

void write_sized_vessel(const fs::path& file, const vessel::Schedule& schedule, const fs::path& destination,
                        const vessel::Parts& parts) {
  const Staging staging(destination.parent_path());
  write_text(staging / destination.filename().string(), with_scantlings(file, schedule, destination, parts));
  staging.commit();
}

fs::path write_starter_vessel(const fs::path& folder, std::string_view kind) {
  constexpr std::array<std::string_view, 4> kinds{"starter", "stern-trawler", "girgir", "scalloper"};
  constexpr std::array<std::string_view, 4> lengths{"", "24", "36", "12"};
  const size_t place = std::ranges::find(kinds, kind) - kinds.begin();
  if (place == kinds.size()) throw InputError({}, message("unknown {} \"{}\"", "kind", kind), suggestion(kind, kinds));
  const std::string model = std::string(kind).append(lengths.at(place));
  const std::string name = fs::weakly_canonical(fs::absolute(folder / "x")).parent_path().filename().string();
  const std::string vessel_file = name + ".toml";
  const std::string offsets_file = name + "-offsets.csv";
  for (const std::string& file : {vessel_file, offsets_file}) {
    if (fs::exists(folder / file))
      throw InputError({(folder / file).string()}, "this file is there already", "Give another folder");
  }
  std::string text(resource(model + ".toml"));
  for (const auto& [key, value] : {std::pair("\noffsets = ", offsets_file), {"\nname = ", name}}) {
    const size_t from = text.find('"', text.find(key));
    text.replace(from, text.find('"', from + 1) + 1 - from, vessel::toml_string(value));
  }
  const Staging staging(folder);
  write_text(staging / vessel_file, text);
  write_text(staging / offsets_file, resource(model + "-offsets.csv"));
  staging.commit();
  return folder / vessel_file;
}

}  // namespace mastori::post
