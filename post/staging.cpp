#include "mastori/post/staging.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/post/vtk_file.hpp"

namespace mastori::post {

namespace fs = std::filesystem;

void require_folder_path(const fs::path& folder) {
  for (fs::path part = folder; part.has_relative_path(); part = part.parent_path()) {
    if (fs::exists(part) && !fs::is_directory(part))
      throw InputError({part.string()}, "this is a file, where a folder is needed", "Give another place with -o");
  }
}

Staging::Staging(const fs::path& folder) : folder_(folder.empty() ? "." : folder) {
  require_folder_path(folder_);
  fs::create_directories(folder_);
  std::string pattern = (folder_ / ".writing-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr)
    throw std::system_error(errno, std::generic_category(), "cannot write in " + folder_.string());
  stage_ = pattern;
}

Staging::~Staging() {
  std::error_code ignored;
  fs::remove_all(stage_, ignored);
}

fs::path Staging::operator/(const std::string& name) const {
  fs::create_directories((stage_ / name).parent_path());
  return stage_ / name;
}

void Staging::commit() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::recursive_directory_iterator(stage_)) {
    if (entry.is_regular_file()) names.push_back(entry.path().lexically_relative(stage_).string());
  }
  // Whatever could stop a rename is met before the first one.
  for (const std::string& name : names) {
    const fs::path file = folder_ / name;
    if (fs::is_directory(file))
      throw InputError({file.string()}, "this is a folder, where a file is to be written",
                       "Move it, or give another place with -o");
    require_folder_path(file.parent_path());
    fs::create_directories(file.parent_path());
  }
  const bool has_steps = std::ranges::count(names, "results.pvd") > 0;
  const std::vector<std::string> old_steps =
      has_steps ? files_in_pvd(folder_ / "results.pvd") : std::vector<std::string>();
  for (const std::string& name : names) fs::rename(stage_ / name, folder_ / name);
  for (const std::string& step : old_steps) {
    if (std::ranges::count(names, step) == 0) fs::remove(folder_ / step);
  }
}

}  // namespace mastori::post
