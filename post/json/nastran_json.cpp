#include <algorithm>

#include "mastori/post/json/json.hpp"
#include "mastori/post/json/json_document.hpp"

namespace mastori::post {
namespace {

using Six = std::array<double, 6>;

/// The object's own insertion looks through all its keys each time, which a large deck cannot afford.
Json by_grid(const solver::Model& model, const std::map<int, Six>& values) {
  Json::object_t object;
  object.reserve(values.size());
  for (const auto& [node, six] : values) object.emplace_back(std::to_string(model.node_number(node)), six);
  return object;
}

Json displacements_json(const solver::Model& model, const solver::NodalField& field) {
  std::map<int, Six> values;
  for (int node = 0; node < model.node_count(); ++node) {
    const Vec3 linear = model.axes_of(node).to_local(field.linear(node));
    const Vec3 angular = model.axes_of(node).to_local(field.angular(node));
    values.emplace_hint(values.end(), node, Six{linear.x, linear.y, linear.z, angular.x, angular.y, angular.z});
  }
  return by_grid(model, values);
}

Json reactions_json(const solver::Model& model, const analysis::SubcaseSolution& found) {
  std::map<int, Six> values;
  for (size_t i = 0; i < found.supports.size(); ++i)
    values[found.supports[i].freedom.node][found.supports[i].freedom.component] = found.reactions[i];
  return by_grid(model, values);
}

Json elements_json(const solver::nastran::Deck& deck, const analysis::SubcaseSolution& found) {
  Json::object_t object;
  object.reserve(found.elements.size());
  for (int i = 0; i < std::ssize(found.elements); ++i) {
    const auto& [forces, stress] = found.elements[i];
    const auto some = [&own = forces](int first, int count) {
      return std::vector(own.begin() + first, own.begin() + first + count);
    };
    object.emplace_back(
        std::to_string(deck.element_numbers[i]),
        Json{{"stress", std::ranges::binary_search(found.without_stress, i) ? Json() : Json(stress)},
             {"forces", i < deck.model.shell_count() ? Json(some(0, 8)) : Json::array({some(0, 6), some(6, 6)})}});
  }
  return object;
}

}  // namespace

std::string deck_json(const analysis::NastranSolution& solution, const Notices& warnings,
                      const std::map<std::string, double>& seconds, bool with_elements) {
  const solver::nastran::Deck& deck = solution.deck;
  const solver::Model& model = deck.model;
  Json body{{"model",
             {{"nodes", model.node_count()},
              {"shells", model.shell_count()},
              {"beams", model.beam_count()},
              {"dofs", model.freedom_count()}}},
            {"seconds", seconds}};
  for (size_t i = 0; i < deck.subcases.size(); ++i) {
    const auto& given = deck.subcases[i];
    const analysis::SubcaseSolution& found = solution.subcases[i];
    Json subcase{{"id", given.id}};
    if (!given.label.empty()) subcase["label"] = given.label;
    if (given.modes) {
      Json& values = subcase[deck.analysis == solver::nastran::Analysis::modes ? "frequencies" : "buckling_factors"] =
          Json::array();
      for (const solver::Mode& mode : found.modes) values.push_back(mode.value);
    }
    if (given.loads) {
      subcase["reactions"] = reactions_json(model, found);
      subcase["displacements"] = displacements_json(model, found.displacements);
      const std::optional<int> worst = found.most_stressed();
      subcase["largest_stress"] = {{"value", worst ? Json(found.elements[*worst].stress) : Json()},
                                   {"element", worst ? Json(deck.element_numbers[*worst]) : Json()}};
      if (with_elements) subcase["elements"] = elements_json(deck, found);
    }
    body["subcases"].push_back(std::move(subcase));
  }
  return document(std::move(body), warnings, -1);  // indented, it would be eight lines a grid
}

}  // namespace mastori::post
