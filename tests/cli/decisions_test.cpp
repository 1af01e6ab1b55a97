// What a designer is told, in both languages, and the files that are made to be handed on.

#include <regex>

#include <tiny_gltf.h>
#include <vtkFieldData.h>
#include <vtkNew.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/base/text.hpp"
#include "mastori/post/text/language.hpp"
#include "program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

TEST_CASE("a new vessel passes its check, and is not written over", "[long]") {
  const test::Scratch folder;
  const std::string boat = folder / "Çağrı \"1\"";
  const std::string file = Run({"new", boat, "--json"}).json()["file"];
  const Run check({"check", file, "--json", "-o", folder / "results"});
  CHECK(check.code == 0);
  CHECK(check.json()["name"] == "Çağrı \"1\"");
  CHECK(check.json()["warnings"].empty());
  CHECK(check.json()["findings"].empty());
  CHECK(std::filesystem::file_size(folder / "results/view.py") > 0);
  CHECK_THAT(Run({"new", boat}).err, has("there already"));
}

TEST_CASE("a new vessel can be any of the three kinds of boat") {
  const auto [kind, part] = GENERATE(table<std::string, std::string>(
      {{"stern-trawler", "shelter"}, {"girgir", "forecastle"}, {"scalloper", "wheelhouse"}}));
  const test::Scratch folder;
  const Run rules({"rules", Run({"new", folder / "boat", "--kind", kind, "--json"}).json()["file"], "--json"});
  CHECK(rules.code == 0);
  CHECK(rules.json()["parts"][0]["name"] == part);
  CHECK_THAT(Run({"new", folder / "other", "--kind", "yacht"}).err, has("unknown kind"));
}

TEST_CASE("a failure names its member, frame, case and remedy, in either language") {
  const test::Scratch folder;
  const std::string file = folder.changed_model("barge", "beam = \"FB 150x12", "beam = \"FB 60x6");
  const auto checked = [&](const char* flag) {
    return Run({"check", file, "--mesh-size", "0.5", "-o", folder / "r", "--lang=tr", flag});
  };
  const nlohmann::json beam = checked("--json").json()["members"]["deck_beam"];
  const std::string remedy = beam["likely_to_pass"];
  const Run turkish = checked("--threads=1");
  CHECK(turkish.code == 1);
  CHECK_THAT(turkish.out, has("kemere: FB 60x6, posta ") && has(remedy) && has("UYGUN DEĞİL.") && !has("the"));
  CHECK_THAT(Run({"check", file, "--mesh-size", "0.5", "-o", folder / "r"}).out,
             has("deck_beam: FB 60x6 fails the rule at frame ") && has("\"heavy deck\"") && has("likely to pass"));
}

TEST_CASE("errors and help are in Turkish too, with the user's own words kept") {
  const test::Scratch folder;
  const std::string file = folder.changed_model("barge", "breadth =", "\"deck beam\" =");
  CHECK_THAT(Run({"rules", file, "--lang", "tr"}).err,
             has("hata: " + file + ":") && has("particulars içinde bilinmeyen anahtar \"deck beam\". ") &&
                 has("Burada bilinenler: length"));
  const std::string wide = folder.changed_model("barge", "frame_spacing = 0.5", "frame_spacing = 0.6");
  const Run warned({"--lang", "tr", "rules", wide, "--json"});
  CHECK_THAT(warned.err, has("uyarı: ") && has("posta arası, kuralın 0.52 m değerinden geniş"));
  CHECK_THAT(warned.out, has("the frame spacing is wider"));
  CHECK_THAT(Run({"--lang", "tr", "--help"}).out, has("başlangıç teknesi"));
  CHECK(Run({"rules", wide, "--lang", "de"}).code == 2);
}

