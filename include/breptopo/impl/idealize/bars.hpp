#pragma once

// Beams. One that runs along its support moves onto it, one that ends on it is extended, and what
// then stays apart is linked.

#include <breptopo/impl/idealize/contacts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

struct Bar {
  Line line;
  Interval span;
  BeamSection section;
  std::size_t part = 0;
  double size = 0;     ///< of the section
  bool fixed = false;  ///< it has moved, or another has moved onto it

  [[nodiscard]] Vec3 point(double t) const { return line.origin + t * line.direction; }
  [[nodiscard]] double parameter(const Vec3& p) const {
    return (p - line.origin).dot(line.direction);
  }
  [[nodiscard]] Vec3 nearest(const Vec3& p) const {
    return point(std::clamp(parameter(p), span.low, span.high));
  }
  /// Brings the nearer end to `t`, if it falls short of it or passes it by at most `stub`.
  void end_at(double t, double stub) {
    const bool high = t > span.at(0.5);
    if (std::min(t - span.low, span.high - t) <= stub) (high ? span.high : span.low) = t;
  }
};

inline Bar bar_of(const Part& part, std::size_t index) {
  const Extrusion shape = reoriented(part.shape(), true);
  const Eigen::Matrix2d m = second_moments(shape.contour);
  const double spread = std::hypot(m(0, 0) - m(1, 1), 2 * m(0, 1));
  const Vec2 axis = planar::unit_at(
      spread > 1e-9 * m.trace() ? std::atan2(2 * m(0, 1), m(0, 0) - m(1, 1)) / 2 : 0);
  const BeamSection section{area(shape.contour), shape.frame.direction(axis.x(), axis.y()),
                            Vec2(m.trace() + spread, m.trace() - spread) / 2, Vec3::Zero(),
                            part.id};
  return {{shape.point(centroid(shape.contour), 0), shape.direction()},
          {0, shape.length},
          section,
          index,
          section_size(shape.contour)};
}

class BarJoiner {
 public:
  BarJoiner(const Parts& parts, const std::vector<Patch>& patches)
      : parts_(parts), tolerance_(10 * parts.tolerance) {
    for (std::size_t i = 0; i < parts.all.size(); ++i)
      if (parts.all[i].is_beam()) bars_.emplace(i, bar_of(parts.all[i], i));
    for (const Patch& patch : patches)
      if (!patch.link && !patch.region.empty()) patches_[patch.part].push_back(&patch);
  }

  /// The beams and their links. Marks the contacts that needed links.
  std::vector<Bar> run(std::vector<Contact>& contacts) && {
    for (const auto step : {&BarJoiner::lay, &BarJoiner::extend, &BarJoiner::link}) {
      for (Contact& contact : contacts) {
        std::size_t own = contact.first;
        std::size_t other = contact.second;
        if (bars_.contains(other) &&
            (!bars_.contains(own) || parts_.all[other].volume <= parts_.all[own].volume))
          std::swap(own, other);
        if (bars_.contains(own)) (this->*step)(bars_.at(own), other, contact);
      }
    }
    for (const auto& entry : bars_) links_.push_back(entry.second);
    return std::move(links_);
  }

 private:
  /// Where along a bar a contact lies, if it is too long to count as a point.
  static std::optional<Interval> run_along(const Bar& bar, const Contact& contact) {
    Interval run{bar.span.high, bar.span.low};
    for (const Vec3& corner : contact.corners)
      run = {std::min(run.low, bar.parameter(corner)), std::max(run.high, bar.parameter(corner))};
    run = common(run, bar.span);
    return run.length() > 3 * bar.size ? std::optional(run) : std::nullopt;
  }

  [[nodiscard]] const Patch* patch_near(std::size_t part, const Vec3& point) const {
    const auto own = patches_.find(part);
    if (own == patches_.end()) return nullptr;
    return std::ranges::min(own->second, {}, [&](const Patch* p) { return p->distance(point); });
  }

