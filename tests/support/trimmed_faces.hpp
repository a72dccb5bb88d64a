#pragma once

#include "support/random.hpp"

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/geometry/transform.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numbers>
#include <vector>

namespace breptopo::test::trimmed {

using Pieces = std::vector<BoundaryPiece>;
inline constexpr double pi = std::numbers::pi;

inline BoundaryPiece segment(const Vec3& from, const Vec3& to) {
  return {Line{from, (to - from).normalized()}, {0, (to - from).norm()}};
}

inline Pieces polygon(const std::vector<Vec3>& corners) {
  Pieces loop;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    loop.push_back(segment(corners[i], corners[(i + 1) % corners.size()]));
  }
  return loop;
}

/// Anticlockwise about `axis`.
inline BoundaryPiece ring(const Vec3& centre, double radius, const Vec3& axis = Vec3::UnitZ()) {
  return {Circle{Frame::about(centre, axis), radius}, {0, 2 * pi}};
}

/// The arc of the unit sphere from its south pole to its north pole.
inline BoundaryPiece meridian(double u) {
  const Vec3 x(std::cos(u), std::sin(u), 0);
  return {Circle{{Vec3::Zero(), x, Vec3::UnitZ(), x.cross(Vec3::UnitZ())}, 1}, {-pi / 2, pi / 2}};
}

inline BoundaryPiece backwards(BoundaryPiece piece) {
  piece.orientation = opposite(piece.orientation);
  return piece;
}

inline BoundaryPiece traced(BoundaryPiece piece, const Vec2& from, const Vec2& to) {
  const BoundaryPiece path = segment({from.x(), from.y(), 0}, {to.x(), to.y(), 0});
  piece.trace = {path.curve, path.interval};
  return piece;
}

/// The image of a straight line in the parameters, with no trace.
inline BoundaryPiece image(const Surface& surface, const Vec2& from, const Vec2& to) {
  const Trace path = traced({}, from, to).trace;
  return {CurveOnSurface{path.uv, surface}, path.interval};
}

/// The same points with the other normal.
inline TrimmedSurface flipped(TrimmedSurface face) {
  face.reversed = !face.reversed;
  for (Pieces& loop : face.loops) {
    std::ranges::reverse(loop);
    std::ranges::transform(loop, loop.begin(), backwards);
  }
  return face;
}

/// The face moved, with its seams still sharing their curves.
inline TrimmedSurface placed(const TrimmedSurface& face, const Placement& placement) {
  TrimmedSurface result{transformed(face.surface, placement), face.reversed, face.loops};
  for (std::size_t loop = 0; loop < face.loops.size(); ++loop) {
    const Pieces& old = face.loops[loop];
    for (std::size_t i = 0; i < old.size(); ++i) {
      BoundaryPiece& piece = result.loops[loop][i];
      piece.point = placement * piece.point;
      if (piece.trace.uv) piece.trace = transformed(piece.trace, face.surface, placement);
      if (!piece.curve) continue;
      piece.interval = transformed(piece.interval, piece.curve, placement);
      piece.curve = transformed(piece.curve, placement);
      for (std::size_t j = 0; j < i; ++j) {
        if (old[j].curve.identity() != old[i].curve.identity()) continue;
        piece.curve = result.loops[loop][j].curve;
      }
    }
  }
  return result;
}

/// What a face should be, in closed form.
struct Expected {
  double area = 0;
  std::function<bool(const Vec3&)> holds;  ///< for points of the surface
  std::vector<LoopKind> kinds;
  Interval u = {0, 2 * pi};  ///< where to probe
  Interval v = {-pi / 2, pi / 2};
  double accuracy = 1e-9;
};

inline void check_probes(const TrimmedSurface& face, const FaceDomain& domain,
                         const Placement& placement, const Expected& expected, Random& random) {
  const double tolerance = 1e-7 * scale_of(placement);
  const Box box = domain.box();
  const Vec3 target = placement * random.point(3);
  const Vec3 closest = domain.closest_point(target);
  CHECK(domain.classify(closest, tolerance) != PointLocation::outside);
  for (int probe = 0; probe < 12; ++probe) {
    const Vec2 uv(expected.u.at(random.uniform(0, 1)), expected.v.at(random.uniform(0, 1)));
    const bool inside = expected.holds(point_at(face.surface, uv));
    const Vec3 point = placement * point_at(face.surface, uv);
    CHECK(domain.classify(point, tolerance) ==
          (inside ? PointLocation::inside : PointLocation::outside));
    if (!inside) continue;
    CHECK(box.contains(point));
    CHECK((closest - target).norm() <= (point - target).norm() + tolerance);
  }
}

/// Checks a face as it is, and then flipped, turned, mirrored and scaled.
inline void check_face(const TrimmedSurface& face, const Expected& expected) {
  Random random(7);
  for (const int variant : {0, 1, 2}) {
    CAPTURE(variant);
    const double scale = std::array{1.0, 1e-3, 1e6}[variant];
    Placement placement = Placement::Identity();
    if (variant > 0) placement.matrix() = scale * random.placement(variant == 1).matrix();
    placement.translation() *= 100;
    const auto domain = FaceDomain::make(placed(variant == 2 ? flipped(face) : face, placement));
    REQUIRE_MESSAGE(domain, domain.error().message);
    CHECK(std::abs(domain->area() / (scale * scale) / expected.area - 1) < expected.accuracy);
    for (std::size_t loop = 0; loop < face.loops.size(); ++loop) {
      CHECK(domain->loop_kind(loop) == expected.kinds.at(loop));
    }
    const Vec2 interior = domain->interior_parameters();
    CHECK(domain->classify(interior, 1e-5 * scale) == PointLocation::inside);
    CHECK(expected.holds(placement.inverse() * domain->point_at(interior)));
    check_probes(face, *domain, placement, expected, random);
  }
}

}  // namespace breptopo::test::trimmed
