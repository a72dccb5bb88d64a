#pragma once

#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/detail/imprinting/sides.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/query/point_set.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/modeling/euler_edges.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE VertexId Imprinter::vertex_on(EdgeId whole, const Vec3& point) {
  const EdgeId edge = piece_at(whole, point);
  for (const VertexId end : {editor_.start(edge), editor_.end(edge)}) {
    if (end && (editor_.point(end) - point).norm() <= reach(end)) return end;
  }
  const EdgeId rest(draft_.edges.size());
  const Result<VertexId> made = euler::split_edge(editor_, edge, point);
  if (!made) {
    const auto gap = [&](VertexId end) { return (editor_.point(end) - point).norm(); };
    return gap(editor_.start(edge)) < gap(editor_.end(edge)) ? editor_.start(edge)
                                                             : editor_.end(edge);
  }
  if (editor_.contains(rest)) {
    edge_pieces_[whole].push_back(rest);
    if (drawn_.contains(edge)) drawn_.insert(rest);
    if (space_) space_->add(rest);
    for (const FinId fin : editor_.fins(rest)) {
      if (const auto owner = owners_.find(editor_.face(fin)); owner != owners_.end())
        canvases_[owner->second].parts().add(rest);
    }
  }
  return *made;
}

BREPTOPO_INLINE Result<Board> Imprinter::board_of(std::span<const FaceId> faces) {
  Board board;
  std::vector<Reach> reaches;
  for (const FaceId face : faces) {
    if (owners_.contains(face)) continue;
    if (Result<void> added = add_canvas(face); !added) return added.error();
    board.canvases.push_back(canvases_.size() - 1);
    reaches.push_back(reach_of(editor_, editor_.loops(face), editor_.surface(face),
                               canvases_.back().domain().box()));
  }
  board.tree = spatial::ReachTree(reaches);
  return board;
}

BREPTOPO_INLINE std::vector<FaceId> Imprinter::faces(const Board& board) const {
  std::vector<FaceId> all;
  for (const std::size_t canvas : board.canvases)
    all.insert(all.end(), canvases_[canvas].pieces().begin(), canvases_[canvas].pieces().end());
  return all;
}

BREPTOPO_INLINE Result<bool> Imprinter::draw_on(const Board& board, const BoundedCurve& path) {
  const Probe probe(editor_, path, tolerance_);
  bool any = false;
  for (const std::uint32_t index :
       board.tree.near(probe.reach(), [&](VertexId hub) { return probe.rays_from(hub); })) {
    const Result<bool> drew = draw_on_canvas(board.canvases[index], path);
    if (!drew) return drew.error();
    any = any || *drew;
  }
  return any;
}

BREPTOPO_INLINE Result<bool> Imprinter::draw_on(std::vector<FaceId>& faces,
                                                const BoundedCurve& path) {
  const Box box = widened(bounding_box(path.curve, path.interval), tolerance_);
  bool any = false;
  for (const FaceId face : std::vector(faces)) {
    // A face only shrinks, so a box once taken stays good.
    if (boxes_.contains(face) && !boxes_[face].intersects(box)) continue;
    if (Result<void> added = add_canvas(face); !added) return added.error();
    if (!boxes_.contains(face)) boxes_[face] = canvases_.back().domain().box();
    const Result<bool> drew =
        boxes_[face].intersects(box) ? draw_on_canvas(canvases_.size() - 1, path) : false;
    for (const FaceId piece : canvases_.back().pieces()) {
      owners_.erase(piece);
      if (piece != face) faces.push_back(piece);
    }
    canvases_.pop_back();
    if (!drew) return drew.error();
    any = any || *drew;
  }
  return any;
}

BREPTOPO_INLINE Result<bool> Imprinter::draw_in(RegionId region, const Locator& locator,
                                                const BoundedCurve& path) {
  if (!space_) {
    space_.emplace();
    for (const VertexId vertex : editor_.all<VertexId>()) {
      if (editor_.edges(vertex).empty()) space_->add(vertex);
    }
    for (const EdgeId edge : editor_.all<EdgeId>()) space_->add(edge);
  }
  Cutter cutter = cutter_among(*space_, path);
  locator.for_each_face_near(cutter.box(), [&](FaceId face) {
    for (const double t : piercings(face, locator.domain(face), path))
      cutter.add({t, tolerance_, {}, {}, face});
  });
  return draw(std::move(cutter).finish(), [&](Division& division, const Stretch& stretch) {
    if (locator.region_at(stretch.path.at(0.4371), tolerance_) != region) return EdgeId();
    const auto [start, end] = ends_of(division, stretch);
    const EdgeId edge = *euler::make_edge(editor_, start, end, stretch.path);
    space_->add(edge);
    return edge;
  });
}

