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

/// The types that a body attaches to its vertices, edges, faces and fins. They should be cheap
/// handles.
///
/// With static functions `same_surface`, `same_curve` and `sample`, which take the body and then
/// the arguments of the GeometryView functions, the body is a GeometryView.
template <class G>
concept BodyGeometry = std::semiregular<typename G::Point> && std::semiregular<typename G::Curve> &&
    std::semiregular<typename G::Surface> && std::semiregular<typename G::Trace>;

/// A BodyGeometry that attaches nothing. Derive from it and replace the types that you have.
struct NoGeometry {
  /// The empty value that stands for absent geometry.
  struct Nothing {};
  using Point = Nothing;    ///< The type attached to a vertex.
  using Curve = Nothing;    ///< The type attached to an edge.
  using Surface = Nothing;  ///< The type attached to a face.
  using Trace = Nothing;    ///< The type attached to a fin.
};

/// A non-manifold body: a Topology with geometry attached. It is an immutable value, made by a
/// BasicBuilder. The default body is empty.
template <BodyGeometry G>
class BasicBody : public Topology {
 public:
  /// The BodyGeometry that gives the attached types.
  using Geometry = G;

  /// Returns the position of a vertex.
  const typename G::Point& point(VertexId vertex) const { return geometry_.points[vertex]; }
  /// Returns the whole curve that an edge lies on. It is the default value if none was given.
  const typename G::Curve& curve(EdgeId edge) const { return geometry_.curves[edge]; }
  /// Returns the parameters of the edge on its curve, from its start to its end.
  Interval interval(EdgeId edge) const { return geometry_.intervals[edge]; }
  /// Returns the whole surface that a face lies on. It is the default value if none was given.
  const typename G::Surface& surface(FaceId face) const { return geometry_.surfaces[face]; }
  /// Returns whether the face's normal opposes the surface's own.
  bool is_reversed(FaceId face) const { return geometry_.reversed[face] != 0; }
  /// Returns the path of the fin's edge in the parameters of the face's surface. It is the default
  /// value if none is stored.
  const typename G::Trace& trace(FinId fin) const { return geometry_.traces[fin]; }

  ///@{
  /// Returns how far the geometry that meets at an entity may lie from it.
  double tolerance(VertexId vertex) const { return geometry_.vertex_tolerances[vertex]; }
  double tolerance(EdgeId edge) const { return geometry_.edge_tolerances[edge]; }
  double tolerance(FaceId face) const { return geometry_.face_tolerances[face]; }
  ///@}

  /// Returns whether `face` lies on the surface of `reference`, with its front on the same side.
  bool same_surface(FaceId reference, FaceId face,
                    const Tolerances& tolerances = {}) const requires requires {
    &G::same_surface;
  }
  { return G::same_surface(*this, reference, face, tolerances); }
  /// Returns whether `edge` lies on the curve of `reference`.
  bool same_curve(EdgeId reference, EdgeId edge,
                  const Tolerances& tolerances = {}) const requires requires {
    &G::same_curve;
  }
  { return G::same_curve(*this, reference, edge, tolerances); }
  /// Returns the point and directions of a fin at a share of its edge, from 0 to 1.
  FinSample sample(FinId fin, double share) const requires requires { &G::sample; }
  { return G::sample(*this, fin, share); }

 private:
  friend struct detail::Access;
  detail::GeometryTables<G> geometry_{default_tolerance};
};

}  // namespace breptopo
