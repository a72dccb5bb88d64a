#pragma once

#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/detail/imprinting/loop_domains.hpp>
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
        face_imprints_[owner->second].entities().add(rest);
    }
  }
  return *made;
}

BREPTOPO_INLINE Result<IndexedFaces> Imprinter::index_faces(std::span<const FaceId> faces) {
  IndexedFaces indexed;
  std::vector<BoundingVolume> reaches;
  for (const FaceId face : faces) {
    if (owners_.contains(face)) continue;
    if (Result<void> added = start_face(face); !added) return added.error();
    indexed.face_imprints.push_back(face_imprints_.size() - 1);
    reaches.push_back(bounding_volume_of(editor_, editor_.loops(face), editor_.surface(face),
                                         face_imprints_.back().domain().box()));
  }
  indexed.tree = spatial::BoundingVolumeTree(reaches);
  return indexed;
}

BREPTOPO_INLINE std::vector<FaceId> Imprinter::faces(const IndexedFaces& indexed) const {
  std::vector<FaceId> all;
  for (const std::size_t imprint : indexed.face_imprints)
    all.insert(all.end(), face_imprints_[imprint].pieces().begin(),
               face_imprints_[imprint].pieces().end());
  return all;
}

BREPTOPO_INLINE Result<bool> Imprinter::draw_on(const IndexedFaces& indexed,
                                                const BoundedCurve& path) {
  const CurveQuery curve_query(editor_, path, tolerance_);
  bool any = false;
  for (const std::uint32_t index : indexed.tree.candidates(
           curve_query.reach(), [&](VertexId hub) { return curve_query.rays_from(hub); })) {
    const Result<bool> drew = draw_on_face(indexed.face_imprints[index], path);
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
    // A face only shrinks, so its first box stays valid.
    if (boxes_.contains(face) && !boxes_[face].intersects(box)) continue;
    if (Result<void> added = start_face(face); !added) return added.error();
    if (!boxes_.contains(face)) boxes_[face] = face_imprints_.back().domain().box();
    const Result<bool> drew =
        boxes_[face].intersects(box) ? draw_on_face(face_imprints_.size() - 1, path) : false;
    for (const FaceId piece : face_imprints_.back().pieces()) {
      owners_.erase(piece);
      if (piece != face) faces.push_back(piece);
    }
    face_imprints_.pop_back();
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
  CurveSplitter splitter = splitter_among(*space_, path);
  locator.for_each_face_near(splitter.box(), [&](FaceId face) {
    for (const double t : piercings(face, locator.domain(face), path))
      splitter.add({t, tolerance_, {}, {}, face});
  });
  return draw(std::move(splitter).finish(), [&](Division& division, const Stretch& stretch) {
    if (locator.region_at(stretch.path.at(off_centre_share), tolerance_) != region) return EdgeId();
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

BREPTOPO_INLINE Result<void> Imprinter::start_face(FaceId face) {
  Result<FaceDomain> domain = domain_within(editor_, face, editor_.loops(face));
  if (!domain) {
    const std::vector<FaceId>& origins = draft_.faces[face].provenance.origins;
    return Error{domain.error().code, domain.error().message, {origins.begin(), origins.end()}};
  }
  owners_[face] = face_imprints_.size();
  face_imprints_.emplace_back(editor_, face, *std::move(domain));
  return {};
}

BREPTOPO_INLINE CurveSplitter Imprinter::splitter_among(EntityIndex& entities,
                                                        const BoundedCurve& path) const {
  CurveSplitter splitter(editor_, path, tolerance_);
  for (const Entity entity : entities.find(editor_, CurveQuery(editor_, path, tolerance_))) {
    splitter.meet(entity.as<VertexId>());
    if (const auto edge = entity.as<EdgeId>()) splitter.meet(edge);
  }
  return splitter;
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
  // This margin keeps rounding from taking a gap past the new tolerance.
  constexpr double margin = 1.01;
  const BoundedCurve& path = editor_.path(edge);
  if (!editor_.start(edge)) {
    draft_.edges[edge].tolerance =
        std::max(editor_.tolerance(edge), margin * (path.at(0) - path.at(1)).norm());
    return;
  }
  for (const double share : {0.0, 1.0}) {
    editing::DraftVertex& end =
        draft_.vertices[share == 0 ? editor_.start(edge) : editor_.end(edge)];
    end.tolerance = std::max(
        {end.tolerance, editor_.tolerance(edge), margin * (path.at(share) - end.point).norm()});
  }
}

BREPTOPO_INLINE double Imprinter::greatest_gap(const Surface& surface, const BoundedCurve& path,
                                               double limit) {
  double gap = 0;
  for (const double t : query::probe_parameters(path)) {
    gap = std::max(gap, breptopo::distance_to(surface, point_at(path.curve, t)));
    if (gap > limit) break;
  }
  return gap;
}

BREPTOPO_INLINE Result<bool> Imprinter::draw_on_face(std::size_t index, const BoundedCurve& path) {
  // The true greatest gap may lie between two samples.
  constexpr double gap_margin = 1.5;
  FaceImprint& imprint = face_imprints_[index];
  const Surface surface = editor_.surface(*imprint.pieces().begin());
  const auto add = [&](Division& division, const Stretch& stretch) {
    const double gap = greatest_gap(surface, stretch.path, tolerance_);
    if (gap > tolerance_ || !holds(imprint.domain(), surface, stretch.path.at(0.5)))
      return EdgeId();
    const auto [start, end] = ends_of(division, stretch);
    const EdgeId edge =
        imprint.add_edge(start, end, stretch.path, std::max(default_tolerance, gap_margin * gap));
    owners_[*imprint.pieces().rbegin()] = index;
    return edge;
  };
  return draw(splitter_among(imprint.entities(), path).finish(), add);
}

}  // namespace breptopo::detail::imprinting
