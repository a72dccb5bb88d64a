#pragma once

// Beams. One that runs along its support moves onto it, one that ends on it is extended, and what
// then stays apart is linked.

#include <breptopo/core/detail/common_interval.hpp>
#include <breptopo/detail/planar/vectors.hpp>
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

/// The axis of a beam or of a link, with its section.
struct BeamAxis {
  Line line;
  Interval span;
  BeamSection section;
  std::size_t part = 0;
  double size = 0;     ///< the size of the section
  bool fixed = false;  ///< whether it has moved, or another has moved onto it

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

/// Returns the axis through the centroid of a part, which has the given index.
inline BeamAxis beam_axis_of(const ModelPart& part, std::size_t index) {
  const Extrusion shape = reoriented(part.shape(), true);
  const Eigen::Matrix2d m = second_moments(shape.contour);
  const double spread = std::hypot(m(0, 0) - m(1, 1), 2 * m(0, 1));
  // Moments that differ by no more than this share have no principal direction.
  constexpr double rounding = 1e-9;
  const Vec2 axis = planar::unit_at(
      spread > rounding * m.trace() ? std::atan2(2 * m(0, 1), m(0, 0) - m(1, 1)) / 2 : 0);
  const BeamSection section{area(shape.contour), shape.frame.direction(axis.x(), axis.y()),
                            Vec2(m.trace() + spread, m.trace() - spread) / 2, Vec3::Zero(),
                            part.id};
  return {{shape.point(centroid(shape.contour), 0), shape.direction()},
          {0, shape.length},
          section,
          index,
          section_size(shape.contour)};
}

/// Joins the beams to the parts that they touch.
class BeamJoiner {
 public:
  BeamJoiner(const ModelParts& parts, const std::vector<Patch>& patches)
      : parts_(parts), tolerance_(joint_slack * parts.tolerance) {
    for (std::size_t i = 0; i < parts.all.size(); ++i)
      if (parts.all[i].is_beam()) beams_.emplace(i, beam_axis_of(parts.all[i], i));
    for (const Patch& patch : patches)
      if (!patch.link && !patch.region.empty()) patches_[patch.part].push_back(&patch);
  }

  /// Returns the beams and their links, and marks the contacts that needed links.
  std::vector<BeamAxis> run(std::vector<PartContact>& contacts) && {
    for (const auto step : {&BeamJoiner::lay, &BeamJoiner::extend, &BeamJoiner::link}) {
      for (PartContact& contact : contacts) {
        std::size_t own = contact.first;
        std::size_t other = contact.second;
        if (beams_.contains(other) &&
            (!beams_.contains(own) || parts_.all[other].volume <= parts_.all[own].volume))
          std::swap(own, other);
        if (beams_.contains(own)) (this->*step)(beams_.at(own), other, contact);
      }
    }
    for (const auto& entry : beams_) links_.push_back(entry.second);
    return std::move(links_);
  }

 private:
  /// The least sine at which a beam crosses something. At a flatter angle the crossing is far off.
  static constexpr double min_sine = 0.25;

  /// Returns the range of a beam along which a contact lies, or nothing if the contact is short
  /// enough to count as a point.
  static std::optional<Interval> run_along(const BeamAxis& beam, const PartContact& contact) {
    Interval run{beam.span.high, beam.span.low};
    for (const Vec3& corner : contact.corners)
      run = {std::min(run.low, beam.parameter(corner)), std::max(run.high, beam.parameter(corner))};
    run = common(run, beam.span);
    // A beam that ends on something at a slant touches it over up to this many section sizes.
    constexpr double min_length = 3;
    return run.length() > min_length * beam.size ? std::optional(run) : std::nullopt;
  }

  [[nodiscard]] const Patch* patch_near(std::size_t part, const Vec3& point) const {
    const auto own = patches_.find(part);
    if (own == patches_.end()) return nullptr;
    return std::ranges::min(own->second, {}, [&](const Patch* p) { return p->distance(point); });
  }

  /// Returns the point of a part's idealised form that is nearest to a point of a beam.
  [[nodiscard]] Vec3 support(std::size_t part, const PartContact& contact, const BeamAxis& beam,
                             const Vec3& from) const {
    if (beams_.contains(part)) return beams_.at(part).nearest(from);
    if (const Patch* patch = patch_near(part, from))
      return patch->point(patch->nearest(patch->place(from)));
    if (parts_.all[part].holds(from, tolerance_)) return from;
    const Vec3 level = contact.point +
                       (beam.parameter(from) - beam.parameter(contact.point)) * beam.line.direction;
    const Vec3 foot = from + (contact.point - from).dot(contact.normal) * contact.normal;
    for (const Vec3& point : {foot, level})
      if (parts_.all[part].holds(point, tolerance_)) return point;
    return contact.point;
  }

