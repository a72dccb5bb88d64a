#pragma once

#include <breptopo/impl/recognition/rims.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::recognition {

/// Finds holes. Each grows from its narrowest cylinder, through the coaxial faces at both ends.
class HoleFinder {
 public:
  explicit HoleFinder(const Survey& survey)
      : survey_(survey), taken_(survey.maximal.faces().size(), 0) {}

  IdArray<HoleId, Hole> run(double max_diameter) && {
    std::vector<Seed> seeds;
    for (const MaximalFaceId face : survey_.maximal.faces())
      if (std::optional<Seed> seed = seed_on(face)) seeds.push_back(std::move(*seed));
    // Cylinders come before tapers, and narrow ones first.
    std::vector<std::pair<std::pair<bool, double>, std::size_t>> order;
    for (std::size_t i = 0; i < seeds.size(); ++i)
      order.push_back({{seeds[i].tapered, seeds[i].radius}, i});
    sort_ascending(order);
    IdArray<HoleId, Hole> holes;
    for (const auto& [key, i] : order) {
      if (taken_[seeds[i].wall.face] != 0) continue;
      std::optional<Hole> hole = grow(seeds[i]);
      if (hole && is_within(hole->diameter, max_diameter)) holes.push_back(std::move(*hole));
    }
    return holes;
  }

 private:
  /// The half angle below which a cone is a taper. Countersinks start at twice as much.
  static constexpr double max_taper = half_turn * 14.9 / 180;
  /// The most that a step may be wider than the bore. Standard counterbores and spot faces stay
  /// below it; a wider recess is a hole of its own, with this one in its floor.
  static constexpr double max_widening = 3.01;

  /// A face between two rims, the lower first. A shoulder has no rims.
  struct Wall {
    MaximalFaceId face = {};
    std::array<Rim, 2> rims = {};
  };
  struct Seed {
    Wall wall;
    Frame frame;
    double radius = 0;
    bool tapered = false;
  };
  /// What lies beyond one end of a seed.
  struct End {
    std::vector<Wall> walls = {};  ///< the walls and shoulders, from the seed on
    Rim rim = {};                  ///< the last rim of the last wall
    HoleBottom bottom = HoleBottom::other;
    MaximalFaceId floor = {};
    double open = 0;  ///< the share of the rim that opens
    bool round_a_boss = false;
  };

  /// Returns whether a face looks towards the axis, or at least not away, along one of its rims.
  bool looks_in(MaximalFaceId face, const Rim& rim, const Frame& frame) const {
    const Sample at = survey_.middle(face, rim.edges.front());
    const Vec3 local = frame.local(at.point);
    return at.normal.dot(frame.direction(local.x(), local.y()).normalized()) < kink_angle;
  }

  /// Returns the wall that a curved face is, if it has two rims and looks towards the axis.
  std::optional<Wall> wall_of(MaximalFaceId face, std::vector<Rim> rims, const Frame& frame) const {
    if (rims.size() != 2 || rims[0].anticlockwise == rims[1].anticlockwise) return std::nullopt;
    if (rims[0].anticlockwise) std::swap(rims[0], rims[1]);
    // On a wall that looks outward, the clockwise rim is the upper one.
    if (rims[0].height.low >= rims[1].height.high) return std::nullopt;
    if (!looks_in(face, rims[0], frame) || !looks_in(face, rims[1], frame)) return std::nullopt;
    return Wall{face, {std::move(rims[0]), std::move(rims[1])}};
  }

  std::optional<Seed> seed_on(MaximalFaceId face) const {
    const auto* cylinder = survey_.surface(face).get_if<Cylinder>();
    const auto* cone = survey_.surface(face).get_if<Cone>();
    if (cylinder == nullptr && !is_taper(cone)) return std::nullopt;
    if (survey_.maximal.loops(face).size() < 2) return std::nullopt;
    const Frame& own = cylinder != nullptr ? cylinder->frame : cone->frame;
    const Frame frame = Frame::about(own.origin, own.z, own.x);
    std::optional<Wall> wall = wall_of(face, rims_of(survey_, face, frame), frame);
    if (!wall) return std::nullopt;
    const double radius = cylinder != nullptr
                              ? cylinder->radius
                              : std::min(wall->rims[0].radius.low, wall->rims[1].radius.low);
    return Seed{std::move(*wall), frame, radius, cylinder == nullptr};
  }