  /// The point of what stands for a part that is nearest to a point of a bar.
  [[nodiscard]] Vec3 support(std::size_t part, const Contact& contact, const Bar& bar,
                             const Vec3& from) const {
    if (bars_.contains(part)) return bars_.at(part).nearest(from);
    if (const Patch* patch = patch_near(part, from))
      return patch->point(patch->nearest(patch->place(from)));
    if (parts_.all[part].holds(from, tolerance_)) return from;
    const Vec3 level =
        contact.point + (bar.parameter(from) - bar.parameter(contact.point)) * bar.line.direction;
    const Vec3 foot = from + (contact.point - from).dot(contact.normal) * contact.normal;
    for (const Vec3& point : {foot, level})
      if (parts_.all[part].holds(point, tolerance_)) return point;
    return contact.point;
  }

  void lay(Bar& bar, std::size_t other, Contact& contact) {
    const std::optional<Interval> run = run_along(bar, contact);
    if (!run || bar.fixed) return;
    const auto shift_at = [&](double share) {
      const Vec3 from = bar.point(run->at(share));
      const Vec3 way = support(other, contact, bar, from) - from;
      return Vec3(way - way.dot(bar.line.direction) * bar.line.direction);
    };
    const Vec3 shift = shift_at(0.25);
    if ((shift - shift_at(0.75)).norm() > tolerance_) return;
    bar.line.origin += shift;
    bar.section.offset = -shift;
    bar.fixed = true;
    if (bars_.contains(other)) bars_.at(other).fixed = true;
  }

  /// Where a bar passes through a sheet, or nearest to another bar, at a contact.
  [[nodiscard]] std::optional<double> passage(const Bar& bar, std::size_t other,
                                              const Contact& contact) const {
    const Vec3& way = bar.line.direction;
    if (bars_.contains(other)) {
      const Line& line = bars_.at(other).line;
      const Vec3 across = way.cross(line.direction);
      if (across.norm() < 0.25) return std::nullopt;
      return Vec3(line.origin - bar.line.origin).cross(line.direction).dot(across) /
             across.squaredNorm();
    }
    const Patch* patch = patch_near(other, contact.point);
    if (patch == nullptr) return std::nullopt;
    double t = bar.parameter(contact.point);
    for (int step = 0; step < 8; ++step) {
      const double rate = patch->normal_near(bar.point(t)).dot(way);
      if (std::abs(rate) < 0.25) return std::nullopt;
      t -= patch->local(bar.point(t)).z() / rate;
    }
    return t;
  }

  void extend(Bar& bar, std::size_t other, Contact& contact) {
    const std::optional<double> t = passage(bar, other, contact);
    if (!t) return;
    if (!bars_.contains(other))
      return bar.end_at(*t, patch_near(other, contact.point)->depth() + tolerance_);
    Bar& second = bars_.at(other);
    bar.end_at(*t, second.size / 2);
    second.end_at(second.parameter(bar.point(*t)), bar.size / 2);
  }

  void link(Bar& bar, std::size_t other, Contact& contact) {
    std::vector<double> stations{
        passage(bar, other, contact).value_or(bar.parameter(contact.point))};
    if (const std::optional<Interval> run = run_along(bar, contact)) {
      // A run that the bar could not be laid on is stitched.
      const int steps = static_cast<int>(std::min(100.0, run->length() / bar.size / 2));
      stations.clear();
      for (int i = 0; i < steps; ++i) stations.push_back(run->at((i + 0.5) / steps));
    }
    for (const double t : stations) {
      const Vec3 from = bar.nearest(bar.point(t));
      const Vec3 way = support(other, contact, bar, from) - from;
      if (way.norm() <= tolerance_) continue;
      const double moment = bar.section.moments.x();
      const BeamSection section{bar.section.area, way.unitOrthogonal(), {moment, moment},
                                Vec3::Zero(),     bar.section.source,   true};
      links_.push_back({{from, way.normalized()}, {0, way.norm()}, section, bar.part, bar.size});
      contact.linked = true;
    }
  }

  const Parts& parts_;
  double tolerance_;
  std::map<std::size_t, Bar> bars_;                           // by part
  std::map<std::size_t, std::vector<const Patch*>> patches_;  // likewise
  std::vector<Bar> links_;
};

}  // namespace breptopo::detail::idealizing
