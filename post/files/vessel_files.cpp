#include "mastori/post/files/vessel_files.hpp"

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

fs::path write_starter_vessel(const fs::path& folder) {
  const std::string name = fs::weakly_canonical(fs::absolute(folder / "x")).parent_path().filename().string();
  const std::string vessel_file = name + ".toml";
  const std::string offsets_file = name + "-offsets.csv";
  for (const std::string& file : {vessel_file, offsets_file}) {
    if (fs::exists(folder / file))
      throw InputError({(folder / file).string()}, "this file is there already", "Give another folder");
  }
  std::string text(resource("starter.toml"));
  for (const auto& [from, to] :
       {std::pair<std::string, std::string>("starter-offsets.csv", offsets_file), {"Starter", name}}) {
    const std::string quoted = vessel::toml_string(from);
    text.replace(text.find(quoted), quoted.size(), vessel::toml_string(to));
  }
  const Staging staging(folder);
  write_text(staging / vessel_file, text);
  write_text(staging / offsets_file, resource("starter-offsets.csv"));
  staging.commit();
  return folder / vessel_file;
}

}  // namespace mastori::post
