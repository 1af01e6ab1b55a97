// Lines, wooden scantlings and the draught survey.

#include <random>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/hydro/survey.hpp"
#include "program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

namespace {

const std::string particulars = "[particulars]\nlength = 24\nbreadth = 7\ndepth = 3.4\ndraught = 2.4\nspeed = 10\n";

void check_near(const nlohmann::json& found, double expected, double tolerance) {
  CHECK_THAT(found.get<double>(), WithinAbs(expected, tolerance));
}

/// Returns whether the method drew the hull.
bool check_lines(const char* method, double cp, double cm, double cwp, double lcb, double parallel, double transom) {
  const std::string form = fmt::format(
      "[form]\nmethod = \"{}\"\nprismatic = {}\nmidship = {}\nwaterplane = {}\nlcb = {}\nparallel_body = {}\ntransom = "
      "{}\n",
      method, cp, cm, cwp, lcb, parallel, transom);
  INFO(form);
  const test::Scratch folder;
  const Run lines({"lines", folder.write("a.toml", particulars + form), "-o", folder / "a.csv"});
  if (lines.code != 0) {
    CHECK_THAT(lines.err, has("no fair hull") && has("method = \"taylor\""));
    return false;
  }
  CHECK(lines.err.empty());
  const Run hydro({"hydro", folder / "a.csv", "--draught", "2.4", "--json"});
  CHECK(hydro.err.empty());
  const nlohmann::json found = hydro.json()["draughts"][0];
  CHECK_THAT(found["volume"].get<double>(), WithinRel(cp * cm * 24 * 7 * 2.4, 0.005));
  CHECK_THAT(found["waterplane_area"].get<double>(), WithinRel(cwp * 24 * 7, 0.005));
  check_near(found["lcb"], lcb, 0.002 * 24);
  const std::string table = read_text(folder / "a.csv");
  std::map<double, double> keel;  // a station's first point
  for (const std::string_view row : split(trim(table).substr(6), '\n')) {
    const auto value = [&](size_t column) { return parse_number(split(row, ',')[column]).value(); };
    if (value(1) < 0 || value(1) > 3.5) FAIL(row);
    keel.try_emplace(value(0), value(2));
  }
  // It runs down from the stern and up to the bow, and never turns back.
  double last = keel.begin()->second;
  for (const auto& [x, z] : keel) {
    CHECK((x < 12 ? z - last : last - z) < 0.005);
    last = z;
  }
  return true;
}

}  // namespace

TEST_CASE("seeded hulls reach their coefficients, or lie outside their method's range", "[long]") {
  const auto [method, fewest] = GENERATE(table<const char*, int>(
      {{"taylor", 24}, {"trigonometric", 24}, {"benson", 12}, {"jinnake", 12}, {"watanabe", 4}}));
  int drawn = 0;
  for (unsigned seed = 0; seed < 24; ++seed) {
    std::mt19937 generator(seed);
    const auto between = [&](double low, double high) {
      return std::uniform_real_distribution<double>(low, high)(generator);
    };
    const double cp = between(0.55, 0.7);
    const double cm = between(0.68, 0.93);
    const double transom = between(0, 0.7);
    const double cwp = cp + between(0.09, 0.15) + transom / 12;
    const double lcb = 24 * between(0.47, 0.52);
    if (check_lines(method, cp, cm, cwp, lcb, between(0, 0.1), transom)) ++drawn;
  }
  INFO(method);
  CHECK(drawn >= fewest);
}

TEST_CASE("a method refuses a hull that it could only draw with waves in it") {
  const test::Scratch folder;
  const auto file = folder.write("a.toml", particulars +
                                               "[form]\nmethod = \"watanabe\"\nprismatic = 0.586\nmidship = 0.816\n"
                                               "waterplane = 0.734\nlcb = 12.03\ntransom = 0.26\n");
  CHECK_THAT(Run({"lines", file, "-o", folder / "a.csv"}).err,
             has("would do: prismatic = ") && has("; method = \"taylor\""));
}

