#pragma once

#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/occt/geometry.hpp>

#include <BRep_GCurve.hxx>
#include <BRep_ListOfCurveRepresentation.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Vertex.hxx>

#include <cmath>
#include <optional>
#include <unordered_map>
#include <utility>

namespace breptopo::occt::detail {

inline const BRep_ListOfCurveRepresentation& representations_of(const TopoDS_Edge& edge) {
  return static_cast<const BRep_TEdge&>(*edge.TShape()).Curves();
}

/// Converts the geometry of shapes, in their located positions. What they share stays shared.
class NativeSource {
 public:
  using Geometry = DefaultGeometry;

  struct Failure {
    TopoDS_Shape shape;
    Error error;
  };

  /// The first geometry that could not be converted.
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

  Vec3 point(const TopoDS_Vertex& vertex) {
    Vec3 point = to_vector(BRep_Tool::Pnt(vertex));
    demand(breptopo::detail::geo::check_point(point) == nullptr, vertex, "a point is not finite");
    check_tolerance(vertex);
    return point;
  }

  Surface surface(const TopoDS_Face& face) {
    TopLoc_Location location;
    const Handle(Geom_Surface)& surface = BRep_Tool::Surface(face, location);
    check_tolerance(face);
    return convert(surface, location, surfaces_, face);
  }

  std::pair<Curve, Interval> curve(const TopoDS_Edge& edge) {
    check_tolerance(edge);
    TopLoc_Location location;
    Interval interval;
    if (const Handle(Geom_Curve)& own =
            BRep_Tool::Curve(edge, location, interval.low, interval.high)) {
      demand(std::isfinite(interval.low) && std::isfinite(interval.high), edge,
             "its range is not finite");
      Curve curve = convert(own, location, curves_, edge);
      if (curve && !location.IsIdentity())
        interval = transformed(interval, curve, placement_of(location));
      return {std::move(curve), interval};
    }
    // An edge may be given only by its path on a surface.
    for (const Handle(BRep_CurveRepresentation) & stored : representations_of(edge)) {
      if (!stored->IsCurveOnSurface()) continue;
      location = edge.Location() * stored->Location();
      const std::optional<Trace> path = trace(*stored, false, location);
      if (!path) continue;
      if (BRep_Tool::Degenerated(edge)) return {{}, path->interval};
      const Surface surface = convert(stored->Surface(), location, surfaces_, edge);
      if (surface) return {CurveOnSurface{path->uv, surface}, path->interval};
    }
    return {{}, interval};
  }

  /// The stored path of an edge, oriented as the face uses it. None is computed.
  static std::optional<Trace> trace(const TopoDS_Edge& edge, const TopoDS_Face& face) {
    TopLoc_Location location;
    const Handle(Geom_Surface)& surface = BRep_Tool::Surface(face, location);
    for (const Handle(BRep_CurveRepresentation) & stored : representations_of(edge)) {
      if (!stored->IsCurveOnSurface(surface, location.Predivided(edge.Location()))) continue;
      const bool reversed =
          (edge.Orientation() == TopAbs_REVERSED) != (face.Orientation() == TopAbs_REVERSED);
      return trace(*stored, reversed && stored->IsCurveOnClosedSurface(), location);
    }
    return std::nullopt;
  }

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

  void demand(bool sound, const TopoDS_Shape& shape, const char* cause) {
    if (!sound && !failure_) failure_ = {shape, {ErrorCode::invalid_geometry, cause}};
  }
  template <class Shape>
  void check_tolerance(const Shape& shape) {
    demand(std::isfinite(BRep_Tool::Tolerance(shape)), shape, "its tolerance is not finite");
  }

  template <class Foreign, class Native>
  Native convert(const Handle(Foreign) & foreign, const TopLoc_Location& location,
                 Cache<Native>& cache, const TopoDS_Shape& owner) {
    if (foreign.IsNull()) return {};
    const bool may_recur = foreign->GetRefCount() > 1;
    if (may_recur) {
      // Only the latest few places are searched, so a much-instanced face stays cheap.
      int searched = 0;
      for (auto [at, end] = cache.equal_range(foreign.get()); at != end && searched++ < 8; ++at) {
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

  /// A path that cannot be converted is left out, since the edge's own curve says where it runs.
  static std::optional<Trace> trace(const BRep_CurveRepresentation& stored, bool second,
                                    const TopLoc_Location& location) {
    Result<Curve> uv = to_curve(second ? stored.PCurve2() : stored.PCurve());
    if (!uv) return std::nullopt;
    const auto& range = static_cast<const BRep_GCurve&>(stored);
    if (!std::isfinite(range.First()) || !std::isfinite(range.Last())) return std::nullopt;
    Trace path{*std::move(uv), {range.First(), range.Last()}};
    if (location.IsIdentity() || std::abs(location.Transformation().ScaleFactor()) == 1)
      return path;
    const Result<Surface> surface = to_surface(stored.Surface());
    return surface ? transformed(path, *surface, placement_of(location)) : path;
  }

  Cache<Curve> curves_;
  Cache<Surface> surfaces_;
  std::optional<Failure> failure_;
};

}  // namespace breptopo::occt::detail
