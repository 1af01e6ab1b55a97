// However a run ends, it gives an exit code and leaves the results of one run.

#include <csignal>
#include <map>
#include <set>
#include <thread>

#include <sys/inotify.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/program.hpp"
#include "mastori/base/text.hpp"
#include "mastori/cli/console.hpp"
#include "mastori/post/files/staging.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
namespace fs = std::filesystem;
using Names = std::set<std::string>;

namespace {

Names names_in(const fs::path& folder) {
  Names names;
  for (const auto& entry : fs::directory_iterator(folder)) names.insert(entry.path().filename().string());
  return names;
}

/// Each file holds the name of its run.
void stage(const post::Staging& staging, const std::string& run) {
  for (const char* name : {"results.json", "report.html", "view.py"}) write_text(staging / name, run);
  write_text(staging / ("cases/01-" + run + ".vtu"), run);
  write_text(staging / "results.pvd", "file=\"cases/01-" + run + ".vtu\"");
}

void write_run(const fs::path& folder, const std::string& run) {
  const post::Staging staging(folder);
  stage(staging, run);
  staging.commit();
}

/// The wait status of a process that does the `work`.
int status_of(const std::function<void()>& work) {
  const pid_t child = fork();
  if (child == 0) {
    work();
    std::_Exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return status;
}

/// Each file that came into the folder or its cases, with true, or left, with false.
std::vector<std::pair<std::string, bool>> changes_in(const fs::path& folder, const std::function<void()>& work) {
  const int watch = inotify_init1(IN_NONBLOCK);
  for (const fs::path& place : {folder, folder / "cases"})
    inotify_add_watch(watch, place.c_str(), IN_MOVE | IN_CREATE | IN_DELETE);
  work();
  alignas(inotify_event) std::array<char, 8192> bytes{};
  const long count = read(watch, bytes.data(), bytes.size());
  close(watch);
  std::vector<std::pair<std::string, bool>> changes;
  for (long at = 0; at < count;) {
    const auto* event = reinterpret_cast<const inotify_event*>(&bytes.at(at));
    if ((event->mask & IN_ISDIR) == 0)
      changes.emplace_back(event->name, (event->mask & (IN_MOVED_TO | IN_CREATE)) != 0);
    at += static_cast<long>(sizeof(inotify_event) + event->len);
  }
  return changes;
}

}  // namespace

TEST_CASE("at no moment does a results folder hold two runs, or a verdict without its files") {
  const test::Scratch folder;
  write_run(folder / "out", "old");
  std::map<std::string, bool> is_new{{"results.json", false},
                                     {"report.html", false},
                                     {"view.py", false},
                                     {"results.pvd", false},
                                     {"01-old.vtu", false}};
  for (const auto& [name, came] : changes_in(folder / "out", [&] { write_run(folder / "out", "new"); })) {
    CAPTURE(name, came);
    is_new.erase(name);
    if (came) is_new[name] = true;
    const auto fresh = std::ranges::count_if(is_new, [](const auto& file) { return file.second; });
    CHECK((fresh == 0 || fresh == std::ssize(is_new)));
    CHECK((!is_new.contains("results.json") || is_new.size() == 5));
  }
  CHECK(is_new.at("results.json"));
}

TEST_CASE("the cases may be on another disk") {
  const test::Scratch folder;
  const fs::path elsewhere = "/dev/shm" / (folder / "").parent_path().filename();
  fs::create_directory(elsewhere);
  fs::create_directory(folder / "out");
  fs::create_directory_symlink(elsewhere, folder / "out/cases");
  write_run(folder / "out", "old");
  CHECK_NOTHROW(write_run(folder / "out", "new"));
  CHECK(names_in(elsewhere) == Names{"01-new.vtu"});
  CHECK(read_text(folder / "out/results.json") == "new");
  fs::remove_all(elsewhere);
}

TEST_CASE("the next run clears what a killed one has staged, and not what a living one has") {
  const test::Scratch folder;
  status_of([&] {
    const post::Staging staging(folder / "out");
    stage(staging, "killed");
    (void)std::raise(SIGKILL);
  });
  const post::Staging living(folder / "out");
  stage(living, "living");
  const auto stages = [&] {
    return std::ranges::count_if(names_in(folder / "out"), [](const auto& name) { return name.starts_with('.'); });
  };
  REQUIRE(stages() == 2);
  write_run(folder / "out", "next");
  CHECK(stages() == 1);
  living.commit();
  CHECK(names_in(folder / "out/cases") == Names{"01-living.vtu"});
}

TEST_CASE("modes and check each take the whole of the other's results, and none of the user's files") {
  const test::Scratch folder;
  const auto run = [&](std::vector<std::string> words) {
    words.insert(words.end(),
                 {test::model("barge.toml"), "--mesh-size", "2", "--threads", "1", "--json", "-o", folder / "out"});
    return test::Run(words).json();
  };
  folder.write("out/report.html", "my own notes on mastori");
  folder.write("out/cases/mine.vtu", "mine");
  run({"modes", "--count", "1"});
  const Names modes = names_in(folder / "out/cases");
  CHECK(read_text(folder / "out/report.html") == "my own notes on mastori");
  const size_t cases = run({"check"})["cases"].size();
  CHECK(names_in(folder / "out/cases").size() == cases + 1);
  run({"modes", "--count", "1"});
  CHECK(names_in(folder / "out") == Names{"cases", "results.json", "results.pvd", "view.pvsm", "view.py"});
  CHECK(names_in(folder / "out/cases") == modes);
  CHECK(read_text(folder / "out/cases/mine.vtu") == "mine");
}

// Libraries throw such things, so these tests must.
// NOLINTBEGIN(misc-throw-by-value-catch-by-reference, bugprone-exception-escape)
TEST_CASE("whatever is thrown within a job ends it with exit code 3") {
  struct Thrower : std::streambuf {
    std::function<void()> fail;
    int overflow(int letter) override {
      fail();
      return letter;
    }
  } thrower;
  std::string expected = "error: in its own words\n";
  SECTION("a string") {
    thrower.fail = [] { throw std::string("in its own words"); };
  }
  SECTION("a number") {
    thrower.fail = [] { throw 7; };
    expected = "error: a library failed, and gave no reason\n";
  }
  std::ostream out(&thrower);
  out.exceptions(std::ios::badbit);
  std::ostringstream errors;
  CHECK(cli::run({"rules", test::model("barge.toml")}, {out, errors}) == cli::run_failed);
  CHECK_THAT(errors.str(), has(expected));
}

TEST_CASE("an exception that nothing can catch ends in exit code 3, with nothing left staged") {
  const test::Scratch folder;
  const int status = status_of([&] {
    cli::stop_cleanly_on_signals();
    const post::Staging staging(folder / "out");
    stage(staging, "lost");
    std::thread([] { throw std::string("from a library's own thread"); }).join();
  });
  REQUIRE(WIFEXITED(status));
  CHECK(WEXITSTATUS(status) == 3);
  CHECK(names_in(folder / "out").empty());
}
// NOLINTEND(misc-throw-by-value-catch-by-reference, bugprone-exception-escape)
