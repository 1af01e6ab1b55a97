#include "mastori/base/memory.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>

#include <malloc.h>
#include <sys/resource.h>

#include "mastori/base/text.hpp"

namespace mastori {
namespace {

constexpr double unlimited = 1e18;

/// From one of the kernel's lists of "name: value kB".
double listed_bytes(const char* file, std::string_view name, double if_missing) {
  std::ifstream list(file);
  for (std::string word; list >> word;) {
    if (word == name && list >> word) return 1024 * parse_number(word).value_or(0);
  }
  return if_missing;
}

/// The least limit of this process's group and those above it, in either version of cgroups.
double cgroup_limit() {
  double least = unlimited;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const std::vector<std::string_view> fields = split(line, ':');
    if (fields.size() < 3 || (!fields[1].empty() && fields[1] != "memory")) continue;
    const std::filesystem::path root = std::filesystem::path("/sys/fs/cgroup") / fields[1];
    for (auto group = std::filesystem::path(fields[2]).relative_path();; group = group.parent_path()) {
      std::string limit;
      std::ifstream(root / group / (fields[1].empty() ? "memory.max" : "memory.limit_in_bytes")) >> limit;
      least = std::min(least, parse_number(limit).value_or(unlimited));
      if (group.empty()) break;
    }
  }
  return least;
}

}  // namespace

double memory_in_use() { return listed_bytes("/proc/self/status", "VmRSS:", 0); }

void return_free_memory() { malloc_trim(0); }

double memory_within_reach(int sharers) {
  rlimit addresses{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &addresses);
  const double unused_addresses =
      static_cast<double>(addresses.rlim_cur) - listed_bytes("/proc/self/status", "VmSize:", 0);
  const double free = listed_bytes("/proc/meminfo", "MemAvailable:", unlimited) / sharers;
  return std::min(memory_in_use() + std::min(free, unused_addresses), cgroup_limit() / sharers);
}

TooLarge::TooLarge(double needed_bytes, double available_bytes, const Message& remedy)
    : RunError(message("this model needs about {:.1f} GB of memory, and there is {:.1f} GB. {}.", needed_bytes / 1e9,
                       available_bytes / 1e9, remedy)),
      needed(needed_bytes),
      available(available_bytes) {}

}  // namespace mastori
