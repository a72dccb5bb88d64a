#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/planar/segment_run.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_simplify.hpp>
#include <breptopo/impl/decompose/axial_view.hpp>
#include <breptopo/impl/decompose/enclosing_loop.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::construction {

/// The shadow of a cylindrical face that is not lateral. The face is cut along its rulings into
/// strips that each face one way, and end on one edge or one plane of the slab.
class CylinderShadow {
 public:
  CylinderShadow(const AxialView& view, FaceId face, Interval slab)
      : view_(view), slab_(slab), radius_(view.solid.faces[face].cylinder()->radius) {
    const Frame& own = view.solid.faces[face].cylinder()->frame;
    axis_ = Frame::about(own.origin, own.z, view.frame.z);  // the silhouettes are at ±90°
    for (const FinId fin : view.solid.body.fins(face)) add_edge(view.solid.body.edge(fin));
  }

  /// Returns the shadow as contours that may overlap, or nothing if the edges do not pair up.
  [[nodiscard]] std::optional<std::vector<Contour>> strips() const {
    std::vector<Band> bands;
    const std::vector<double> angles = breaks();
    // In a narrower strip, an edge may be missed through the looseness of a vertex.
    constexpr double sliver_angle = 1e-3;
    for (std::size_t i = 1; i < angles.size(); ++i) {
      const Interval strip{angles[i - 1], angles[i]};
      std::vector<End> ends;
      for (const Step& step : steps_) {
        if (std::abs(turn(step.middle, strip.at(0.5))) >= step.half_width) continue;
        ends.push_back({{at(step, strip.low), at(step, strip.at(0.5)), at(step, strip.high)},
                        pivots_[step.sampled]});
      }
      if (ends.size() % 2 != 0 && strip.length() > sliver_angle) return std::nullopt;
      std::ranges::sort(ends, {}, [&](const End& end) { return axis_.z.dot(end.points[1]); });
      for (std::size_t k = 1; k < ends.size(); k += 2) add_strip(ends[k - 1], ends[k], bands);
    }
    std::vector<Contour> all;
    // Simplifying must use only a part of the tolerance, since Booleans follow.
    constexpr double tolerance_divisor = 4;
    for (const Band& band : bands) {
      EnclosingLoop outline(band.anticlockwise, view_.tolerance);
      for (const Side& side : band.out) outline.add(side.stretch, side.pivot);
      for (std::size_t i = band.back.size(); i-- > 0;)
        outline.add(band.back[i].stretch, band.back[i].pivot);
      all.push_back({planar::simplified_loop(std::move(outline).close(),
                                             view_.tolerance / tolerance_divisor)});
    }
    return all;
  }

 private:
  /// The piece of a sampled edge from point `index - 1` to point `index`, with its range of angles.
  struct Step {
    std::size_t sampled = 0;
    std::size_t index = 0;
    double middle = 0;
    double half_width = 0;
  };
  /// One end of a strip: three points, and the centre of the circle that they are seen on, if any.
  struct End {
    std::array<Vec3, 3> points;
    std::optional<Vec2> pivot;
  };

  /// The projection of one end of a strip.
  struct Side {
    CurveSamples stretch;
    std::optional<Vec2> pivot;
  };
  /// Strips that follow each other and face the same way.
  struct Band {
    bool anticlockwise = true;
    std::vector<Side> out = {};
    std::vector<Side> back = {};
  };

  static double turn(double from, double to) { return shortest_offset(to - from, full_turn); }
  [[nodiscard]] double angle(const EdgePoint& p) const {
    return planar::angle_of(axis_.local(p.point).head<2>());
  }

  void add_edge(EdgeId edge) {
    if (view_.edges[edge].straight) return;
    SampledEdge& sampled = edges_.emplace_back(view_.edges[edge]);
    pivots_.push_back(view_.pivot(edge));
    sampled.split_at_turns(axis_);
    for (const double level : {slab_.low, slab_.high})
      sampled.split([&](const EdgePoint& p) { return view_.height(p.point) - level; },
                    view_.tolerance);
    for (std::size_t i = 1; i < sampled.points.size(); ++i) {
      const double from = angle(sampled.points[i - 1]);
      const double half = turn(from, angle(sampled.points[i])) / 2;
      steps_.push_back({edges_.size() - 1, i, from + half, std::abs(half)});
    }
  }

