#pragma once

#include <breptopo/concepts/geometry.hpp>
#include <breptopo/core/interval.hpp>
#include <breptopo/detail/topology/geometry_tables.hpp>
#include <breptopo/model/topology.hpp>

#include <concepts>
#include <cstdint>

namespace breptopo {

/// The tolerance of an entity that is given none.
inline constexpr double default_tolerance = 1e-7;

/// What a body attaches to its vertices, edges, faces and fins. The types should be cheap handles.
///
/// With static functions `same_surface`, `same_curve` and `sample`, which take the body and then
/// the arguments of the GeometryView functions, the body is a GeometryView.
template <class G>
concept BodyGeometry = std::semiregular<typename G::Point> && std::semiregular<typename G::Curve> &&
    std::semiregular<typename G::Surface> && std::semiregular<typename G::Trace>;

/// Attaches nothing. Derive from it and replace the types that you have.
struct NoGeometry {
  struct Nothing {};
  using Point = Nothing;
  using Curve = Nothing;
  using Surface = Nothing;
  using Trace = Nothing;
};

/// A non-manifold body: a Topology with geometry attached. It is an immutable value, made by a
/// BasicBuilder. The default body is empty.
template <BodyGeometry G>
class BasicBody : public Topology {
 public:
  using Geometry = G;

  const typename G::Point& point(VertexId vertex) const { return geometry_.points[vertex]; }
  const typename G::Curve& curve(EdgeId edge) const { return geometry_.curves[edge]; }
  /// The parameters of the edge on its curve, from its start to its end.
  Interval interval(EdgeId edge) const { return geometry_.intervals[edge]; }
  const typename G::Surface& surface(FaceId face) const { return geometry_.surfaces[face]; }
  /// Whether the face's normal opposes the surface's own.
  bool is_reversed(FaceId face) const { return geometry_.reversed[face] != 0; }
  /// The path of the fin's edge in the parameters of the face's surface, if one is stored.
  const typename G::Trace& trace(FinId fin) const { return geometry_.traces[fin]; }

  /// How far the geometry that meets at an entity may lie from it.
  double tolerance(VertexId vertex) const { return geometry_.vertex_tolerances[vertex]; }
  double tolerance(EdgeId edge) const { return geometry_.edge_tolerances[edge]; }
  double tolerance(FaceId face) const { return geometry_.face_tolerances[face]; }

  /// See GeometryView for these three.
  bool same_surface(FaceId reference, FaceId face,
                    const Tolerances& tolerances = {}) const requires requires {
    &G::same_surface;
  }
  { return G::same_surface(*this, reference, face, tolerances); }
  bool same_curve(EdgeId reference, EdgeId edge,
                  const Tolerances& tolerances = {}) const requires requires {
    &G::same_curve;
  }
  { return G::same_curve(*this, reference, edge, tolerances); }
  FinSample sample(FinId fin, double share) const requires requires { &G::sample; }
  { return G::sample(*this, fin, share); }

 private:
  friend struct detail::Access;
  detail::GeometryTables<G> geometry_{default_tolerance};
};

}  // namespace breptopo
