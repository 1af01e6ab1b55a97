#include "mastori/post/staging.hpp"

#include <algorithm>
#include <cstdlib>
#include <mutex>
#include <set>
#include <vector>

#include "mastori/base/text.hpp"
#include "mastori/post/vtk_file.hpp"

namespace mastori::post {

namespace fs = std::filesystem;

namespace {

struct OpenStages {
  std::mutex lock;
  std::set<fs::path> folders;
};

OpenStages& open_stages() {
  static OpenStages stages;
  return stages;
}

}  // namespace

std::vector<std::string> files_in_pvd(const std::filesystem::path& file) {
  std::string text;
  try {
    text = read_text(file);
  } catch (const InputError&) {
    return {};
  }
  std::vector<std::string> files;
  for (const std::string_view quoted : split(text, '"')) {
    // Only such names as mastori gives its steps, since these files may be removed.
    const bool is_a_step = quoted.starts_with("cases/") && quoted.ends_with(".vtu") && std::isdigit(quoted[6]) != 0 &&
                           quoted.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-", 6) == quoted.size() - 4;
    if (is_a_step) files.emplace_back(quoted);
  }
  return files;
}

void require_folder_path(const fs::path& folder) {
  for (fs::path part = folder; part.has_relative_path(); part = part.parent_path()) {
    if (fs::exists(part) && !fs::is_directory(part))
      throw InputError({part.string()}, "this is a file, where a folder is needed", "Give another place with -o");
  }
}

Staging::Staging(const fs::path& folder) : folder_(folder.empty() ? "." : folder) {
  require_folder_path(folder_);
  fs::create_directories(folder_);
  const std::scoped_lock held(open_stages().lock);
  std::string pattern = (folder_ / ".writing-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr)
    throw std::system_error(errno, std::generic_category(), "cannot write in " + folder_.string());
  stage_ = pattern;
  open_stages().folders.insert(stage_);
}

Staging::~Staging() {
  std::error_code ignored;
  const std::scoped_lock held(open_stages().lock);
  fs::remove_all(stage_, ignored);
  open_stages().folders.erase(stage_);
}

void Staging::abandon_all() {
  open_stages().lock.lock();
  std::error_code ignored;
  for (const fs::path& stage : open_stages().folders) {
    // Other threads may still be writing by the old name.
    const fs::path aside = stage.string() + "-stopped";
    fs::rename(stage, aside, ignored);
    fs::remove_all(aside, ignored);
  }
}

fs::path Staging::operator/(const std::string& name) const {
  const std::scoped_lock held(open_stages().lock);
  fs::create_directories((stage_ / name).parent_path());
  return stage_ / name;
}

void Staging::commit() const {
  const std::scoped_lock held(open_stages().lock);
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