  /// Moves a beam sideways onto a parallel support that it runs along.
  void lay(BeamAxis& beam, std::size_t other, PartContact& contact) {
    const std::optional<Interval> run = run_along(beam, contact);
    if (!run || beam.fixed) return;
    const auto shift_at = [&](double share) {
      const Vec3 from = beam.point(run->at(share));
      const Vec3 way = support(other, contact, beam, from) - from;
      return Vec3(way - way.dot(beam.line.direction) * beam.line.direction);
    };
    const Vec3 shift = shift_at(0.25);
    if ((shift - shift_at(0.75)).norm() > tolerance_) return;
    beam.line.origin += shift;
    beam.section.offset = -shift;
    beam.fixed = true;
    if (beams_.contains(other)) beams_.at(other).fixed = true;
  }

  /// Returns the parameter at which a beam passes through a sheet, or nearest to another beam, at a
  /// contact. There is none if they are nearly parallel.
  [[nodiscard]] std::optional<double> passage(const BeamAxis& beam, std::size_t other,
                                              const PartContact& contact) const {
    const Vec3& way = beam.line.direction;
    if (beams_.contains(other)) {
      const Line& line = beams_.at(other).line;
      const Vec3 across = way.cross(line.direction);
      if (across.norm() < min_sine) return std::nullopt;
      return Vec3(line.origin - beam.line.origin).cross(line.direction).dot(across) /
             across.squaredNorm();
    }
    const Patch* patch = patch_near(other, contact.point);
    if (patch == nullptr) return std::nullopt;
    double t = beam.parameter(contact.point);
    // Newton's method needs one step on a plane, and a few on a cylinder.
    constexpr int iterations = 8;
    for (int step = 0; step < iterations; ++step) {
      const double rate = patch->normal_near(beam.point(t)).dot(way);
      if (std::abs(rate) < min_sine) return std::nullopt;
      t -= patch->local(beam.point(t)).z() / rate;
    }
    return t;
  }

  /// Extends or trims a beam to the sheet or beam that it ends on.
  void extend(BeamAxis& beam, std::size_t other, PartContact& contact) {
    const std::optional<double> t = passage(beam, other, contact);
    if (!t) return;
    if (!beams_.contains(other))
      return beam.end_at(*t, patch_near(other, contact.point)->depth() + tolerance_);
    BeamAxis& second = beams_.at(other);
    beam.end_at(*t, second.size / 2);
    second.end_at(second.parameter(beam.point(*t)), beam.size / 2);
  }

  /// Adds links from a beam to a support that it still does not meet.
  void link(BeamAxis& beam, std::size_t other, PartContact& contact) {
    std::vector<double> stations{
        passage(beam, other, contact).value_or(beam.parameter(contact.point))};
    // A long run gets a link every two section sizes, up to this number.
    constexpr double max_links = 100.0;
    if (const std::optional<Interval> run = run_along(beam, contact)) {
      // A run that the bar could not be laid on is stitched.
      const int steps = static_cast<int>(std::min(max_links, run->length() / beam.size / 2));
      stations.clear();
      for (int i = 0; i < steps; ++i) stations.push_back(run->at((i + 0.5) / steps));
    }
    for (const double t : stations) {
      const Vec3 from = beam.nearest(beam.point(t));
      const Vec3 way = support(other, contact, beam, from) - from;
      if (way.norm() <= tolerance_) continue;
      const double moment = beam.section.moments.x();
      const BeamSection section{beam.section.area, way.unitOrthogonal(), {moment, moment},
                                Vec3::Zero(),      beam.section.source,  true};
      links_.push_back({{from, way.normalized()}, {0, way.norm()}, section, beam.part, beam.size});
      contact.linked = true;
    }
  }

  const ModelParts& parts_;
  double tolerance_;
  std::map<std::size_t, BeamAxis> beams_;                     // by part
  std::map<std::size_t, std::vector<const Patch*>> patches_;  // by part
  std::vector<BeamAxis> links_;
};

}  // namespace breptopo::detail::idealizing
