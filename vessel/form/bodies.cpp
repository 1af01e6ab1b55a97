// The coefficients leave a form much freedom: where the largest section lies, how the waterplane is shared between the
// ends, and each curve's slopes. All are tried, and the curves that bend least are kept.

#include <algorithm>

#include "mastori/vessel/form/form.hpp"

namespace mastori::vessel {
namespace {

constexpr int intervals = 32;
constexpr double unfair = 1e9;
constexpr double transom_depth = 0.12;  // the transom's area over that of a midship section as wide

// A bow section finer than this lifts the forefoot nearly out of the water, and the flare above it wobbles.
constexpr double finest_entrance = 0.2;
constexpr double least_bow_slope = 0.6;  // of the waterline, unless it is asked for: less draws the bow out to a needle

/// A curve at even steps from the hull's end to the largest section, and last at `just_inside` the end.
using Samples = std::array<double, intervals + 2>;
constexpr int inside_the_end = intervals + 1;

/// `extra` is the method's own freedom: Taylor's curvature, or a shift of the moment.
struct Shape {
  double f = 0, w = 0, t = 0, extra = 0;
};

FormCurve reversed(const FormCurve& curve) {
  return [curve](double x) { return curve(1 - x); };
}

FormCurve curve_of(FormMethod method, const Shape& shape) {
  const auto [f, w, t, extra] = shape;
  switch (method) {
    case FormMethod::benson: return taylor_curve(t, (1 - f) * benson_curvature(t / (1 - f), (w - f) / (1 - f)), w, f);
    case FormMethod::watanabe: return reversed(watanabe_curve(1, f, t, w));
    case FormMethod::jinnake:
      return reversed(jinnake_curve(1, f, t, w, moment_of(watanabe_curve(1, f, t, w), 1) + extra));
    case FormMethod::trigonometric: {
      // The moment starts from a line through those of a cosine and of its square.
      const FormCurve above = trigonometric_curve(1 - f, w - f, 0.6 * (w - f) - 0.151 * (1 - f) + extra);
      return [above, end = f](double x) { return end + above(1 - x); };
    }
    default: return taylor_curve(t, extra, w, f);
  }
}

/// A method's curves are linear in their shape, so a few of them give the samples of all.
class Family {
 public:
  explicit Family(FormMethod method) : method_(method) {
    const std::array<Shape, 6> shapes{{{}, {.f = 0.5}, {.w = 1}, {.t = 1}, {.extra = 1}, {.extra = -1}}};
    for (size_t term = 0; term < shapes.size(); ++term) {
      const FormCurve curve = curve_of(method, shapes[term]);
      for (int i = 0; i <= inside_the_end; ++i) {
        const double along = i == inside_the_end ? just_inside : static_cast<double>(i) / intervals;
        terms_[term][i] = curve(along) - (term > 0 ? terms_[0][i] : 0);
      }
    }
  }

  FormCurve curve(const Shape& shape) const { return curve_of(method_, shape); }

  Samples samples(const Shape& shape) const {
    Samples y{};
    for (int i = 0; i <= inside_the_end; ++i) {
      y[i] = terms_[0][i] + 2 * shape.f * terms_[1][i] + shape.w * terms_[2][i] + shape.t * terms_[3][i] +
             std::abs(shape.extra) * terms_[shape.extra > 0 ? 4 : 5][i];
    }
    return y;
  }

  bool holds_for(const Shape& shape) const {
    return method_ != FormMethod::benson || Range{0.525, 0.65}.holds((shape.w - shape.f) / (1 - shape.f));
  }

  /// Sets the slope and the extra to those of the least `cost`, and returns that.
  template <class Cost>
  double make_fairest(Shape& shape, std::optional<double> slope, const Cost& cost) const {
    const bool has_slope = method_ != FormMethod::trigonometric && !slope;
    const Range extras = method_ == FormMethod::taylor          ? Range{-4, 0}
                         : method_ == FormMethod::jinnake       ? Range{-0.008, 0.008}
                         : method_ == FormMethod::trigonometric ? Range{-0.02, 0.04}
                                                                : Range{0, 0};
    const int extra_steps = method_ == FormMethod::trigonometric ? 120 : extras.length() > 0 ? 8 : 0;
    double least = unfair;
    for (int i = 1; i <= (has_slope ? 40 : 1); ++i) {
      for (int j = 0; j <= extra_steps; ++j) {
        const Shape trial{shape.f, shape.w, slope.value_or(0.15 * i),
                          extras.from + extras.length() * j / std::max(1, extra_steps)};
        const double own = cost(samples(trial));
        if (own >= least) continue;
        least = own;
        shape = trial;
      }
    }
    return least;
  }

 private:
  FormMethod method_;
  std::array<Samples, 6> terms_{};
};

/// A fair curve never falls on its way to the largest section. It may be hollow at the hull's end, but once it has
/// begun to level off it does not steepen again.
double bending_of(const Samples& y) {
  double bending = 0;
  double steepest = 0;
  double levelled_to = unfair;
  for (int i = 1; i <= intervals; ++i) {
    const double slope = (y[i] - y[i - 1]) * intervals;
    if (slope < -1e-6 || slope > levelled_to + 0.1) return unfair;
    if (slope < steepest) levelled_to = std::min(levelled_to, slope);
    steepest = std::max(steepest, slope);
    if (i < intervals) bending += square(y[i + 1] - 2 * y[i] + y[i - 1]) * intervals * intervals * intervals;
  }
  return y[1] - y[0] < 0.1 / intervals ? unfair : bending;
}

/// About the hull's end, by Simpson's rule.
double first_moment(const Samples& y) {
  double sum = 0;
  for (int i = 1; i <= intervals; ++i) sum += (i == intervals ? 1 : i % 2 == 1 ? 4 : 2) * i * y[i];
  return sum / (3 * intervals * intervals);
}

class Bodies {
 public:
  Bodies(const Form& form, const Family& family, const Family& taylor, double run)
      : form_(form), family_(family), taylor_(taylor), lengths_{run, 1 - form.parallel_body - run} {
    areas_[0].f = transom_depth * form.transom;
    cost = share_the_volume();
    if (cost < unfair) cost += share_the_waterplane();
  }