TEST_CASE("a steeper end slope gives a blunter bow, and one too steep is refused") {
  const test::Scratch folder;
  const auto with_slope = [&](const std::string& slope) {
    const auto file =
        folder.write("a.toml", read_text(test::model("form.toml")) + "waterline_slopes = [1, " + slope + "]\n");
    return Run({"lines", file, "-o", folder / "a.csv"});
  };
  const auto widening_at_the_bow = [&](const std::string& slope) {
    REQUIRE(with_slope(slope).code == 0);
    const std::string table = read_text(folder / "a.csv");
    for (const std::string_view row : split(trim(table).substr(6), '\n')) {
      const auto cells = split(row, ',');
      const double from_bow = 24 - parse_number(cells[0]).value();
      if (from_bow < 0.4 && parse_number(cells[2]) == 2.4) return parse_number(cells[1]).value() / from_bow;
    }
    return 0.0;
  };
  CHECK(widening_at_the_bow("2.4") > 1.2 * widening_at_the_bow("1.5"));
  CHECK_THAT(with_slope("10").err, has("Leave out area_slopes and waterline_slopes"));
}

TEST_CASE("Taggart's method fairs a parent and keeps its volume") {
  const test::Scratch folder;
  const auto file = folder.changed_model("coaster70", "offsets =", "#");
  write_text(file, read_text(file) + "[form]\nmethod = \"taggart\"\nparent = \"coaster70-offsets.csv\"\n");
  const nlohmann::json faired = Run({"lines", file, "-o", folder / "a.csv", "--json"}).json();
  CHECK_THAT(faired["volume"].get<double>(), WithinRel(3510, 0.005));
  check_near(faired["lcb"], 33.74, 0.002 * 70);
  CHECK_THAT(Run({"lines", file, "-o", folder / "coaster70-offsets.csv"}).err,
             has("the table that the hull is read from"));
}

TEST_CASE("coefficients that no fair hull has are refused with a range that works", "[long]") {
  const test::Scratch folder;
  const auto with_waterplane = [&](const std::string& value) {
    const auto file = folder.write("a.toml", test::replaced(read_text(test::model("form.toml")), "0.78", value));
    return Run({"lines", file, "-o", folder / "a.csv"});
  };
  const Run refused = with_waterplane("0.52");
  REQUIRE_THAT(refused.err, has("a.toml:11: no fair hull") && has("waterplane = 0."));
  CHECK(with_waterplane(refused.err.substr(refused.err.find("waterplane = ") + 13, 4)).code == 0);
}

TEST_CASE("a hull from its coefficients passes its check") {
  const test::Scratch folder;
  const std::string form = read_text(test::model("form.toml"));
  CHECK_THAT(Run({"check", test::model("form.toml"), "-o", folder / "r"}).err, has("has no \"speed\""));
  const auto file = folder.write(
      "a.toml", particulars + form.substr(form.find("[form]")) +
                    "[structure]\nbulkheads = [3.12, 9.36, 21.84]\nweb_frame_every = 4\ndeck_girders = [0, 1.5]\n"
                    "[scantlings]\ndeck_beam = \"L 100x50x6\"\nweb_frame = \"T 200x6+100x10\"\n"
                    "deck_girder = \"T 300x6+120x12\"\nbulkhead_stiffener = \"HP 120x6\"\n");
  CHECK(Run({"check", file, "--mesh-size", "0.52", "-o", folder / "r"}).code == 0);
}

TEST_CASE("the gulet has the timbers of Herreshoff's rule") {
  const Run run({"rules", test::model("gulet.toml"), "--json"});
  CHECK(run.err.empty());
  const std::map<std::string, std::vector<double>> published{
      {"frame_spacing", {474.5}},    {"keel", {236.6, 150.6}},
      {"stem", {173.5, 242.8}},      {"transom_planking", {40.9}},
      {"transom_stiffener", {77.4}}, {"deck_beam", {59.0, 110.5}},
      {"deck_planking", {45.2}},     {"covering_board", {163.5}},
      {"ceiling", {15.8}},           {"sole", {20.1}}};
  for (const auto& [name, expected] : published) {
    const nlohmann::json found = run.json()["timbers"][name];
    for (size_t i = 0; i < expected.size(); ++i) check_near(expected.size() > 1 ? found[i] : found, expected[i], 0.05);
  }
  check_near(run.json()["factors"]["I"], 474.5 / 25.4, 0.002);

  const test::Scratch folder;
  const auto changed = [&](const char* from, const char* to) {
    return Run(
        {"rules", folder.write("a.toml", test::replaced(read_text(test::model("gulet.toml")), from, to)), "--json"});
  };
  check_near(changed("pine", "teak").json()["timbers"]["deck_planking"], 32.3, 0.05);
  check_near(changed("deck = \"pine", "deck_planks = \"straight").json()["timbers"]["covering_board"],
             163.5 * 0.42 / 0.38, 0.06);
  CHECK_THAT(changed("35.36", "60").err, has("go only from 3 to 12"));
  CHECK_THAT(changed("pine", "oak").err, has("unknown deck \"oak\""));
  CHECK_THAT(Run({"check", test::model("gulet.toml"), "-o", folder / "r"}).err,
             has("a wooden hull cannot be modelled"));
  const auto box = folder.changed_model("barge", "[material]", "[rules]\nset = \"herreshoff\"\n[material]");
  check_near(Run({"rules", box, "--json"}).json()["factors"]["III"], std::pow(std::cbrt(100) / 0.3048, 1.1), 1e-9);
}