  static bool is_taper(const Cone* cone) {
    return cone != nullptr && std::abs(std::sin(cone->half_angle)) < std::sin(max_taper);
  }

  /// Returns the one face beyond a rim, if it is coaxial with the seed.
  MaximalFaceId beyond(MaximalFaceId face, const Rim& rim, const Seed& seed) const {
    constexpr double max_offset = 1e-4;  // of the radius, between axes that are meant as one
    const MaximalFaceId next = survey_.neighbour(face, rim.edges.front());
    for (const MaximalEdgeId edge : rim.edges)
      if (survey_.neighbour(face, edge) != next) return {};
    const double slack = std::max(survey_.slack(rim.edges.front()), max_offset * seed.radius);
    return is_coaxial(survey_.surface(next), seed.frame, rim.height.low, slack) ? next
                                                                                : MaximalFaceId();
  }

  /// Returns the wall that goes on from a rim, upward if `up` is 1, and belongs to the seed's hole.
  std::optional<Wall> wall_after(MaximalFaceId face, const Rim& rim, const Seed& seed,
                                 std::size_t up) const {
    const MaximalFaceId next = beyond(face, rim, seed);
    if (!next || taken_[next] != 0 || survey_.surface(next).get_if<Plane>()) return std::nullopt;
    std::optional<Wall> wall = wall_of(next, rims_of(survey_, next, seed.frame), seed.frame);
    if (!wall || wall->rims[1 - up].edges != rim.edges) return std::nullopt;
    if (wall->rims[up].radius.high > max_widening * seed.radius && !seed.tapered)
      return std::nullopt;
    return wall;
  }

  /// Returns the walls beyond the lower (0) or upper (1) rim of a seed, and how they end.
  End walk(const Seed& seed, std::size_t up) {
    End end{.rim = seed.wall.rims[up]};
    MaximalFaceId face = seed.wall.face;
    while (true) {
      std::optional<Wall> wall = wall_after(face, end.rim, seed, up);
      const MaximalFaceId next = beyond(face, end.rim, seed);
      if (next && survey_.surface(next).get_if<Plane>() &&
          survey_.maximal.loops(next).size() == 2) {
        for (const Rim& rim : rims_of(survey_, next, seed.frame))
          if (rim.edges != end.rim.edges) wall = wall_after(next, rim, seed, up);
        if (wall) end.walls.push_back({next});
      }
      if (!wall) break;
      face = wall->face;
      taken_[face] = 1;
      end.rim = wall->rims[up];
      end.walls.push_back(std::move(*wall));
    }
    close(end, face, seed, up);
    return end;
  }

  /// Decides how a hole ends at the last rim of the wall `face`.
  void close(End& end, MaximalFaceId face, const Seed& seed, std::size_t up) const {
    const MaximalFaceId next = beyond(face, end.rim, seed);
    end.open = open_share(survey_, face, end.rim);
    if (next) {
      const Sample at = survey_.middle(next, end.rim.edges.front());
      const Vec3 local = seed.frame.local(at.point);
      const Vec3 outward = seed.frame.direction(local.x(), local.y()).normalized();
      const Surface& surface = survey_.surface(next);
      const bool flat = surface.get_if<Plane>();
      const bool looks_back = (at.normal.dot(seed.frame.z) > 0) == (up == 0);
      // A rounded rim is tangent to a flat face, whichever way that looks.
      if (flat) end.open = looks_back ? 0 : 1;
      if (flat ? looks_back : end.open == 0 || at.inward().dot(outward) < -kink_angle)
        add_floor(end, next, seed);
    }
    if (!end.floor && end.open == 1) end.bottom = HoleBottom::through;
  }

