#pragma once

#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/import/native_source.hpp>

#include <BRep_GCurve.hxx>
#include <BRep_ListOfCurveRepresentation.hxx>
#include <BRep_TEdge.hxx>

#include <cmath>
#include <optional>
#include <utility>

namespace breptopo::occt::detail {

inline const BRep_ListOfCurveRepresentation& representations_of(const TopoDS_Edge& edge) {
  return static_cast<const BRep_TEdge&>(*edge.TShape()).Curves();
}

BREPTOPO_INLINE Vec3 NativeSource::point(const TopoDS_Vertex& vertex) {
  Vec3 point = to_vector(BRep_Tool::Pnt(vertex));
  demand(breptopo::detail::geo::check_point(point) == nullptr, vertex, "a point is not finite");
  check_tolerance(vertex);
  return point;
}

BREPTOPO_INLINE Surface NativeSource::surface(const TopoDS_Face& face) {
  TopLoc_Location location;
  const Handle(Geom_Surface)& surface = BRep_Tool::Surface(face, location);
  check_tolerance(face);
  return convert(surface, location, surfaces_, face);
}

BREPTOPO_INLINE std::pair<Curve, Interval> NativeSource::curve(const TopoDS_Edge& edge) {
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

BREPTOPO_INLINE std::optional<Trace> NativeSource::trace(const TopoDS_Edge& edge,
                                                         const TopoDS_Face& face) {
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

BREPTOPO_INLINE std::optional<Trace> NativeSource::trace(const BRep_CurveRepresentation& stored,
                                                         bool second,
                                                         const TopLoc_Location& location) {
  Result<Curve> uv = to_curve(second ? stored.PCurve2() : stored.PCurve());
  if (!uv) return std::nullopt;
  const auto& range = static_cast<const BRep_GCurve&>(stored);
  if (!std::isfinite(range.First()) || !std::isfinite(range.Last())) return std::nullopt;
  Trace path{*std::move(uv), {range.First(), range.Last()}};
  if (location.IsIdentity() || std::abs(location.Transformation().ScaleFactor()) == 1) return path;
  const Result<Surface> surface = to_surface(stored.Surface());
  return surface ? transformed(path, *surface, placement_of(location)) : path;
}

}  // namespace breptopo::occt::detail
