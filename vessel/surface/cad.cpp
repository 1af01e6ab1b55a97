// IGES and STEP, which the program in cad/ turns into facets.

#include <algorithm>
#include <cstring>

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "mastori/base/file_error.hpp"
#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/surface/surface.hpp"

namespace mastori::vessel {
namespace {

namespace fs = std::filesystem;

/// Beside this program or this library, as built or as installed.
fs::path mesher() {
  constexpr const char* name = "mastori-cad";
  std::error_code ignored;
  Dl_info library{};
  dladdr(reinterpret_cast<void*>(&mesher), &library);
  for (fs::path folder :
       {fs::read_symlink("/proc/self/exe", ignored), fs::path(library.dli_fname != nullptr ? library.dli_fname : "")}) {
    if (!folder.is_absolute()) continue;
    if (fs::exists(folder.parent_path() / name, ignored)) return folder.parent_path() / name;
    for (int up = 0; up < 3; ++up) {
      folder = folder.parent_path();
      if (fs::exists(folder / MASTORI_LIBEXEC / name, ignored)) return folder / MASTORI_LIBEXEC / name;
    }
  }
  return fs::path(MASTORI_BUILD_FOLDER) / name;  // for a caller that links this build's libraries
}

/// What it wrote; nothing if it failed.
std::string output_of_the_mesher(std::string format, std::string file) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw FileError(errno, "cannot start mastori-cad, which is installed with mastori");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  std::string program = mesher().string();
  const std::array<char*, 4> words{program.data(), format.data(), file.data(), nullptr};
  pid_t child = 0;
  const int error = posix_spawn(&child, program.c_str(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  std::string bytes;
  std::string block(1U << 16U, '\0');
  for (ssize_t count = 1; error == 0 && count != 0 && bytes.size() <= limits::facets * sizeof(Facet);) {
    count = read(ends[0], block.data(), block.size());
    if (count < 0 && errno != EINTR) break;
    bytes.append(block, 0, std::max<ssize_t>(count, 0));
  }
  close(ends[0]);
  if (error != 0) throw FileError(error, "cannot start mastori-cad, which is installed with mastori");
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status == 0 ? bytes : "";
}

/// OpenCASCADE gives mm whatever the file has, but `origin` is in the file's own unit.
double metres_in_its_unit(const std::string& bytes, bool is_iges) {
  std::string text;
  for (const std::string_view line : split(bytes, '\n')) {
    constexpr size_t section_column = 72;
    if (is_iges && (line.size() <= section_column || line[section_column] != 'G')) continue;
    std::ranges::copy_if(is_iges ? line.substr(0, section_column) : line, std::back_inserter(text),
                         [](char letter) { return letter > ' '; });
  }
  text = upper_case(text);
  using Signs = std::vector<std::pair<const char*, double>>;
  const Signs signs = is_iges ? Signs{{",1HM,", 1},
                                      {",2HCM,", 0.01},
                                      {",2HFT,", metres_in_a_foot},
                                      {",2HIN,", metres_in_an_inch},
                                      {",4HINCH,", metres_in_an_inch}}
                              : Signs{{"UNIT('INCH", metres_in_an_inch},
                                      {"UNIT('FOOT", metres_in_a_foot},
                                      {".MILLI.,.METRE.", 0.001},
                                      {".CENTI.,.METRE.", 0.01},
                                      {"$,.METRE.", 1}};
  const auto found =
      std::ranges::find_if(signs, [&](const auto& sign) { return text.find(sign.first) != std::string::npos; });
  return found != signs.end() ? found->second : 0.001;
}

}  // namespace

Surface cad_surface(const fs::path& file, const char* format, const Place& named_at, Notices& warnings) {
  const double metres =
      metres_in_its_unit(read_bytes(file, named_at, limits::surface_bytes), std::string_view(format) == "iges");
  const std::string bytes = output_of_the_mesher(format, fs::absolute(file).string());
  if (bytes.size() % sizeof(Facet) != sizeof(double))
    throw InputError({file.string()},
                     message("OpenCASCADE cannot read this as {}: it is damaged, or takes over {} s",
                             upper_case(format), limits::cad_seconds),
                     "Export the hull alone again, or as STL");
  double failed = 0;
  std::memcpy(&failed, bytes.data(), sizeof failed);
  Surface surface{std::vector<Facet>(bytes.size() / sizeof(Facet)), metres};
  if (surface.facets.empty())
    throw InputError({file.string()}, "the file holds no surface that can be read",
                     "Export the hull's surfaces, and not only its curves");
  std::memcpy(static_cast<void*>(surface.facets.data()), &bytes[sizeof failed], bytes.size() - sizeof failed);
  for (Facet& facet : surface.facets) {
    for (Vec3& corner : facet) {
      if (!(norm(corner) < 1e10))
        throw InputError({file.string()}, "a surface reaches out without end",
                         "Export the hull alone again, or as STL");
      corner = 0.001 / metres * corner;
    }
  }
  if (failed > 0)
    warn(warnings, {file.string()},
         message("{:g} of its faces cannot be meshed, and are left out: look at the hull with mastori lines", failed));
  return surface;
}

}  // namespace mastori::vessel
