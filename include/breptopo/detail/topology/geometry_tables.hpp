#pragma once

#include <breptopo/core/detail/sparse_array.hpp>
#include <breptopo/core/entity.hpp>
#include <breptopo/core/interval.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/handle_array.hpp>

#include <cstdint>

namespace breptopo::detail {

/// The storage of a body's geometry, whose types the BodyGeometry `G` gives.
template <class G>
struct GeometryTables {
  explicit GeometryTables(double usual_tolerance);
  // These are long, so they are compiled once rather than in every caller.
  GeometryTables(const GeometryTables& other);
  GeometryTables(GeometryTables&& other) noexcept;
  GeometryTables& operator=(const GeometryTables& other);
  GeometryTables& operator=(GeometryTables&& other) noexcept;
  ~GeometryTables();

  IdArray<VertexId, typename G::Point> points;
  HandleArray<EdgeId, typename G::Curve> curves;
  IdArray<EdgeId, Interval> intervals;
  HandleArray<FaceId, typename G::Surface> surfaces;
  IdArray<FaceId, std::uint8_t> reversed;
  SparseArray<FinId, typename G::Trace> traces;
  SparseArray<VertexId, double> vertex_tolerances;
  SparseArray<EdgeId, double> edge_tolerances;
  SparseArray<FaceId, double> face_tolerances;
};

template <class G>
BREPTOPO_NOINLINE GeometryTables<G>::GeometryTables(double usual_tolerance)
    : vertex_tolerances(usual_tolerance),
      edge_tolerances(usual_tolerance),
      face_tolerances(usual_tolerance) {}

template <class G>
BREPTOPO_NOINLINE GeometryTables<G>::GeometryTables(const GeometryTables& other) = default;

template <class G>
BREPTOPO_NOINLINE GeometryTables<G>::GeometryTables(GeometryTables&& other) noexcept = default;

template <class G>
BREPTOPO_NOINLINE GeometryTables<G>& GeometryTables<G>::operator=(const GeometryTables& other) =
    default;

template <class G>
BREPTOPO_NOINLINE GeometryTables<G>& GeometryTables<G>::operator=(GeometryTables&& other) noexcept =
    default;

template <class G>
BREPTOPO_NOINLINE GeometryTables<G>::~GeometryTables() = default;

}  // namespace breptopo::detail
