#include "mastori/post/files/staging.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

#include "mastori/base/text.hpp"
#include "mastori/post/files/replacement.hpp"
#include "mastori/post/files/vtk_file.hpp"

namespace mastori::post {

namespace fs = std::filesystem;

namespace {

struct OpenStages {
  std::recursive_mutex lock;  // a thread that holds it may end the program
  std::map<const Staging*, WorkFolder> folders;
};

OpenStages& open_stages() {
  static OpenStages stages;
  return stages;
}

/// The files of an earlier run that not every run writes. They are known by what they hold, since a file of the user's
/// own may have such a name.
std::vector<std::string> earlier_results(const fs::path& folder) {
  constexpr std::array<std::array<std::string_view, 2>, 6> marks{{{"fatigue.vtu", R"(Name="damage")"},
                                                                  {"wave.pvd", "-wave.vtu"},
                                                                  {"wave.pvsm", "deflection x 1"},
                                                                  {"report.html", R"(<p class="stamp">)"},
                                                                  {"envelope.vtu", R"(Name="case )"},
                                                                  {"scantlings.csv", "member,fitted,required,"}}};
  std::vector<std::string> names = files_in_pvd(folder / "results.pvd");
  std::ranges::copy(files_in_pvd(folder / "wave.pvd"), std::back_inserter(names));
  for (const auto& [name, mark] : marks) {
    if (opens_with_mark(folder / name, mark)) names.emplace_back(name);
  }
  std::error_code no_such_folder;
  for (const auto& entry : fs::directory_iterator(folder / "details", no_such_folder)) {
    const fs::path& file = entry.path();
    if (file.extension() != ".inp" || !opens_with_mark(file, "** Written by mastori")) continue;
    for (const char* ending : {".inp", ".vtu"}) names.push_back("details/" + file.stem().string() + ending);
  }
  return names;
}

/// The list of steps comes before them, so that the next run finds those of a killed one. The verdict comes last.
std::vector<std::string> in_order_of_arrival(std::vector<std::string> names) {
  std::ranges::sort(names, {}, [](const std::string& name) {
    return std::tuple(name != "results.pvd", name == "results.json", name == "report.html", name);
  });
  names.erase(std::ranges::unique(names).begin(), names.end());
  return names;
}

/// Not for ever: the lock may be the user's own, held round this very run.
void wait_for_other_runs(const Descriptor& folder) {
  for (int tries = 0; tries < 1000 && folder.try_lock() == Descriptor::Lock::busy; ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
}

}  // namespace

bool opens_with_mark(const fs::path& file, std::string_view mark) {
  if (!fs::is_regular_file(file)) return false;
  std::string head(1U << 16U, ' ');
  std::ifstream(file, std::ios::binary).read(head.data(), std::ssize(head));
  return head.find(mark) != std::string::npos;
}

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
  stage_ = open_stages().folders.try_emplace(this, folder_).first->second.path();
}

Staging::~Staging() {
  const std::scoped_lock held(open_stages().lock);
  open_stages().folders.erase(this);
}

void Staging::abandon_all() {
  open_stages().lock.lock();
  std::error_code ignored;
  for (const auto& [owner, stage] : open_stages().folders) {
    // Other threads may still be writing by the old name.
    const fs::path aside = stage.path().string() + "-stopped";
    fs::rename(stage.path(), aside, ignored);
    fs::remove_all(aside, ignored);
  }
}

fs::path Staging::operator/(const std::string& name) const {
  const std::scoped_lock held(open_stages().lock);
  fs::create_directories((stage_ / name).parent_path());
  return stage_ / name;
}

void Staging::commit() const { commit({}); }

void Staging::commit(const std::vector<std::string>& outdated) const {
  const Descriptor folder(folder_);
  wait_for_other_runs(folder);
  const std::scoped_lock held(open_stages().lock);
  std::vector<std::string> names;
  for (const auto& entry : fs::recursive_directory_iterator(stage_)) {
    if (entry.is_regular_file()) names.push_back(entry.path().lexically_relative(stage_).string());
  }
  // What the user can mend is met before the first rename.
  for (const std::string& name : names) {
    const fs::path file = folder_ / name;
    if (fs::is_directory(file))
      throw InputError({file.string()}, "this is a folder, where a file is to be written",
                       "Move it, or give another place with -o");
    require_folder_path(file.parent_path());
    fs::create_directories(file.parent_path());
  }
  if (names.size() == 1) {  // one rename is whole by itself
    Descriptor(stage_ / names.front()).flush();
    fs::rename(stage_ / names.front(), folder_ / names.front());
    folder.flush();
    return;
  }
  std::vector<std::string> old_names = names;
  old_names.insert(old_names.end(), outdated.begin(), outdated.end());
  if (std::ranges::count(names, "results.pvd") > 0) {
    std::ranges::copy(earlier_results(folder_), std::back_inserter(old_names));
    for (const fs::path& place : {folder_, folder_ / "cases"}) WorkFolder::remove_abandoned(place);
  }
  std::erase_if(old_names, [&](const std::string& name) {
    const fs::file_status file = fs::symlink_status(folder_ / name);
    return !fs::exists(file) || fs::is_directory(file);
  });
  replace_files(folder_, in_order_of_arrival(old_names), stage_, in_order_of_arrival(names));
}

}  // namespace mastori::post
