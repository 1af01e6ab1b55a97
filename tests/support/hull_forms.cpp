#include "support/hull_forms.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <random>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/base/vec3.hpp"
#include "support/workbook.hpp"

namespace mastori::test {
namespace {

using fmt::format;
using Words = std::vector<std::string>;

constexpr std::array<double, 7> xs{0, 1, 4, 10, 16, 19, 20};
constexpr std::array<double, 4> zs{0, 0.75, 1.5, 3};
constexpr double foot = 0.3048;

std::string with(const std::string& text, char from, const std::string& to) {
  return format("{}", fmt::join(split(text, from), to));
}

std::string wide(const RuledHull& hull, const std::string& heading, const Words& stations, double scale = 1,
                 bool bow_first = false) {
  std::string text = heading + '\n';
  for (size_t i = 0; i < xs.size(); ++i) {
    const double x = xs[bow_first ? xs.size() - 1 - i : i];
    text += stations.empty() ? format("{}", x * scale) : stations[i];
    for (const double z : zs) text += format(",{:.6f}", scale * hull.half_breadth(x, z));
    text += '\n';
  }
  return text;
}

std::string transposed(const std::string& text) {
  Words rows(zs.size() + 1);
  for (const std::string_view line : split(trim(text), '\n')) {
    const auto cells = split(line, ',');
    for (size_t i = 0; i < cells.size(); ++i) rows[i] += format("{},", cells[i]);
  }
  return format("{}", fmt::join(rows, "\n"));
}

std::string as_workbook(const std::string& text) {
  std::string rows;
  std::string texts;
  int shared = 0;
  for (const std::string_view line : split(text, '\n')) {
    char column = 'B';
    rows += "<row>";
    for (const std::string_view cell : split(line, ',')) {
      const bool is_number = parse_number(cell).has_value();
      rows += format(R"(<c r="{}1"{}><v>{}</v></c>)", column++, is_number ? "" : R"( t="s")",
                     is_number ? std::string(cell) : std::to_string(shared++));
      if (!is_number) texts += format("<si><t>{}</t></si>", cell);
    }
    rows += "</row>";
  }
  return workbook_of(rows, texts);
}

std::string in_utf16(const std::string& ascii) {
  std::string wide_text = "\xFF\xFE";
  for (const char letter : ascii) wide_text += {letter, '\0'};
  return wide_text;
}

std::string each_station(const std::function<std::string(double)>& text) {
  std::string all;
  for (const double x : xs) all += text(x);
  return all;
}

std::string eighths(double metres) {
  const double whole = 96 * metres / foot;
  const auto count = static_cast<int>(whole);
  return format("{}-{}-{:.3f}", count / 96, count % 96 / 8, std::min(7.999, count % 8 + whole - count));
}

std::vector<std::array<Vec3, 3>> facets(const RuledHull& hull, bool is_whole) {
  std::vector<std::array<Vec3, 3>> all;
  const auto ring = [&](double x, double side) {
    return std::array<Vec3, 4>{
        {{x, 0, 0}, {x, side * hull.half_breadth(x, 0), 0}, {x, side * hull.half_breadth(x, 3), 3}, {x, 0, 3.06}}};
  };
  // The two sides turn opposite ways, and the half hull has no deck.
  for (const double side : is_whole ? std::vector{1.0, -1.0} : std::vector{-1.0}) {
    for (int step = 0; step < 160; ++step) {  // short, since flat facets stand off a twisted side
      const auto aft = ring(step / 8.0, side);
      const auto fore = ring((step + 1) / 8.0, side);
      for (size_t i = 0; i < (is_whole ? 3U : 2U); ++i)
        all.insert(all.end(), {{aft[i], aft[i + 1], fore[i]}, {fore[i], aft[i + 1], fore[i + 1]}});
    }
  }
  return all;
}

std::vector<HullForm> stl_forms(const RuledHull& hull) {
  std::string text = "solid hull\n";
  for (const auto& facet : facets(hull, false)) {
    text += "facet normal 0 0 0\nouter loop\n";
    for (const Vec3& corner : facet)
      text += format("vertex {:g} {:g} {:g}\n", 1000 * corner.x, 1000 * corner.y, 1000 * corner.z);
    text += "endloop\nendfacet\n";
  }
  std::string binary = format("{:80}", "solid, but binary");
  const auto add = [&](auto value) { binary.append(reinterpret_cast<const char*>(&value), sizeof value); };
  add(static_cast<std::uint32_t>(facets(hull, true).size()));
  for (const auto& facet : facets(hull, true)) {
    for (const Vec3& v : {Vec3(), facet[0], facet[1], facet[2]})
      add(std::array{static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)});
    add(std::uint16_t());
  }
  return {{"an open half in text, in mm", "a.stl", text + "endsolid hull\n", "unit = \"mm\""},
          {"a closed whole, binary", "a.stl", binary}};
}

std::vector<HullForm> other_programs(const RuledHull& hull) {
  const auto y = [&](double x, double z) { return hull.half_breadth(x, z); };
  const auto row = [&](const std::function<double(double)>& value) {
    return each_station([&](double x) { return ',' + eighths(value(x)); }) + '\n';
  };
  const std::string delft = each_station([&](double x) {
    return x == 0 ? "" : format("{} {} {} 3.0 {} 0.0 {}\n", x, y(x, 1), y(x, 2), y(x, 3), y(x, 0));
  });
  const auto in_feet = [&](double x) {
    return format("{},4\n0,0\n{},0,KN\n{},{}\n0,{}\n", (10 - x) / foot, y(x, 0) / foot, y(x, 3) / foot, 3 / foot,
                  3 / foot);
  };
  return {{"ShipX", "a.mgf", "Title\r\n \r\n\r\n1 2\r\n20\r\n" + each_station([&](double x) {
                               return format("1\n{}\n4\n0 3\n{} 3\n{} 0\n0 0\n", 10 - x, y(x, 3), y(x, 0));
                             })},
          {"blocks", "a.csv", each_station([&](double x) {
             return format("{},4,secNo1\n0,-1\n0,0\n{},0\n{},3\n\n", x, y(x, 0), y(x, 3));
           })},
          {"GHS", "a.gf",
           "Title\nP:M\n*\nHULL\n7\n" + each_station(in_feet) +
               format("0,0,0\n**\nHULL\n0\n1\n{},0,0\nHULL\n****\n", -10 / foot)},
          {"DELFTship", "a.csv",
           with("2 // waterlines\n6 // stations\n1\n1\n1\n1\n1\n20.0 // L\n6.0\n2.0\n1.0 2.0\n0.0 0.0\n" +
                    format("0.001 {} {} 3.0 {} 0.0 {}\n", y(0.001, 1), y(0.001, 2), y(0.001, 3), y(0.001, 0)) +
                    delft.substr(delft.find('\n') + 1) + "20.0 20.0\n",
                '.', ",")},
          {"a boatbuilder's", "a.csv",
           "length,station" + row([](double x) { return x; }) + "Height,sheer" + row([](double) { return 0.5; }) +
               ",bottom" + row([](double) { return 3.5; }) + "Width,sheer" + row([&](double x) { return y(x, 3); }) +
               ",bottom" + row([&](double x) { return y(x, 0); })}};
}

}  // namespace