  /// Returns the angles at which the face is cut into strips, in ascending order.
  [[nodiscard]] std::vector<double> breaks() const {
    std::vector<double> angles;
    // Strips are at most 18 degrees wide. An even number puts a break on each silhouette.
    constexpr int steps = 10;
    for (int i = -steps; i < steps; ++i) angles.push_back(i * half_turn / steps);
    for (const SampledEdge& sampled : edges_)
      for (const EdgePoint& p : sampled.points) angles.push_back(angle(p));
    sort_ascending(angles);
    angles.push_back(half_turn);
    const auto same = [&](double a, double b) { return (b - a) * radius_ <= view_.tolerance; };
    angles.erase(std::unique(angles.begin(), angles.end(), same), angles.end());
    return angles;
  }

  /// Returns the point of a step at an angle, or else its nearer end.
  [[nodiscard]] Vec3 at(const Step& step, double wanted) const {
    const SampledEdge& sampled = edges_[step.sampled];
    const EdgePoint& a = sampled.points[step.index - 1];
    const EdgePoint& b = sampled.points[step.index];
    const auto past = [&](const EdgePoint& p) { return turn(wanted, angle(p)); };
    const double at_a = past(a);
    const double at_b = past(b);
    // An end that is this close to the angle needs no search for a root.
    constexpr double rounding = 1e-12;
    if (at_a * at_b < -rounding * step.half_width) return sampled.root(a, b, past).point;
    return std::abs(at_a) < std::abs(at_b) ? a.point : b.point;
  }

  /// Slides an end along the rulings into the slab.
  void clip(End& end) const {
    const double height = view_.height(end.points[1]);
    const double level = std::clamp(height, slab_.low, slab_.high);
    if (std::abs(level - height) <= view_.tolerance) return;
    end.pivot.reset();
    for (Vec3& p : end.points)
      p += (level - view_.height(p)) / axis_.z.dot(view_.frame.z) * axis_.z;
  }

  /// Adds the part of a strip that is in the slab to the band that it continues, or to a new one.
  void add_strip(End first, End second, std::vector<Band>& bands) const {
    const double a = view_.height(first.points[1]);
    const double b = view_.height(second.points[1]);
    const bool level = std::abs(axis_.z.dot(view_.frame.z)) <= parallel_angle;
    const double margin = level ? 0 : view_.tolerance;
    if (std::max(a, b) <= slab_.low + margin || std::min(a, b) >= slab_.high - margin) return;
    if (!level) {
      clip(first);
      clip(second);
    }
    const auto flat = [&](const End& end, std::size_t i) { return view_.flat(end.points[i]); };
    const CurveSamples out{flat(first, 0), flat(first, 1), flat(first, 2)};
    const CurveSamples back{flat(second, 2), flat(second, 1), flat(second, 0)};
    const bool anticlockwise = cross(out[2] - out[0] + back[0] - back[2], back[1] - out[1]) > 0;
    auto band = std::ranges::find_if(bands, [&](const Band& known) {
      return known.anticlockwise == anticlockwise &&
             (known.out.back().stretch[2] - out[0]).norm() <= view_.tolerance &&
             (known.back.back().stretch[0] - back[2]).norm() <= view_.tolerance;
    });
    if (band == bands.end()) band = bands.insert(band, {anticlockwise});
    band->out.push_back({out, first.pivot});
    band->back.push_back({back, second.pivot});
  }

  const AxialView& view_;
  Interval slab_;
  double radius_;
  Frame axis_;
  std::vector<SampledEdge> edges_;
  std::vector<std::optional<Vec2>> pivots_;
  std::vector<Step> steps_;
};

}  // namespace breptopo::detail::construction
