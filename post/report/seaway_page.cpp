#include "mastori/post/report/seaway_page.hpp"

#include <fmt/format.h>

#include "mastori/post/report/chart.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/report/hull_picture.hpp"
#include "mastori/post/report/pictures.hpp"
#include "mastori/post/report/study_page.hpp"
#include "mastori/post/text/seaway_text.hpp"

namespace mastori::post::report {
namespace {

using analysis::Seaway;
using hydro::seaway::Response;

std::string response_curves(const analysis::SeaGoing& going, const Style& style) {
  const auto chart = [&](const std::string& title, const std::function<Complex(const Response&)>& of) {
    Chart curves{"ω, rad/s", title};
    for (const double heading : {180, 135, 90, 45}) {
      Series& series = curves.series.emplace_back(fmt::format("{:g}°", heading), Points(),
                                                  fmt::format("curve pen{}", curves.series.size()));
      for (const analysis::InAWave& wave : going.waves) {
        if (wave.response.wave.heading == heading)
          series.points.push_back({wave.response.wave.omega, std::abs(of(wave.response))});
      }
    }
    return drawn(curves);
  };
  using Of = const Response&;
  return R"(<div class="columns whole">)" + chart(style.say("Heave, m"), [](Of own) { return own.motions[2]; }) +
         chart(style.say("Pitch, °"), [](Of own) { return own.motions[4] / degree; }) +
         chart(style.say("Roll, °"), [](Of own) { return own.motions[3] / degree; }) +
         chart(style.say("Bending moment, kN·m"), [](Of own) { return own.sums[hydro::seaway::bending]; }) + "</div>";
}

/// Her bow is up, and each bearing is that from which the sea comes.
std::string polar_plot(const Seaway& study, const Style& style) {
  constexpr double radius = 150;
  constexpr Point middle{450, 185};
  const auto& all = study.working.by_heading;
  const double highest =
      std::ranges::max(all, {}, [](const analysis::InASea& in) { return in.stop.height; }).stop.height;
  const std::vector<double> rings = round_ticks({0, std::max(highest, study.sea.working_height)}, 5);
  const auto place = [&](double heading, double height) {
    return middle + Point{radius * height / rings.back() * std::sin(heading * degree),
                          radius * height / rings.back() * std::cos(heading * degree)};
  };
  const auto round = [&](const std::function<double(size_t)>& height) {
    Points points;
    for (size_t i = 0; i < all.size(); ++i)
      points.push_back(place(360.0 * static_cast<double>(i) / hydro::seaway::WaveGrid::headings, height(i)));
    return points;
  };
  Svg svg(900, 370);
  for (const double ring : rings) svg.shape(round([&](size_t) { return ring; }), "grid");
  for (int heading = 0; heading < 360; heading += 30) {
    svg.line({middle, place(heading, rings.back())}, "grid");
    svg.text(place(heading, 1.13 * rings.back()) + Point{0, 4}, fmt::format("{}°", heading), "middle quiet");
  }
  svg.shape(round([&](size_t i) { return all[i].stop.height; }), "load curve");
  svg.shape(round([&](size_t) { return study.sea.working_height; }), "limit");
  for (const double ring : std::span(rings).subspan(1))
    svg.text(place(165, ring) + Point{2, 4}, fmt::format("{:g}", ring), "halo quiet");
  svg.text({20, 20}, style.say("The Hs up to which she can work, in m"), "heading");
  svg.text({20, 38}, style.say("Her bow is up, and the sea comes from outside."), "quiet");
  svg.text({20, 54}, style.say("The dashed ring is the working sea."), "quiet");
  return "<figure>" + svg.markup(style.say("The Hs up to which she can work, in m")) + "</figure>";
}

/// Over three powers of ten, up to the one above her worst.
std::string fatigue_map(const Seaway& study, const Style& style) {
  const std::vector<float>& damages = study.fatigue.damages;
  const double top = std::min(0.0, std::ceil(std::log10(std::ranges::max(damages) + 1e-9)));
  const auto shade = [&](int cell) {
    return damages[cell] > 0 ? std::optional(1 + (std::log10(damages[cell]) - top) / 3) : std::nullopt;
  };
  const std::string title = style.say("Damage, by powers of ten");
  HullPicture whole(study.mesh.model, -1, 1400);
  whole.add([](int) { return true; });
  return "<figure>" + cut_open(study.mesh, places_of_cells(study.mesh), -1, 1400).drawing(shade).markup(title) +
         "</figure><figure>" + whole.drawing(shade).markup(title) +
         ramp_legend(title, std::pow(10, top), std::pow(10, top - 3)) + "</figure>";
}

}  // namespace

std::string seaway_page(const Seaway& study, const Notices& warnings, Language language) {
  const Style style{true, language};
  const SeawayLimits limits = limits_of(study, style);
  const auto prose = [](const std::string& text) { return each_in("p", {text}); };
  std::vector<Vec3> places;
  for (const analysis::FatiguePlace& place : study.fatigue.ranked) places.push_back(place.at);
  return study_page(
      study.design.vessel, style.say("The boat in a real sea"),
      {{style.say("Her motions in regular waves"),
        prose(going_sentence(study.going, style)) + caution(limits.theory) +
            notes_of(study.design.vessel, warnings, style) +
            prose(style.say("At rest, in a wave of 1 m amplitude. 180° is a head sea, and 90° comes from starboard.")) +
            response_curves(study.going, style)},
       {style.say("One sea state"),
        prose(working_sentence(study, style)) + caution(limits.roll) + polar_plot(study, style) +
            html_table(headings_table(study.working, 1, style), "dense") +
            prose(style.say("A wet deck and a slam are chances for each wave, and work stops at 0.05 and 0.03. Each "
                            "place below is on its worst heading.")) +
            html_table(crew_table(study, style), "dense wraps")},
       {style.say("A lifetime"),
        prose(lifetime_sentence(study, style)) + caution(limits.climate) +
            html_table(design_waves_table(study, style), "dense small") +
            prose(style.say("Each wave gives its response the extreme of her life, or falls short of it if it would be "
                            "steeper than 1 in 7. "
                            "Splash is the acceleration that balances the pressures about the waterline. Below are the "
                            "largest stresses in "
                            "N/mm², at a plate's mid-surface or in a profile, and the utilisations in buckling.")) +
            caution(limits.design_waves) +
            html_table(sea_stresses_table(study, study.members.size(), style), "dense small")},
       {style.say("Fatigue"),
        prose(study.corroded
                  ? style.say(
                        "A damage of 1 is the end of a weld's life. It is for free corrosion, on the corroded sizes.")
                  : style.say("A damage of 1 is the end of a weld's life. It is for steel that is kept painted. Grey "
                              "has none worked out.")) +
            caution(limits.fatigue) + fatigue_map(study, style) + marked_plans(study.design, places, style) +
            html_table(fatigue_table(study, places.size(), style), "dense")}},
      language);
}

}  // namespace mastori::post::report
