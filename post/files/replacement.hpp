#pragma once

#include <filesystem>
#include <string>
#include <vector>

// Puts one set of files in the place of another, so that no stop and no power cut can mix them.
namespace mastori::post {

/// An open file or folder.
class Descriptor {
 public:
  /// If it cannot be opened, as a folder that may be written but not read, it is neither locked nor flushed.
  explicit Descriptor(const std::filesystem::path& path);
  ~Descriptor();
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  enum class Lock : unsigned char { taken, busy, unsupported };
  /// Against other processes, until this ends or the process does.
  Lock try_lock() const;
  /// Returns once the disk has it.
  void flush() const;
  /// Sets the disk to work, so that a later flush has less to wait for.
  void start_flush() const;

 private:
  std::filesystem::path path_;
  int number_;
};

/// A hidden folder within another, and so on the same disk. It goes with all that it holds.
class WorkFolder {
 public:
  explicit WorkFolder(const std::filesystem::path& parent);
  ~WorkFolder();
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }

  /// Removes those that a killed run has left.
  static void remove_abandoned(const std::filesystem::path& parent);

 private:
  std::filesystem::path path_;
  Descriptor in_use_;
};

/// Takes the `old_names` out of `folder`, from the last to the first, and only then moves the `new_names` in from
/// `source`, from the first to the last. So the last name of each list is there only while all of its list are.
/// If a move fails, the old files are put back.
void replace_files(const std::filesystem::path& folder, const std::vector<std::string>& old_names,
                   const std::filesystem::path& source, const std::vector<std::string>& new_names);

}  // namespace mastori::post
