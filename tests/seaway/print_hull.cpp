// For scripts/compare-capytaine: a model's panels and our results on them, as JSON. Its words are the model's name, the
// draught, the centre's x and z, and the number of panels.

#include <chrono>
#include <iostream>

#include <nlohmann/json.hpp>

#include "seaway/references.hpp"

int main(int count, char** words) try {
  using namespace mastori;
  using namespace hydro::seaway;
  if (count != 6) return 2;
  const double draught = std::stod(words[2]);
  const Vec3 centre{std::stod(words[3]), 0, std::stod(words[4]) - draught};
  const vessel::Hull hull = test::hull_of(words[1]);
  const double mass = 1.025 * hull.volume_below(draught);
  const Vec3 radii{0.7 * hull.section(centre.x).line.greatest_y(), hull.extent().length() / 4,
                   hull.extent().length() / 4};
  std::vector<RegularWave> waves;
  for (int i = 0; i < 10; ++i) {
    for (const double heading : {180, 135, 90, 45})
      waves.push_back({(0.6 + 0.16 * i) * std::sqrt(20 / hull.extent().length()), heading});
  }
  const WetHull panels = wet_hull(hull, {.level = draught}, std::stoi(words[5]));
  const auto start = std::chrono::steady_clock::now();
  const test::RigidBoat boat(panels, mass, centre, radii, waves);
  nlohmann::json all{{"seconds", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()},
                     {"mass", mass},
                     {"centre", {centre.x, 0, centre.z}},
                     {"radii", {radii.x, radii.y, radii.z}}};
  const double damping = all["roll_damping"] = 0.05 * boat.motions.roll_resonance()[1];
  for (const auto& [name, list] :
       {std::pair("panels", std::span(panels.panels).first(panels.half())), {"lid", panels.lid}}) {
    for (const Panel& panel : list) {
      for (const Vec3& corner : panel.corners) all[name].push_back({corner.x, corner.y, corner.z});
    }
  }
  for (int i = 0; i < std::ssize(waves); ++i) {
    nlohmann::json own{{"omega", waves[i].omega}, {"heading", waves[i].heading}};
    for (int k = 0; k < 6; ++k) {
      const Complex motion = boat.motions.response(i, damping).motions[k];
      own["added_mass"].push_back(boat.motions.added_mass(i, k, k));
      own["damping"].push_back(boat.motions.damping(i, k, k));
      own["force"].push_back(std::abs(boat.motions.force(i, k)));
      own["motions"].push_back({motion.real(), motion.imag()});
    }
    all["waves"].push_back(own);
  }
  std::cout << all << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
