#include <iomanip>
#include <iostream>

#include <mastori/mastori.hpp>

int main(int count, char** words) {
  if (count != 2) return 2;
  try {
    const mastori::Verdict verdict = mastori::check_vessel(words[1], {.mesh_size = 0.5});
    for (const mastori::MemberVerdict& member : verdict.members)
      std::cout << member.name << ' ' << member.fe_utilisation << '\n';
    for (const mastori::PartVerdict& part : verdict.parts)
      std::cout << part.kind << ' ' << part.name << ' ' << std::fixed << std::setprecision(2) << part.mass << " t\n";
    for (const mastori::GearVerdict& gear : verdict.gear)
      std::cout << gear.name << ": the structure allows " << gear.structure_allows.value_or(0) << ' ' << gear.unit
                << (gear.structure_allows_more ? " and more" : "") << ", and stability "
                << gear.stability_allows.value_or(0) << (gear.stability_allows_more ? " and more\n" : "\n");

    for (const mastori::ConditionVerdict& condition : mastori::check_stability(words[1]).conditions)
      std::cout << condition.name << ": " << condition.displacement << " t, GM " << condition.gm.value_or(0) << '\n';
    const mastori::SizedVessel sized = mastori::size_vessel(words[1], "sized.toml", {.frame_model = true});
    std::cout << (sized.verdict.passed ? "sized to " : "still fails at ") << sized.steel_after << " t\n";
    const mastori::SeawayStudy sea = mastori::study_seaway(words[1], {.mesh_size = 0.5}, "departure");
    std::cout << "she rolls in " << sea.roll_period << " s, in " << sea.condition << '\n';
    return verdict.passed ? 0 : 1;
  } catch (const mastori::InputError& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
