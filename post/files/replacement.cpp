#include "mastori/post/files/replacement.hpp"

#include <cstdlib>
#include <map>
#include <ranges>
#include <set>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "mastori/base/file_error.hpp"

namespace mastori::post {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view work_pattern = ".writing-XXXXXX";

fs::path new_folder_in(const fs::path& parent) {
  std::string pattern = (parent / work_pattern).string();
  if (mkdtemp(pattern.data()) == nullptr) throw FileError(errno, message("cannot write in {}", parent.string()));
  return pattern;
}

/// Renames that can be taken back.
class Moves {
 public:
  void make(const fs::path& from, const fs::path& to, const fs::path& result) {
    std::error_code error;
    fs::rename(from, to, error);
    if (error) throw FileError(error, message("cannot write {}", result.string()));
    made_.emplace_back(from, to);
    unflushed_.insert(result.parent_path());
  }

  /// Without it, the disk may keep a later rename and lose an earlier one.
  void flush() {
    for (const fs::path& folder : unflushed_) Descriptor(folder).flush();
    unflushed_.clear();
  }

  /// It stops at a failure, since to go on would put an old file beside a new one.
  void take_back() const {
    std::error_code error;
    for (auto move = made_.rbegin(); move != made_.rend() && !error; ++move)
      fs::rename(move->second, move->first, error);
  }

 private:
  std::vector<std::pair<fs::path, fs::path>> made_;
  std::set<fs::path> unflushed_;
};

}  // namespace

Descriptor::Descriptor(const fs::path& path) : path_(path), number_(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

Descriptor::Lock Descriptor::try_lock() const {
  if (flock(number_, LOCK_EX | LOCK_NB) == 0) return Lock::taken;
  return errno == EWOULDBLOCK ? Lock::busy : Lock::unsupported;
}

void Descriptor::flush() const {
  // Some file systems cannot flush a folder, and say so with EINVAL.
  if (number_ >= 0 && fsync(number_) != 0 && errno != EINVAL && errno != ENOTSUP)
    throw FileError(errno, message("cannot write {}", path_.string()));
}

void Descriptor::start_flush() const {
  if (number_ >= 0) sync_file_range(number_, 0, 0, SYNC_FILE_RANGE_WRITE);  // the flush reports any fault
}

WorkFolder::WorkFolder(const fs::path& parent) : path_(new_folder_in(parent)), in_use_(path_) { in_use_.try_lock(); }

WorkFolder::~WorkFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

void WorkFolder::remove_abandoned(const fs::path& parent) {
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(parent, ignored)) {
    const std::string name = entry.path().filename().string();
    if (name.size() != work_pattern.size() || !name.starts_with(work_pattern.substr(0, work_pattern.find('X'))))
      continue;
    // An empty one may be so new that its run has not yet locked it.
    if (entry.is_directory(ignored) && !fs::is_empty(entry, ignored) &&
        Descriptor(entry).try_lock() == Descriptor::Lock::taken)
      fs::remove_all(entry, ignored);
  }
}

void replace_files(const fs::path& folder, const std::vector<std::string>& old_names, const fs::path& source,
                   const std::vector<std::string>& new_names) {
  // A folder within the folder may be on another disk, which no rename reaches. So each file waits beside its place.
  std::map<fs::path, WorkFolder> sidings;
  const auto beside = [&](const std::string& name, const char* age) {
    const fs::path file = folder / name;
    const fs::path place = sidings.try_emplace(file.parent_path(), file.parent_path()).first->second.path() / age;
    fs::create_directory(place);
    return place / file.filename();
  };
  for (const std::string& name : new_names) {
    const fs::path waiting = beside(name, "new");
    std::error_code error;
    fs::rename(source / name, waiting, error);
    if (error == std::errc::cross_device_link) fs::copy_file(source / name, waiting, error);
    if (error) throw FileError(error, message("cannot write {}", (folder / name).string()));
    Descriptor(waiting).flush();
  }
  Moves moves;
  try {
    for (const std::string& name : std::views::reverse(old_names)) {
      moves.make(folder / name, beside(name, "old"), folder / name);
      if (name == old_names.back() || name == old_names.front()) moves.flush();
    }
    for (const std::string& name : new_names) {
      if (name == new_names.back()) moves.flush();
      moves.make(beside(name, "new"), folder / name, folder / name);
    }
    moves.flush();
  } catch (const std::exception&) {
    moves.take_back();
    throw;
  }
}

}  // namespace mastori::post
