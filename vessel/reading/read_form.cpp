#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

struct Coefficient {
  const char* key;
  double Form::* value;
  Range limits;
};

constexpr std::array<Coefficient, 5> coefficients{{{"waterplane", &Form::waterplane, {0.5, 0.99}},
                                                   {"prismatic", &Form::prismatic, {0.4, 0.95}},
                                                   {"lcb", &Form::lcb, {0.3, 0.7}},
                                                   {"parallel_body", &Form::parallel_body, {0, 0.7}},
                                                   {"transom", &Form::transom, {0, 0.95}}}};

/// The longest row of hundredths that would do for one coefficient, with the others as they are.
std::optional<Range> range_that_works(Form form, const Coefficient& coefficient) {
  std::optional<Range> longest;
  Range row{-1, -1};
  for (auto i = std::lround(100 * coefficient.limits.from); i <= std::lround(100 * coefficient.limits.to); ++i) {
    const double value = form.*coefficient.value = static_cast<double>(i) / 100;
    if (!fair_bodies(form)) continue;
    row = {value - row.to < 0.015 ? row.from : value, value};
    if (row.length() > (longest ? longest->length() : 0)) longest = row;
  }
  return longest;
}

[[noreturn]] void refuse_form(const Entry& table, const Form& form, const MainDimensions& ship) {
  const Message problem = message("no fair hull by the {} method has these coefficients",
                                  form_method_names.at(static_cast<size_t>(form.method)));
  Form with_free_slopes = form;
  with_free_slopes.area_slopes = with_free_slopes.waterline_slopes = std::nullopt;
  if (fair_bodies(with_free_slopes))
    table.refuse(problem, "Leave out area_slopes and waterline_slopes, and the fairest are found");
  std::vector<std::string> ranges;
  for (const Coefficient& coefficient : coefficients) {
    const double unit = coefficient.value == &Form::lcb ? ship.length : 1;
    if (const auto range = ranges.size() < 2 ? range_that_works(form, coefficient) : std::nullopt)
      ranges.push_back(fmt::format("{} = {:.4g} … {:.4g}", coefficient.key, unit * range->from, unit * range->to));
  }
  Form by_taylor = form;
  by_taylor.method = FormMethod::taylor;
  if (fair_bodies(by_taylor)) ranges.emplace_back(R"(method = "taylor")");
  table.refuse(
      problem,
      ranges.empty()
          ? message("Start from prismatic = 0.55 … 0.65, a waterplane 0.1 … 0.2 above it, and the lcb near amidships")
          : message("With the rest as they are, each of these would do: {}", fmt::to_string(fmt::join(ranges, "; "))));
}

Form read_coefficients(const Entry& table, FormMethod method, const MainDimensions& ship) {
  const auto slopes = [&](const char* key) -> std::optional<std::array<double, 2>> {
    const auto entry = table.find(key);
    if (!entry) return std::nullopt;
    if (method == FormMethod::trigonometric)
      entry->refuse("this method's slopes follow from its other conditions", "Leave them out");
    const std::vector<Entry> ends = entry->items(2, "[aft, forward]");
    return std::array{ends[0].number({0.1, 10, ""}), ends[1].number({0.1, 10, ""})};
  };
  return {.method = method,
          .prismatic = table.at("prismatic").number({0.4, 0.95, ""}),
          .midship = table.at("midship").number({0.52, 0.99, ""}),
          .waterplane = table.at("waterplane").number({0.5, 0.99, ""}),
          .lcb = table.optional_number("lcb", {0.3 * ship.length, 0.7 * ship.length, "m"}).value_or(ship.length / 2) /
                 ship.length,
          .parallel_body = table.optional_number("parallel_body", {0, 0.7, ""}).value_or(0),
          .transom = table.optional_number("transom", {0, 0.95, ""}).value_or(0),
          .area_slopes = slopes("area_slopes"),
          .waterline_slopes = slopes("waterline_slopes")};
}

}  // namespace

Offsets read_form(const Entry& table, const OffsetsReading& reading, const Curve& sheer, Vessel& vessel,
                  Notices& warnings) {
  table.allow_only({"method", "prismatic", "midship", "waterplane", "lcb", "parallel_body", "transom", "area_slopes",
                    "waterline_slopes", "parent"});
  const MainDimensions ship = reading.ship.value_or(MainDimensions());
  const auto named = table.find("method");
  const auto method =
      static_cast<FormMethod>(named ? read_choice(*named, {form_method_names.begin(), form_method_names.end()}) : 0);
  if (method == FormMethod::taggart) {
    const Entry parent = table.at("parent");
    for (const Entry& entry : table.entries()) {
      if (entry.key() == "method" || entry.key() == "parent") continue;
      warn(warnings, entry.place(),
           message("{} is not used: taggart fairs its parent, and keeps that hull's coefficients", entry.key()));
    }
    vessel.offsets_file = path_in(parent);
    const Hull hull(read_offsets(vessel.offsets_file, reading, parent.place(), warnings), sheer, 0, ship.breadth);
    vessel.form_stations = faired_stations(hull);
  } else {
    if (const auto parent = table.find("parent"))
      parent->refuse("only the taggart method takes a parent", "Leave it out");
    const Form form = read_coefficients(table, method, ship);
    const auto bodies = fair_bodies(form);
    if (!bodies) refuse_form(table, form, ship);
    reading.note_use("sheer");
    vessel.form_stations = form_stations(form, *bodies, ship, sheer);
  }
  std::vector<Trace> traces;
  for (std::vector<Vec3>& station : vessel.form_stations) {
    Trace& trace = traces.emplace_back();
    for (Vec3& point : station) {
      // As they are written, so that the table gives the very same hull.
      for (int axis = 0; axis < 3; ++axis) point[axis] = std::round(1e5 * point[axis]) / 1e5;
      trace.push_back({point, "", table.place()});
    }
  }
  Notices of_corners;
  return offsets_of(std::move(traces), true, of_corners);
}

}  // namespace mastori::vessel
