#pragma once

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/impl/decompose/sampled_edge.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A point within a doubly curved face, and how far the face may bulge past it nearby.
struct FacePoint {
  Vec3 point;
  double slack = 0;
};

/// The geometry and the test points of one boundary face.
struct SampledFace {
  Surface form;                ///< the analytic surface that it lies on, or null
  Vec3 middle = Vec3::Zero();  ///< a point well inside it
  Vec3 normal = Vec3::Zero();  ///< the normal at `middle`, out of the material
  bool turned = false;         ///< whether the material is in front
  double area = 0;             ///< the area, which is only rough for a free-form face
  /// Points just beneath a plane or cylinder. A primitive that holds them shows this face.
  std::vector<Vec3> probes = {};
  /// Points spread over a face that may bulge beyond its edges.
  std::vector<FacePoint> inner_points = {};

  [[nodiscard]] const Plane* plane() const { return form.get_if<Plane>(); }
  [[nodiscard]] const Cylinder* cylinder() const { return form.get_if<Cylinder>(); }
};

/// Holds what the search needs to know of a body, whatever the direction. It refers to the body.
class SampledSolid {
 public:
  /// The depth of a probe, in tolerances. It must be clearly inside, yet within the thinnest wall.
  static constexpr double probe_depth = 20;

  const Body& body;
  Locator locator;
  MaximalView maximal;
  Tolerances tolerances;
  /// The distance beneath their faces at which the probes lie.
  double depth;
  /// The faces between material and void.
  std::vector<FaceId> boundary;
  IdArray<FaceId, SampledFace> faces;
  IdArray<EdgeId, SampledEdge> edges;

  SampledSolid(const Body& source, Locator located, const Tolerances& given)
      : body(source),
        locator(std::move(located)),
        maximal(find_maximal(source, {given})),
        tolerances(given),
        depth(probe_depth * given.linear),
        faces(source.faces().size()) {
    for (const EdgeId edge : body.edges()) edges.push_back(sampled_edge(body, edge, tolerances));
    for (const FaceId face : body.faces()) {
      const bool ahead = body.is_solid(body.region({face, Side::front}));
      if (ahead == body.is_solid(body.region({face, Side::back}))) continue;
      boundary.push_back(face);
      describe(face, ahead);
    }
  }

  /// Returns whether a point is in the material, and not on a face.
  [[nodiscard]] bool holds(const Vec3& point) const {
    const RegionId region = locator.region_at(point, tolerances.linear);
    return region && body.is_solid(region);
  }

  /// Returns whether a point lies on a face or its boundary.
  [[nodiscard]] bool is_on(FaceId face, const Vec3& point) const {
    // The point comes from a cross-section, and may be off by this many tolerances.
    constexpr double slack = 4;
    return locator.domain(face).classify(point, slack * tolerances.linear) !=
           PointLocation::outside;
  }

 private:
  /// Fills the entry of a boundary face.
  void describe(FaceId id, bool turned) {
    const FaceDomain& domain = locator.domain(id);
    const Vec2 uv = domain.interior_parameters();
    SampledFace& face = faces[id];
    face = {{}, domain.point_at(uv), (turned ? -1 : 1) * domain.normal_at(uv), turned};
    if (const auto form = analytic_form(body.surface(id), tolerances)) face.form = form->surface;
    if (face.form) face.area = domain.area();
    if (face.plane() != nullptr || face.cylinder() != nullptr) {
      add_probes(id);
    } else if (face.form.get_if<Cone>() == nullptr) {
      add_inner_points(id);
    }
  }

  /// Returns the nearest point of a face's plane or cylinder, and the normal out of the material
  /// there.
  static std::pair<Vec3, Vec3> foot_on(const SampledFace& face, const Vec3& point) {
    const Cylinder* cylinder = face.cylinder();
    if (cylinder == nullptr)
      return {point - face.normal.dot(point - face.middle) * face.normal, face.normal};
    const auto radial = [&](const Vec3& p) {
      const Vec3 local = cylinder->frame.local(p);
      return cylinder->frame.direction(local.x(), local.y());
    };
    const Vec3 unit = radial(point).normalized();
    return {point - radial(point) + cylinder->radius * unit,
            std::copysign(1.0, radial(face.middle).dot(face.normal)) * unit};
  }

