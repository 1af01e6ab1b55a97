#include <set>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/hull_forms.hpp"

using namespace mastori;

namespace {

using Keys = std::set<std::string>;

/// The keys that are warned of, each of which must be named with its own line.
Keys unused_in(const test::Scratch& folder, const std::string& hull) {
  const std::string text =
      "[particulars]\nlength = 20\nbreadth = 6\ndepth = 3\ndraught = 2\nspeed = 8\n[hull]\n" + hull;
  const std::string file = folder.write("a.toml", text).string();
  Notices notices;
  vessel::read_vessel(file, notices);
  Warnings warnings = in_english(notices);
  Keys keys;
  int number = 0;
  for (const std::string_view line : split(text, '\n')) {
    const std::string key(line.substr(0, line.find(' ')));
    const std::string opening = fmt::format("{}:{}: {} is not used", file, ++number, key);
    if (std::erase_if(warnings, [&](const std::string& warning) { return warning.starts_with(opening); }) > 0)
      keys.insert(key);
  }
  for (const std::string& warning : warnings) CHECK_THAT(warning, !has(file + ":") || !has("is not used"));
  return keys;
}

const std::string all_keys =
    "unit = \"m\"\nbreadths = \"half\"\nstation_spacing = 1\nwaterline_spacing = 1\ntransposed = false\n"
    "from_the_bow = false\nsheet = \"Lines\"\nsheer = \"none\"\n";

}  // namespace

TEST_CASE("a key that the layout of the offsets does not go by is warned of") {
  const test::Scratch folder;
  folder.write("wide.csv", "x,0,3\n0,3,3\n20,3,3\n");
  folder.write("bare.csv", "0,3,3\n20,3,3\n");
  folder.write("long.csv", "x,y,z,knuckle\n0,3,0\n0,3,3\n20,3,0\n20,3,3\n");
  folder.write("blocks.txt", "0 3\n0 0\n3 0\n3 3\n20 3\n0 0\n3 0\n3 3\n");
  const auto with = [&](const std::string& name, const std::string& more) {
    return unused_in(folder, fmt::format("offsets = \"{}\"\n{}{}", name, all_keys, more));
  };
  const std::string heights = "waterlines = [0, 3]\n";
  CHECK(with("wide.csv", "") == Keys{"sheet"});
  CHECK(with("bare.csv", heights) == Keys{"sheet", "transposed", "waterline_spacing"});
  CHECK(with("long.csv", heights) == Keys{"sheet", "transposed", "waterline_spacing", "waterlines", "sheer"});
  CHECK(with("blocks.txt", heights) ==
        Keys{"sheet", "transposed", "waterline_spacing", "waterlines", "sheer", "breadths", "station_spacing"});
}

TEST_CASE("no key that a form needs is called unused") {
  const test::Scratch folder;
  for (const test::HullForm& form : test::hull_forms(1)) {
    CAPTURE(form.name);
    folder.write(form.file, form.bytes);
    CHECK(unused_in(folder, fmt::format("offsets = \"{}\"\n{}", form.file, form.keys)).empty());
  }
}

TEST_CASE("without offsets, the keys for reading them are warned of") {
  const test::Scratch folder;
  Keys all{"unit", "breadths", "station_spacing", "waterline_spacing", "transposed", "from_the_bow", "sheet", "sheer"};
  CHECK(unused_in(folder, all_keys) == all);
  all.erase("sheer");
  CHECK(unused_in(folder, all_keys + "[form]\nprismatic = 0.62\nmidship = 0.82\nwaterplane = 0.78\n") == all);
}

TEST_CASE("taggart goes by the keys that read its parent, and by no coefficient") {
  const test::Scratch folder;
  folder.write("parent.csv", "x,0,1,3\n0,1,2,2\n10,2,3,3\n20,1,2,2\n");
  CHECK(unused_in(folder, all_keys + "[form]\nmethod = \"taggart\"\nparent = \"parent.csv\"\nlcb = 9\ntransom = 0\n") ==
        Keys{"sheet", "lcb", "transom"});
}
