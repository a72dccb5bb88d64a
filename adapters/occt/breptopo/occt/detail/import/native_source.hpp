#pragma once

#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/occt/geometry.hpp>

#include <BRep_CurveRepresentation.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Vertex.hxx>

#include <cmath>
#include <optional>
#include <unordered_map>
#include <utility>

namespace breptopo::occt::detail {

/// Converts the geometry of shapes, in their located positions. What they share stays shared.
class NativeSource {
 public:
  using Geometry = DefaultGeometry;

  struct Failure {
    TopoDS_Shape shape;
    Error error;
  };

  /// Returns the first geometry that could not be converted.
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

  Vec3 point(const TopoDS_Vertex& vertex);

  Surface surface(const TopoDS_Face& face);

  std::pair<Curve, Interval> curve(const TopoDS_Edge& edge);

  /// Returns the stored parameter curve of an edge, which is oriented as the face uses it. A
  /// missing curve is not computed.
  static std::optional<Trace> trace(const TopoDS_Edge& edge, const TopoDS_Face& face);

 private:
  template <class Native>
  using Cache = std::unordered_multimap<const void*, std::pair<TopLoc_Location, Native>>;

  static Placement placement_of(const TopLoc_Location& location) {
    return to_placement(location.Transformation());
  }
  static Result<Curve> to_native(const Handle(Geom_Curve) & curve) { return to_curve(curve); }
  static Result<Surface> to_native(const Handle(Geom_Surface) & surface) {
    return to_surface(surface);
  }

  /// Records a failure unless `sound`. Only the first failure is kept.
  void demand(bool sound, const TopoDS_Shape& shape, const char* cause) {
    if (!sound && !failure_) failure_ = {shape, {ErrorCode::invalid_geometry, cause}};
  }
  template <class Shape>
  void check_tolerance(const Shape& shape) {
    demand(std::isfinite(BRep_Tool::Tolerance(shape)), shape, "its tolerance is not finite");
  }

  /// Returns a curve or surface at a location, from the cache if it is there. It is null after a
  /// failure.
  template <class Foreign, class Native>
  Native convert(const Handle(Foreign) & foreign, const TopLoc_Location& location,
                 Cache<Native>& cache, const TopoDS_Shape& owner) {
    if (foreign.IsNull()) return {};
    const bool may_recur = foreign->GetRefCount() > 1;
    if (may_recur) {
      // Only the latest few places are searched, so a much-instanced face stays cheap.
      constexpr int max_searched = 8;
      int searched = 0;
      for (auto [at, end] = cache.equal_range(foreign.get());
           at != end && searched++ < max_searched; ++at) {
        if (at->second.first == location) return at->second.second;
      }
    }
    Result<Native> converted = to_native(foreign);
    if (!converted) {
      if (!failure_) failure_ = {owner, converted.error()};
      return {};
    }
    Native native = location.IsIdentity() ? *std::move(converted)
                                          : transformed(*converted, placement_of(location));
    if (may_recur) cache.emplace(foreign.get(), std::pair(location, native));
    return native;
  }

  /// Converts a stored parameter curve, or the `second` one of a seam. One that cannot be converted
  /// is left out, since the edge's own curve says where it runs.
  static std::optional<Trace> trace(const BRep_CurveRepresentation& stored, bool second,
                                    const TopLoc_Location& location);

  Cache<Curve> curves_;
  Cache<Surface> surfaces_;
  std::optional<Failure> failure_;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/import/native_source.ipp>
#endif