BREPTOPO_INLINE EdgeId Imprinter::piece_at(EdgeId whole, const Vec3& point) {
  const std::vector<EdgeId>& pieces =
      edge_pieces_.try_emplace(whole, std::vector{whole}).first->second;
  if (pieces.size() == 1) return whole;
  return std::ranges::min(pieces, {},
                          [&](EdgeId edge) { return distance_to(editor_.path(edge), point); });
}

BREPTOPO_INLINE Result<void> Imprinter::add_canvas(FaceId face) {
  Result<FaceDomain> domain = domain_within(editor_, face, editor_.loops(face));
  if (!domain) {
    const std::vector<FaceId>& origins = draft_.faces[face].descent.origins;
    return Error{domain.error().code, domain.error().message, {origins.begin(), origins.end()}};
  }
  owners_[face] = canvases_.size();
  canvases_.emplace_back(editor_, face, *std::move(domain));
  return {};
}

BREPTOPO_INLINE Cutter Imprinter::cutter_among(NearbyParts& parts, const BoundedCurve& path) const {
  Cutter cutter(editor_, path, tolerance_);
  for (const Entity part : parts.near(editor_, Probe(editor_, path, tolerance_))) {
    cutter.meet(part.as<VertexId>());
    if (const auto edge = part.as<EdgeId>()) cutter.meet(edge);
  }
  return cutter;
}

BREPTOPO_INLINE std::vector<double> Imprinter::piercings(FaceId face, const FaceDomain& domain,
                                                         const BoundedCurve& path) const {
  std::vector<double> found{path.interval.low, path.interval.high};
  if (const auto* line = path.curve.get_if<Line>()) {
    for (const FaceHit& hit : domain.intersect(*line, tolerance_)) found.push_back(hit.t);
  } else {
    found = query::meeting_parameters(path, editor_.surface(face), tolerance_);
  }
  std::erase_if(found, [&](double t) {
    return !path.interval.contains(t) ||
           domain.classify(point_at(path.curve, t), tolerance_) != PointLocation::inside;
  });
  return found;
}

BREPTOPO_INLINE std::array<VertexId, 2> Imprinter::ends_of(Division& division,
                                                           const Stretch& stretch) {
  if (division.cuts.empty()) return {};
  const auto vertex_of = [&](Cut& cut, const Vec3& point) {
    if (!cut.vertex && cut.edge) cut.vertex = vertex_on(cut.edge, point);
    if (cut.vertex) return cut.vertex;
    cut.vertex = *euler::make_vertex(editor_, point);
    if (cut.face) (void)euler::make_loop(editor_, cut.face, cut.vertex);
    return cut.vertex;
  };
  return {vertex_of(division.cuts[stretch.from], stretch.path.at(0)),
          vertex_of(division.cuts[stretch.to], stretch.path.at(1))};
}

BREPTOPO_INLINE void Imprinter::widen_ends(EdgeId edge) {
  const BoundedCurve& path = editor_.path(edge);
  if (!editor_.start(edge)) {
    draft_.edges[edge].tolerance =
        std::max(editor_.tolerance(edge), 1.01 * (path.at(0) - path.at(1)).norm());
    return;
  }
  for (const double share : {0.0, 1.0}) {
    editing::DraftVertex& end =
        draft_.vertices[share == 0 ? editor_.start(edge) : editor_.end(edge)];
    end.tolerance = std::max(
        {end.tolerance, editor_.tolerance(edge), 1.01 * (path.at(share) - end.point).norm()});
  }
}

BREPTOPO_INLINE double Imprinter::greatest_gap(const Surface& surface, const BoundedCurve& path,
                                               double limit) {
  double gap = 0;
  for (const double t : sweeping::probe_parameters(path)) {
    gap = std::max(gap, breptopo::distance_to(surface, point_at(path.curve, t)));
    if (gap > limit) break;
  }
  return gap;
}

BREPTOPO_INLINE Result<bool> Imprinter::draw_on_canvas(std::size_t index,
                                                       const BoundedCurve& path) {
  Canvas& canvas = canvases_[index];
  const Surface surface = editor_.surface(*canvas.pieces().begin());
  const auto add = [&](Division& division, const Stretch& stretch) {
    const double gap = greatest_gap(surface, stretch.path, tolerance_);
    if (gap > tolerance_ || !holds(canvas.domain(), surface, stretch.path.at(0.5))) return EdgeId();
    const auto [start, end] = ends_of(division, stretch);
    const EdgeId edge =
        canvas.add_edge(start, end, stretch.path, std::max(default_tolerance, 1.5 * gap));
    owners_[*canvas.pieces().rbegin()] = index;
    return edge;
  };
  return draw(cutter_among(canvas.parts(), path).finish(), add);
}

}  // namespace breptopo::detail::imprinting