RuledHull::RuledHull(unsigned seed) {
  std::mt19937 generator(seed);
  const auto between = [&](double low, double high) {
    return std::uniform_real_distribution<double>(low, high)(generator);
  };
  bottom = between(1, 2.6);
  flare = (3 - bottom) / 3;
  taper = between(0.1, 0.5);
}

std::vector<HullForm> hull_forms(unsigned seed) {
  const RuledHull hull(seed);
  const std::string plain = wide(hull, "x,0,0.75,1.5,3", {});
  const Words numbers{"AP", "½", "2", "5", "8", "9 1/2", "FP"};
  const std::string semicolons = with(with(plain, ',', ";"), '.', ",");
  const auto points = [&](const char* layout, double scale) {
    return each_station([&](double x) {
      return format(fmt::runtime(layout), scale * x, scale * hull.half_breadth(x, 0), 0, x / 2) +
             format(fmt::runtime(layout), scale * x, scale * hull.half_breadth(x, 3), 3 * scale, x / 2);
    });
  };
  std::vector<HullForm> forms{
      {"plain", "a.csv", plain},
      {"a mark, and old Mac line ends", "a.csv", "\xEF\xBB\xBF" + with(plain, '\n', "\r")},
      {"UTF-16 with tabs", "a.csv", in_utf16(with(with(plain, ',', "\t"), '\n', "\r\n"))},
      {"Windows-1254 with a title", "a.csv",
       "Yar\xFD geni\xFElikler (m), 2026;;;;\n;;;;\n" + semicolons + ";;;;\nHaz\xFDrlayan: \xC7.;;;;\n"},
      {"spaces and decimal commas", "a.csv", "# a comment\n" + with(semicolons, ';', "   ")},
      {"quoted decimal commas", "a.csv", '"' + with(with(semicolons, ';', "\",\""), '\n', "\"\n\"") + '"'},
      {"mm under labels in m", "a.csv", wide(hull, "X [mm],BASE_LINE,WL0.75,wl_1.5m,3000WL", {}, 1000),
       "unit = \"mm\""},
      {"station numbers", "a.csv", wide(hull, "Posta,SH 0,SH 1,SH 2,SH 4", numbers), "waterline_spacing = 0.75"},
      {"numbered from the bow", "a.csv",
       wide(hull, "STN/WL,0,0.75,1.5,3", {"FP", "1", "4", "10", "16", "19", "AP"}, 1, true), "station_spacing = 1"},
      {"measured from the bow", "a.csv", wide(hull, "x,0,0.75,1.5,3", {"0", "1", "4", "10", "16", "19", "20"}, 1, true),
       "from_the_bow = true"},
      {"fractions", "a.csv", wide(hull, "station,0,0.375,0.75,1.5", numbers, 1 / 3.0),
       "breadths = \"fractions\"\nwaterline_spacing = 2"},
      {"full breadths", "a.csv", wide(hull, ",0,0.75,1.5,3", numbers, 2), "breadths = \"full\""},
      {"no heading", "a.csv", wide(hull, "", {}), "waterlines = [0, 0.75, 1.5, 3]"},
      {"transposed", "a.csv", transposed(wide(hull, "z,0,0.75,1.5,3", {}))},
      {"transposed, with numbers", "a.csv", transposed(wide(hull, "su hattı,0,0.75,1.5,3", numbers))},
      {"a workbook", "a.xlsx", as_workbook("Offsets\n" + plain)},
      {"long, in Turkish and mm", "a.csv",
       "POSTA (mm);YARI GENİŞLİK (mm);Su Hattı (mm)\n" + with(points("{0:.0f};{1:.3f};{2}\n", 1000), '.', ",")},
      {"long, with a row of units", "a.csv", "station,X,Z,Y\n,m,m,m\n" + points("{3},{0},{2},{1}\n", 1)}};
  for (const std::vector<HullForm>& more : {other_programs(hull), stl_forms(hull)})
    forms.insert(forms.end(), more.begin(), more.end());
  return forms;
}

}  // namespace mastori::test
