#pragma once

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/impl/decompose/edge_track.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A point within a doubly curved face, and how far the face may bulge past it nearby.
struct Bulge {
  Vec3 point;
  double slack = 0;
};

struct SolidFace {
  Surface form;                ///< the analytic surface that it lies on, or null
  Vec3 middle = Vec3::Zero();  ///< a point well inside it
  Vec3 normal = Vec3::Zero();  ///< there, out of the material
  bool turned = false;         ///< the material is in front
  double area = 0;             ///< only roughly, if it is free-form
  /// Points just beneath a plane or cylinder. A primitive that holds them shows this face.
  std::vector<Vec3> probes = {};
  std::vector<Bulge> bulges = {};

  [[nodiscard]] const Plane* plane() const { return form.get_if<Plane>(); }
  [[nodiscard]] const Cylinder* cylinder() const { return form.get_if<Cylinder>(); }
};

/// What the search needs to know of a body, whatever the direction. It refers to the body.
class Solid {
 public:
  const Body& body;
  Locator locator;
  MaximalView maximal;
  Tolerances tolerances;
  /// How far beneath their faces the probes lie.
  double depth;
  /// The faces between material and void.
  std::vector<FaceId> boundary;
  IdArray<FaceId, SolidFace> faces;
  IdArray<EdgeId, EdgeTrack> edges;

  Solid(const Body& source, Locator located, const Tolerances& given)
      : body(source),
        locator(std::move(located)),
        maximal(find_maximal(source, {given})),
        tolerances(given),
        depth(20 * given.linear),
        faces(source.faces().size()) {
    for (const EdgeId edge : body.edges()) edges.push_back(track_of(body, edge, tolerances));
    for (const FaceId face : body.faces()) {
      const bool ahead = body.is_solid(body.region({face, Side::front}));
      if (ahead == body.is_solid(body.region({face, Side::back}))) continue;
      boundary.push_back(face);
      describe(face, ahead);
    }
  }

  [[nodiscard]] bool holds(const Vec3& point) const {
    const RegionId region = locator.region_at(point, tolerances.linear);
    return region && body.is_solid(region);
  }

  [[nodiscard]] bool is_on(FaceId face, const Vec3& point) const {
    return locator.domain(face).classify(point, 4 * tolerances.linear) != PointLocation::outside;
  }

 private:
  void describe(FaceId id, bool turned) {
    const FaceDomain& domain = locator.domain(id);
    const Vec2 uv = domain.interior_parameters();
    SolidFace& face = faces[id];
    face = {{}, domain.point_at(uv), (turned ? -1 : 1) * domain.normal_at(uv), turned};
    if (const auto form = analytic_form(body.surface(id), tolerances)) face.form = form->surface;
    if (face.form) face.area = domain.area();
    if (face.plane() != nullptr || face.cylinder() != nullptr) {
      add_probes(id);
    } else if (face.form.get_if<Cone>() == nullptr) {
      add_bulges(id);
    }
  }

  /// The nearest point of a face's plane or cylinder, and the normal out of the material there.
  static std::pair<Vec3, Vec3> foot_on(const SolidFace& face, const Vec3& point) {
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

  void add_probes(FaceId id) {
    SolidFace& face = faces[id];
    face.probes.emplace_back(face.middle - depth * face.normal);
    for (const FinId fin : body.fins(id)) {
      const EdgeId edge = body.edge(fin);
      if (edges[edge].points.empty() || !maximal.maximal(edge)) continue;
      const double side = (body.orientation(fin) == Orientation::reversed) != face.turned ? -1 : 1;
      // Three points of a whole circle would all lie near one diameter.
      const int steps = edges[edge].points.size() > 12 ? 5 : 2;
      for (int i = 0; i <= steps; ++i) {
        const double share = 0.03 + 0.93 * i / steps;
        const EdgePoint rim = edges[edge].at(body.interval(edge).at(share));
        const Vec3 inward = side * foot_on(face, rim.point).second.cross(rim.tangent);
        double step = 8 * (0.0037 * std::sqrt(face.area));
        while ((step /= 8) > 10 * depth) {
          const auto [foot, normal] = foot_on(face, rim.point + step * inward);
          if (locator.domain(id).classify(foot, depth) != PointLocation::inside) continue;
          face.probes.emplace_back(foot - depth * normal);
          break;
        }
      }
    }
  }

  void add_bulges(FaceId id) {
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
    faces[id].bulges.push_back({faces[id].middle});
    for (int i = 0; i < (u.length() > 0 ? steps : 1); ++i) {
      for (int j = 0; j < (v.length() > 0 ? steps : 1); ++j) {
        const Vec2 uv(u.at((i + 0.5) / steps), v.at((j + 0.5) / steps));
        if (domain.classify(uv, tolerances.linear) != PointLocation::inside) continue;
        const Vec3 point = domain.point_at(uv);
        const auto bend = [&](const Vec2& half) {
          return (domain.point_at(uv - half) + domain.point_at(uv + half) - 2 * point).norm();
        };
        faces[id].bulges.push_back({point, bend(half_u) + bend(half_v)});
        const auto across = [&](const Vec2& half) {
          return Vec3(domain.point_at(uv + half) - domain.point_at(uv - half));
        };
        if (!faces[id].form) faces[id].area += across(half_u).cross(across(half_v)).norm();
      }
    }
  }
};

}  // namespace breptopo::detail::construction