  /// Adds probes beneath the middle of a face, and just inside each of its edges.
  void add_probes(FaceId id) {
    SampledFace& face = faces[id];
    face.probes.emplace_back(face.middle - depth * face.normal);
    // An edge with more points gets more probes: three on a whole circle would lie near one
    // diameter.
    constexpr std::size_t many_points = 12;
    constexpr int curved_steps = 5;
    constexpr int plain_steps = 2;
    // The probes keep clear of the vertices, and are not symmetric along the edge.
    constexpr double first_share = 0.03;
    constexpr double share_range = 0.93;
    // The first try lies this share of the face's size inside. It is odd, to miss round sizes.
    constexpr double inset = 0.0037;
    // Each further try is this many times nearer to the edge.
    constexpr double shrink = 8;
    // A probe keeps this many depths from the edge, and so from the next face.
    constexpr double min_inset = 10;
    for (const FinId fin : body.fins(id)) {
      const EdgeId edge = body.edge(fin);
      if (edges[edge].points.empty() || !maximal.maximal(edge)) continue;
      const double side = (body.orientation(fin) == Orientation::reversed) != face.turned ? -1 : 1;
      const int steps = edges[edge].points.size() > many_points ? curved_steps : plain_steps;
      for (int i = 0; i <= steps; ++i) {
        const double share = first_share + share_range * i / steps;
        const EdgePoint rim = edges[edge].at(body.interval(edge).at(share));
        const Vec3 inward = side * foot_on(face, rim.point).second.cross(rim.tangent);
        double step = shrink * (inset * std::sqrt(face.area));
        while ((step /= shrink) > min_inset * depth) {
          const auto [foot, normal] = foot_on(face, rim.point + step * inward);
          if (locator.domain(id).classify(foot, depth) != PointLocation::inside) continue;
          face.probes.emplace_back(foot - depth * normal);
          break;
        }
      }
    }
  }

  /// Adds a grid of points within a face, and estimates its area if it is free-form.
  void add_inner_points(FaceId id) {
    // A finer grid would give tighter boxes, but each point must be classified.
    constexpr int steps = 24;
    const FaceDomain& domain = locator.domain(id);
    const SurfaceDomain whole = domain_of(body.surface(id));
    const Vec2 middle = domain.interior_parameters();
    const auto finite = [](Interval range, double centre) {
      return std::isfinite(range.length()) ? range : Interval{centre, centre};
    };
    const Interval u = finite(whole.u.interval, middle.x());
    const Interval v = finite(whole.v.interval, middle.y());
    const Vec2 half_u(u.length() / steps / 2, 0);
    const Vec2 half_v(0, v.length() / steps / 2);
    faces[id].inner_points.push_back({faces[id].middle});
    for (int i = 0; i < (u.length() > 0 ? steps : 1); ++i) {
      for (int j = 0; j < (v.length() > 0 ? steps : 1); ++j) {
        const Vec2 uv(u.at((i + 0.5) / steps), v.at((j + 0.5) / steps));
        if (domain.classify(uv, tolerances.linear) != PointLocation::inside) continue;
        const Vec3 point = domain.point_at(uv);
        const auto bend = [&](const Vec2& half) {
          return (domain.point_at(uv - half) + domain.point_at(uv + half) - 2 * point).norm();
        };
        faces[id].inner_points.push_back({point, bend(half_u) + bend(half_v)});
        const auto across = [&](const Vec2& half) {
          return Vec3(domain.point_at(uv + half) - domain.point_at(uv - half));
        };
        if (!faces[id].form) faces[id].area += across(half_u).cross(across(half_v)).norm();
      }
    }
  }
};

}  // namespace breptopo::detail::construction