TEST_CASE("whichever field of a deck is spoilt, its error is wholly in Turkish") {
  const std::string wrong = GENERATE("", "?", "-1", "-1.", "0.", "1", "99");
  const std::regex english(R"((^|[ (])(a|an|the|is|it|its|has|no|not|and|of|on|to|Give|along|about) )");
  const std::string deck = test::deck_of_many_cards();
  const test::Scratch folder;
  int refused = 0;
  for (size_t at = deck.find(','); at != std::string::npos; at = deck.find(',', at + 1)) {
    const std::string spoilt = deck.substr(0, at + 1) + wrong + deck.substr(deck.find_first_of(",\n", at + 1));
    try {
      Progress progress;
      Notices warnings;
      analysis::solve_nastran(folder.write("deck.bdf", spoilt), progress, warnings);
    } catch (const InputError& error) {
      ++refused;
      for (const Message& part : {error.fault().message, error.advice()}) {
        const std::string turkish = post::Style{.language = post::Language::turkish}.worded(part);
        INFO(turkish);
        CHECK(turkish != part.english());
        CHECK_FALSE(std::regex_search(turkish, english));
      }
    }
  }
  CHECK(refused > 20);
}

TEST_CASE("size writes a vessel that passes, and leaves its input alone") {
  const test::Scratch folder;
  const std::string file = folder.changed_model("barge", "\"FB 150x12\"", "\"FB 60x6\"  # too weak");
  const std::string before = read_text(file);
  CHECK(Run({"size", file}).code == 2);
  CHECK(Run({"size", file, "-o", folder / "barge-offsets.csv"}).code == 2);
  const Run run({"size", file, "-o", folder / "new/barge.toml", "--mesh-size", "0.5", "--json"});
  CHECK(run.code == 0);
  CHECK(read_text(file) == before);
  CHECK_THAT(read_text(folder / "new/barge.toml"), has("# too weak") && !has("FB 60x6\""));
  CHECK_THAT(run.json()["steel_after"].get<double>(),
             WithinRel(run.json()["check"]["model"]["steel_mass"].get<double>(), 1e-9));
}

TEST_CASE("a name that looks like markup or a formula stays text in every file") {
  const std::string name = GENERATE("Çağrı & <b>İ</b></script>", "=1+1");
  const test::Scratch folder;
  const std::string file = folder.changed_model("barge", "\"level\"", '"' + name + '"');
  write_text(file, test::replaced(read_text(file), "Box barge", name));
  REQUIRE(Run({"check", file, "--mesh-size", "1", "-o", folder / "r"}).code == 0);
  CHECK_THAT(read_text(folder / "r/scantlings.csv"), has((name[0] == '=' ? ",\"'" : ",\"") + name) && !has(",="));
  CHECK_THAT(read_text(folder / "r/report.html"),
             !has("<b>İ") && has(name[0] == '=' ? "<h1>=1+1" : "<h1>Çağrı &amp; &lt;b&gt;İ"));
  vtkNew<vtkXMLUnstructuredGridReader> reader;
  reader->SetFileName((folder / "r/envelope.vtu").c_str());
  reader->Update();
  CHECK(reader->GetOutput()->GetFieldData()->HasArray(("case " + name + " sag").c_str()) == 1);
  REQUIRE(Run({"mesh", file, "--mesh-size", "1", "-o", folder / "a.bdf"}).code == 0);
  CHECK_THAT(Run({"solve", folder / "a.bdf", "-o", folder / "s"}).out, has(": " + name + " sag\n"));
}

