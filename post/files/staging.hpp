#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace mastori::post {

/// Files are written beside those that they replace, and renamed once all are whole. A run that fails or is stopped
/// before `commit` leaves earlier results as they were. Files of the user's own in the folder are never touched.
class Staging {
 public:
  /// Makes the folder if it is missing.
  explicit Staging(const std::filesystem::path& folder);
  ~Staging();
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;

  const std::filesystem::path& folder() const { return folder_; }
  /// Where to write the file that will have this name within the folder.
  std::filesystem::path operator/(const std::string& name) const;
  /// All the old files leave before a new one comes, and "results.json" is there only beside all of its run. With a
  /// "results.pvd", the earlier results that have no successor go too.
  void commit() const;
  /// The same, and these files of an earlier run go too.
  void commit(const std::vector<std::string>& outdated) const;

  /// For a program that is about to end: waits for any commit, removes all that is staged, and lets no more begin.
  static void abandon_all();

 private:
  std::filesystem::path folder_, stage_;
};

/// Whether a file has this text near its start, as those do that mastori wrote.
bool opens_with_mark(const std::filesystem::path& file, std::string_view mark);

/// Refuses, before any work is done, a folder that could not be made because a file is in the way.
void require_folder_path(const std::filesystem::path& folder);

}  // namespace mastori::post