  std::array<EndBody, 2> bodies() const {
    const auto body = [&](size_t end) {
      return EndBody{lengths_[end], family_.curve(areas_[end]), family_for(breadths_[end]).curve(breadths_[end])};
    };
    return {body(0), body(1)};
  }

  double cost = 0;

 private:
  static std::optional<double> slope_at(const std::optional<std::array<double, 2>>& slopes, size_t end) {
    return slopes ? std::optional((*slopes)[end]) : std::nullopt;
  }

  /// Benson's rule is for the area curve. A waterline outside its range is Taylor's.
  const Family& family_for(const Shape& waterline) const { return family_.holds_for(waterline) ? family_ : taylor_; }

  void set_areas(std::array<Shape, 2>& shapes, double run, double coefficient) const {
    shapes[0].w = run;
    shapes[1].w = (coefficient - form_.parallel_body - lengths_[0] * run) / lengths_[1];
  }

  double centre_with(double run) {
    set_areas(areas_, run, form_.prismatic);
    const double parallel = form_.parallel_body * (lengths_[0] + form_.parallel_body / 2);
    return (square(lengths_[0]) * first_moment(family_.samples(areas_[0])) + parallel + lengths_[1] * areas_[1].w -
            square(lengths_[1]) * first_moment(family_.samples(areas_[1]))) /
           form_.prismatic;
  }

  double share_the_volume() {
    areas_[0].t = areas_[1].t = 1.2;
    for (int round = 0; round < 4; ++round) {
      for (size_t end = 0; end < 2 && round > 0; ++end)
        family_.make_fairest(areas_[end], slope_at(form_.area_slopes, end), bending_of);
      const double empty = centre_with(0);
      centre_with((form_.lcb - empty) / (centre_with(1) - empty));
    }
    double bending = 0;
    for (size_t end = 0; end < 2; ++end)
      bending += family_.holds_for(areas_[end]) ? bending_of(family_.samples(areas_[end])) / std::pow(lengths_[end], 3)
                                                : unfair;
    return std::min(bending, unfair);
  }

  /// No section may be fuller than a rectangle or finer than the transom, and none should be fuller than the midship
  /// section. Nor should a fine one be fuller than its neighbour toward amidships.
  double misfit_of(const Samples& area, const Samples& breadth, bool is_entrance) const {
    if (is_entrance && !form_.waterline_slopes && breadth[1] * intervals < least_bow_slope) return unfair;
    double misfit = bending_of(breadth);
    double finest = 0.6;
    for (int i = intervals - 1; i > 0 && misfit < unfair; --i) {
      const double fullness = form_.midship * area[i] / breadth[i];
      if (fullness > std::max(0.97, form_.midship + 0.003)) return unfair;
      if (fullness < (is_entrance ? finest_entrance : transom_depth * form_.midship)) return unfair;
      finest = std::min(finest, fullness);
      misfit += 300 * square(std::max(0.0, fullness - form_.midship)) + 300 * (std::min(0.6, fullness) - finest);
    }
    return misfit < unfair && !keel_turns_down(area, breadth, is_entrance) ? misfit : unfair;
  }

  bool keel_turns_down(const Samples& area, const Samples& breadth, bool is_entrance) const {
    double finest = form_.midship;
    double shallowest = 1;
    for (int i = intervals - 1; i >= 0; --i) {
      const int at = i > 0 ? i : inside_the_end;
      const double fullness = form_.midship * area[at] / breadth[at];
      finest = std::min(finest, fullness);
      const double depth = section_depth(fullness, finest, !is_entrance, form_.midship);
      if (depth > shallowest + 1e-4) return true;
      shallowest = std::min(shallowest, depth);
    }
    return false;
  }

  double share_the_waterplane() {
    const double spare = (form_.waterplane - form_.prismatic) / lengths_[0];
    double least = unfair;
    for (int step = -2; step <= 22; ++step) {
      std::array<Shape, 2> trial{{{.f = form_.transom}, {}}};
      set_areas(trial, areas_[0].w + spare * step / 20, form_.waterplane);
      double misfit = 0;
      for (size_t end = 0; end < 2 && misfit < unfair; ++end) {
        const Samples area = family_.samples(areas_[end]);
        misfit += family_for(trial[end])
                      .make_fairest(trial[end], slope_at(form_.waterline_slopes, end),
                                    [&](const Samples& breadth) { return misfit_of(area, breadth, end == 1); }) /
                  std::pow(lengths_[end], 3);
      }
      if (misfit >= least) continue;
      least = misfit;
      breadths_ = trial;
    }
    return least;
  }

  const Form& form_;
  const Family& family_;
  const Family& taylor_;
  std::array<double, 2> lengths_;
  std::array<Shape, 2> areas_, breadths_;
};

}  // namespace

std::optional<std::array<EndBody, 2>> fair_bodies(const Form& form) {
  const Family family(form.method);
  const Family taylor(FormMethod::taylor);
  std::optional<std::array<EndBody, 2>> fairest;
  double least = unfair;
  for (int percent = 30; percent <= 70; percent += 2) {
    const Bodies trial(form, family, taylor, (1 - form.parallel_body) * percent / 100);
    if (!(trial.cost < least)) continue;
    least = trial.cost;
    fairest = trial.bodies();
  }
  return fairest;
}

}  // namespace mastori::vessel