TEST_CASE("the solids of a glb hold the steel's volume") {
  const test::Scratch folder;
  const Run run({"mesh", test::model("starter.toml"), "--mesh-size", "0.5", "-o", folder / "a.glb", "--json"});
  tinygltf::Model scene;
  std::string faults;
  REQUIRE(tinygltf::TinyGLTF().LoadBinaryFromFile(&scene, &faults, &faults, folder / "a.glb"));
  CHECK(scene.nodes.back().name == "pillar");
  const auto data = [&](int accessor) {
    return &scene.buffers[0].data[scene.bufferViews[scene.accessors[accessor].bufferView].byteOffset];
  };
  double volume = 0;
  for (const tinygltf::Mesh& member : scene.meshes) {
    const tinygltf::Primitive& solid = member.primitives[0];
    const auto* points = reinterpret_cast<const std::array<float, 3>*>(data(solid.attributes.at("POSITION")));
    const auto* corners = reinterpret_cast<const std::uint32_t*>(data(solid.indices));
    const auto point = [&](size_t i) {
      return Vec3{points[corners[i]][0], points[corners[i]][1], points[corners[i]][2]};
    };
    for (size_t i = 0; i < scene.accessors[solid.indices].count; i += 3)
      volume += dot(point(i), cross(point(i + 1), point(i + 2))) / 6;
  }
  CHECK_THAT(7.85 * volume, WithinRel(run.json()["model"]["steel_mass"].get<double>(), 0.02));
}

TEST_CASE("a verdict says what it rests on, in the summary, the JSON and the report's first page") {
  const test::Scratch folder;
  const std::string file = folder.changed_model("barge", "[lightship]", "[sea]\nwave_height = 0.2\n[lightship]");
  const Run run({"check", file, "--mesh-size", "0.5", "-o", folder / "r"});
  const std::string after_the_verdict = run.out.substr(run.out.find("PASSED."));
  CHECK_THAT(after_the_verdict,
             has("Not checked: ") && has("fatigue") && has("sea.wave_height = 0.2 in place of 1.538"));
  CHECK_THAT(after_the_verdict, has("Next: confirm this rough verdict") && has("0.5 m is too coarse for a verdict"));
  CHECK_THAT(run.out, has("she has no collision bulkhead") && has("Not given, so taken as: face_bar FB 80x8"));

  const nlohmann::json json = nlohmann::json::parse(read_text(folder / "r/results.json"));
  CHECK(json["findings"][0]["kind"] == "collision_bulkhead");
  CHECK(json["findings"][0]["fails"] == false);
  CHECK(json["overrides"] ==
        nlohmann::json::array({{{"key", "sea.wave_height"}, {"value", 0.2}, {"default", 20.0 / 13}}}));
  CHECK(std::ranges::count(json["not_checked"], "damage stability") == 1);
  CHECK(json["members"]["deck"]["mark"] == "second-hand");

  const std::string page = read_text(folder / "r/report.html");
  const size_t start = page.find("<section id=\"verdict\">");
  CHECK_THAT(page.substr(start, page.find("</section>") - start), has("damage stability") &&
                                                                      has("no collision bulkhead") &&
                                                                      has("in place of 1.538") && has("0.20 × 20.0 m"));
  CHECK_THAT(Run({"check", file, "--mesh-size", "0.5", "-o", folder / "r", "--lang=tr"}).out,
             has("çatışma perdesi yok") && has("yorulma"));
}

TEST_CASE("rules and stability say what they rest on too") {
  const test::Scratch folder;
  const std::string file = folder.changed_model(
      "barge", "[lightship]\nmass = 102.5",
      "[spans]\ndeck_beam = 1\n[[zone]]\nx = [16, 18]\nbottom = 3\n"
      "[[tank]]\nname = \"oil\"\nx = [2, 3]\ndensity = 0.9\nconsumable = false\n[lightship]\nmass = 123");
  const Run rules({"rules", file});
  CHECK(rules.code == 0);
  CHECK_THAT(rules.out, has("Overrides: spans.deck_beam = 1 in place of 5."));
  CHECK_THAT(rules.err, has("one frame alone: bottom 3 mm fails its rule at x = "));
  const Run stability({"stability", file, "--json"});
  CHECK(stability.json()["overrides"].at(0)["key"] == "tank.oil.consumable");
  CHECK_THAT(stability.err, has("barge.toml:9: she floats at 1.20 m"));
}