TEST_CASE("the bulk carrier's survey has the published values") {
  const Run run({"survey", test::model("survey.toml"), "--json"});
  const nlohmann::json found = run.json();
  const std::array<std::array<double, 5>, 2> published{
      {{1.6417, 9.4799, -691.0, 25.5, 97274.4}, {0.0109, 18.1125, -0.1, 0, 197569.5}}};
  for (size_t i = 0; i < 2; ++i) {
    const nlohmann::json& survey = found["surveys"][i];
    check_near(survey["trim"], published[i][0], 5e-5);
    check_near(survey["mean_draught"], published[i][1], 5e-5);
    check_near(survey["trim_corrections"][0], published[i][2], 0.05);
    check_near(survey["trim_corrections"][1], published[i][3], 0.05);
    check_near(survey["displacement"], published[i][4], 0.05);
  }
  check_near(found["constant"], 492.9, 0.05);
  check_near(found["cargo"], 169596.3, 0.05);
  check_near(found["surveys"][0]["fresh_water_allowance"], 98035.54 / (4 * 110.84), 0.01);
  CHECK_THAT(hydro::dock_water_allowance(150, 1.015), WithinAbs(60, 1e-9));
  CHECK_THAT(run.err, has("9.22 and 9.7 imply a list"));

  const test::Scratch folder;
  std::filesystem::copy(test::model("bulker-hydrostatics.csv"), folder / "");
  const auto changed = [&](const char* from, const char* to) {
    return Run({"survey", folder.write("a.toml", test::replaced(read_text(test::model("survey.toml")), from, to))});
  };
  CHECK_THAT(changed("[9.22, 9.70]", "[9.22, 9.60]").err, has("a.toml:10: the draught 8.942 m is outside the table"));
  CHECK_THAT(changed("[9.22, 9.70]", "[9.95, 9.95]").err, has("unlikely sag"));
}

TEST_CASE("a survey of the trawler gives back the displacement of her condition") {
  const nlohmann::json afloat =
      Run({"stability", test::model("trawler22.toml"), "--json"}).json()["conditions"][GENERATE(0, 1)];
  const double aft = afloat["draught_aft"];
  const double fore = afloat["draught_fore"];
  const test::Scratch folder;
  const auto file = folder.write(
      "a.toml", fmt::format("vessel = \"{}\"\n[[survey]]\naft = {}\nmiddle = {}\nfore = {}\ndensity = 1.025\n",
                            test::model("trawler22.toml").string(), aft, (aft + fore) / 2, fore));
  CHECK(std::abs(aft - fore) > 0.2);
  CHECK_THAT(Run({"survey", file, "--json"}).json()["surveys"][0]["displacement"].get<double>(),
             WithinRel(afloat["displacement"].get<double>(), 0.003));
}

TEST_CASE("a sounding is weighed by the vessel's own tank") {
  const test::Scratch folder;
  folder.changed_model("barge", "[lightship]",
                       "[[tank]]\nname = \"oil\"\nx = [4, 8]\nz = [0.5, 2]\ndensity = 0.9\n[lightship]");
  const auto sounded = [&](const std::string& depth) {
    const std::string readings =
        "vessel = \"barge.toml\"\n[[survey]]\naft = 1.5\nmiddle = 1.2\nfore = 0.9\ndensity = 1.0\n";
    return Run({"survey", folder.write("a.toml", readings + "soundings = { oil = " + depth + " }"), "--json"});
  };
  check_near(sounded("0.6").json()["surveys"][0]["net"], 120 - 0.9 * 4 * 5 * 0.6, 1e-9);
  CHECK_THAT(sounded("1.6").err, has("outside 0 to 1.5 m"));
}
