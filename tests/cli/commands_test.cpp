#include "cli/program.hpp"
#include "mastori/base/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

TEST_CASE("rules prints the working and JSON by the interface's names") {
  const std::string file = test::model("worked-example.toml");
  const Run text({"rules", file});
  CHECK(text.code == 0);
  CHECK_THAT(text.out,
             has("2.0 · 0.5 · √(23.675 · 0.72) + 1.5 = 5.629") && has("not a class approval") && !has("\x1b"));
  CHECK_THAT(text.err, has("warning:") && has("k = 0.72"));

  const auto json = Run({"rules", file, "--at", "5", "--json"}).json();
  CHECK(json["format"] == 1);
  CHECK(json["x"] == 5);
  CHECK(json["k"] == 0.72);
  CHECK_FALSE(json["loads"].contains("hold"));
  CHECK(json["dimensions"]["bilge_width"] == 900);
  CHECK(json["members"]["bottom"]["provided"] == 6);
  CHECK(json["members"]["bottom"]["basis"] == "turk-loydu");
  CHECK(json["members"]["keel"]["basis"] == "supplement");
}

TEST_CASE("cross prints the textbook's table") {
  const std::string file = test::model("half-frame.toml");
  CHECK_THAT(Run({"cross", file}).out, has("Fixed-end  1.2024   1.2024   2.4086   1.0481") && has("Release C") &&
                                           has("Sum        3.8404  -4.0735  -4.0735  14.0590") &&
                                           has("FE beams   3.8404"));
  const auto json = Run({"--json", "cross", file}).json();
  CHECK_THAT(json["direct"]["members"][2]["span_moment"].get<double>(), WithinAbs(11.511, 5e-4));
  CHECK_FALSE(json["members"][0].contains("stress"));
  CHECK(Run({"cross", test::model("trawler22.toml"), "--json"}).json()["girder_study"].size() == 6);
}

TEST_CASE("a bad command line is exit 2") {
  const std::string file = test::model("barge.toml");
  for (const auto& words : std::vector<std::vector<std::string>>{{},
                                                                 {"sail"},
                                                                 {"check"},
                                                                 {"check", "nowhere.toml"},
                                                                 {"check", file, "--mesh-size", "125"},
                                                                 {"check", file, "--mesh-size", "0"},
                                                                 {"check", file, "--mesh-size", "nan"},
                                                                 {"check", file, "--threads", "0"},
                                                                 {"check", file, "-o", file},
                                                                 {"check", test::model("worked-example.toml")},
                                                                 {"rules", file, "--at", "1,5"},
                                                                 {"mesh", file, "-o", "hull.doc"}}) {
    const Run run(words);
    INFO(run.err);
    CHECK(run.code == 2);
    CHECK(run.out.empty());
    CHECK_FALSE(run.err.empty());
  }
  CHECK(Run({"--help"}).code == 0);
  CHECK_THAT(Run({"--version"}).out, has("mastori "));
}

TEST_CASE("check shows progress and colour only on a terminal, and all that it found when asked", "[long]") {
  const test::Scratch folder;
  const std::vector<std::string> words{
      "check", test::model("trawler22.toml"), "--mesh-size", "0.5", "--full", "-o", folder / "out"};
  const Run piped(words);
  CHECK_THAT(piped.out + piped.err,
             has("by Cross/by the shell model") && has("Steel could be saved") && !has("\x1b") && !has("\r"));
  const Run watched(words, true);
  CHECK_THAT(watched.err, has("factor"));
  CHECK_THAT(watched.out, has("\x1b[1m"));
}

TEST_CASE("the summary of a whole boat fits one screen, leads with the verdict, and counts what it leaves out",
          "[long]") {
  const test::Scratch folder;
  const auto file =
      folder.changed_model("stern-trawler24", "bottom = 8\nside = 7\ndeck = 6\nkeel = 10\nsheer_strake = 7",
                           "bottom = 4\nside = 4\ndeck = 4\nkeel = 4\nsheer_strake = 4");
  const Run run({"check", file, "--mesh-size", "0.5", "-o", folder / "out"});
  const std::vector<std::string_view> lines = split(run.out, '\n');
  CHECK(lines.size() <= 40);
  CHECK(lines[0].starts_with("FAILED. 24 m stern trawler"));
  CHECK((lines[1].starts_with("Next: ") && lines[1].find("mastori size") != std::string::npos));

  // The report's first page has each failure as an item, and the summary has it whole or in its count.
  const std::string page = read_text(folder / "out/report.html");
  const auto count = [](std::string_view text, std::string_view word) {
    int found = 0;
    for (size_t at = text.find(word); at != std::string::npos; at = text.find(word, at + 1)) ++found;
    return found;
  };
  const size_t list = page.find("<li>", page.find("<section id=\"verdict\">"));
  const int failures = count(page.substr(list, page.find("</ul>", list) - list), "<li>");
  const size_t more = run.out.find("More failures: ");
  REQUIRE(more != std::string::npos);
  CHECK(count(run.out.substr(0, more), " mm fails the rule") + std::stoi(run.out.substr(more + 15)) == failures);

  std::string words = run.out;
  std::ranges::replace(words, '\n', ' ');
  const nlohmann::json json = nlohmann::json::parse(read_text(folder / "out/results.json"));
  for (const auto& name : json["not_checked"]) CHECK_THAT(words, has(name.get<std::string>()));
}

TEST_CASE("a failed check is exit 1 with all its output") {
  const test::Scratch folder;
  const auto file = folder.changed_model("barge", "frame = \"FB 150x12\"", "frame = \"FB 120x10\"");
  const Run run({"check", file, "--mesh-size", "0.5", "--full", "-o", folder / "out"});
  CHECK(run.code == 1);
  CHECK_THAT(run.out, has("The rule passes, but the FE stress is too high in: frame") && has("FAILED"));
  CHECK_THAT(read_text(folder / "out/scantlings.csv"), has("passes the rule but fails FE"));
  CHECK(nlohmann::json::parse(read_text(folder / "out/results.json"))["passed"] == false);
}

TEST_CASE("bad input leaves earlier results whole and a new run replaces only its own files") {
  const test::Scratch folder;
  const auto check = [&](const std::string& from, const std::string& to) {
    return Run(
        {"check", folder.changed_model("barge", from, to), "--mesh-size", "0.5", "--json", "-o", folder / "out"});
  };
  const Run first = check("[lightship]", "[[hold]]\nx = [5, 9]\ndensity = 0.5\nheight = 1\n[lightship]");
  CHECK(read_text(folder / "out/results.json") == first.out);
  folder.write("out/cases/mine.vtu", "mine");

  const Run bad = check("bottom = 8", "bottom = 0.008");
  CHECK(bad.code == 2);
  CHECK(bad.out.empty());
  CHECK(read_text(folder / "out/results.json") == first.out);
  CHECK(std::filesystem::exists(folder / "out/cases/05-cargo.vtu"));

  CHECK(check("", "").code == 0);
  CHECK_FALSE(std::filesystem::exists(folder / "out/cases/05-cargo.vtu"));
  CHECK(read_text(folder / "out/cases/mine.vtu") == "mine");
}