  /// Makes a coaxial face that closes in from the last rim the bottom.
  void add_floor(End& end, MaximalFaceId floor, const Seed& seed) const {
    const Surface& surface = survey_.surface(floor);
    const bool flat = surface.get_if<Plane>();
    for (const Rim& rim : rims_of(survey_, floor, seed.frame)) {
      if (rim.edges == end.rim.edges) continue;
      const Sample at =
          survey_.middle(survey_.neighbour(floor, rim.edges.front()), rim.edges.front());
      const Convexity convexity = survey_.joint(rim.edges.front()).convexity;
      end.round_a_boss = flat && (convexity == Convexity::concave ||
                                  (convexity == Convexity::smooth && at.curvature > 0));
      if (!flat) return;
    }
    end.floor = floor;
    end.open = 0;
    end.bottom = flat ? HoleBottom::flat : HoleBottom::round;
    if (surface.get_if<Cone>()) end.bottom = HoleBottom::conical;
  }

  HoleStep step_of(const Wall& wall, std::size_t entry, const Seed& seed) const {
    const Surface& surface = survey_.surface(wall.face);
    const Interval first = wall.rims[entry].radius;
    const Interval last = wall.rims[1 - entry].radius;
    const bool narrows = first.at(0.5) > last.at(0.5);
    HoleStep step{HoleStepKind::round, wall.face, 2 * (narrows ? first.high : first.low),
                  2 * (narrows ? last.low : last.high),
                  wall.rims[1].height.high - wall.rims[0].height.low};
    if (const auto* cylinder = surface.get_if<Cylinder>()) {
      const bool narrowest = is_within(cylinder->radius, seed.radius);
      step.kind = narrowest ? HoleStepKind::bore : HoleStepKind::counterbore;
      step.diameter = step.end_diameter = 2 * cylinder->radius;
    } else if (const auto* cone = surface.get_if<Cone>()) {
      step.kind = is_taper(cone) ? HoleStepKind::taper : HoleStepKind::countersink;
    }
    return step;
  }

  std::optional<Hole> grow(const Seed& seed) {
    constexpr double min_open = 0.5;  // a rim that is mostly closed is no entry
    taken_[seed.wall.face] = 1;
    const std::array ends{walk(seed, 0), walk(seed, 1)};
    if (ends[0].round_a_boss || ends[1].round_a_boss) return std::nullopt;
    // The entry is the more open end, and then the wider one.
    const bool lower = ends[0].open != ends[1].open
                           ? ends[0].open > ends[1].open
                           : is_within(ends[1].rim.radius.high, ends[0].rim.radius.high);
    const std::size_t entry = lower ? 0 : 1;
    const End& top = ends[entry];
    const End& bottom = ends[1 - entry];
    if (top.open < min_open) return std::nullopt;

    const double height = lower ? top.rim.height.low : top.rim.height.high;
    Hole hole{.axis = {seed.frame.point(0, 0, height), (lower ? 1 : -1) * seed.frame.z},
              .diameter = 2 * seed.radius,
              .bottom = bottom.bottom,
              .entry = top.rim.edges};
    const auto add = [&](const Wall& wall) {
      hole.faces.push_back(wall.face);
      if (wall.rims[0].edges.empty()) return;
      hole.steps.push_back(step_of(wall, entry, seed));
      hole.depth += hole.steps.back().depth;
    };
    for (std::size_t i = top.walls.size(); i-- > 0;) add(top.walls[i]);
    add(seed.wall);
    for (const Wall& wall : bottom.walls) add(wall);
    if (bottom.floor) {
      hole.faces.push_back(bottom.floor);
    } else {
      hole.exit = bottom.rim.edges;
    }
    return hole;
  }

  const Survey& survey_;
  IdArray<MaximalFaceId, int> taken_;  ///< 1 for a wall that a hole has
};

}  // namespace breptopo::detail::recognition
