#pragma once

#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/detail/growth/clash.hpp>
#include <breptopo/modeling/detail/imprinting/corners.hpp>
#include <breptopo/modeling/detail/imprinting/cuts.hpp>
#include <breptopo/modeling/detail/imprinting/sides.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// Draws points and curves into an editor with the Euler operators.
class Imprinter {
 public:
  Imprinter(BodyEditor& editor, double tolerance)
      : editor_(editor), draft_(editing::Door::draft(editor)), tolerance_(tolerance) {}

  /// The edges along all that was drawn, whether they are new or not.
  [[nodiscard]] const std::set<EdgeId>& drawn() const { return drawn_; }

  void set_tolerance(double tolerance) { tolerance_ = tolerance; }

  /// The vertex of an edge, or of a piece of it, at a point; made if there is none.
  VertexId vertex_on(EdgeId whole, const Vec3& point) {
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
    }
    return *made;
  }

  /// Draws those parts of a curve that lie in some faces, and returns whether there were any. The
  /// new pieces of the faces are appended to them.
  Result<bool> draw_on(std::vector<FaceId>& faces, const BoundedCurve& path) {
    const Box box = widened(bounding_box(path.curve, path.interval), tolerance_);
    bool any = false;
    for (const FaceId piece : std::vector(faces)) {
      // A face only shrinks, so a box once taken stays good.
      if (boxes_.contains(piece) && !boxes_[piece].intersects(box)) continue;
      const Result<FaceDomain> domain = domain_within(editor_, piece, editor_.loops(piece));
      if (!domain) {
        const std::vector<FaceId>& origins = draft_.faces[piece].descent.origins;
        return Error{domain.error().code, domain.error().message, {origins.begin(), origins.end()}};
      }
      if (!boxes_.try_emplace(piece, domain->box()).first->second.intersects(box)) continue;
      std::vector<FaceId> pieces{piece};
      const Result<bool> drew =
          draw(divide(piece, path), [&](Division& division, const Stretch& stretch) {
            return draw_in(*domain, pieces, division, stretch);
          });
      if (!drew) return drew.error();
      any = any || *drew;
      faces.insert(faces.end(), pieces.begin() + 1, pieces.end());
    }
    return any;
  }

  /// Draws those parts of a curve that lie in a region, as wire-frame edges.
  Result<bool> draw_in(RegionId region, const Locator& locator, const BoundedCurve& path) {
    Cutter cutter(editor_, path, tolerance_);
    for (const VertexId vertex : editor_.all<VertexId>()) cutter.meet(vertex);
    for (const EdgeId edge : editor_.all<EdgeId>()) cutter.meet(edge);
    locator.for_each_face_near(cutter.box(), [&](FaceId face) {
      for (const double t : piercings(face, locator.domain(face), path))
        cutter.add({t, tolerance_, {}, {}, face});
    });
    return draw(std::move(cutter).finish(), [&](Division& division, const Stretch& stretch) {
      if (locator.region_at(stretch.path.at(0.4371), tolerance_) != region) return EdgeId();
      const auto [start, end] = ends_of(division, stretch);
      return *euler::make_edge(editor_, start, end, stretch.path);
    });
  }

 private:
  [[nodiscard]] double reach(auto id) const { return std::max(tolerance_, editor_.tolerance(id)); }

  EdgeId piece_at(EdgeId whole, const Vec3& point) {
    const std::vector<EdgeId>& pieces =
        edge_pieces_.try_emplace(whole, std::vector{whole}).first->second;
    if (pieces.size() == 1) return whole;
    return std::ranges::min(pieces, {},
                            [&](EdgeId edge) { return distance_to(editor_.path(edge), point); });
  }

  [[nodiscard]] Division divide(FaceId face, const BoundedCurve& path) const {
    Cutter cutter(editor_, path, tolerance_);
    for (const LoopId loop : editor_.loops(face)) {
      cutter.meet(editor_.vertex(loop));
      for (const FinId fin : editor_.fins(loop)) cutter.meet(editor_.edge(fin));
    }
    return std::move(cutter).finish();
  }

  [[nodiscard]] std::vector<double> piercings(FaceId face, const FaceDomain& domain,
                                              const BoundedCurve& path) const {
    std::vector<double> found{path.interval.low, path.interval.high};
    if (const auto* line = path.curve.get_if<Line>()) {
      for (const FaceHit& hit : domain.intersect(*line, tolerance_)) found.push_back(hit.t);
    } else {
      found = growth::contacts_with(editor_.surface(face), {path.curve, path.interval}, tolerance_);
    }
    std::erase_if(found, [&](double t) {
      return !path.interval.contains(t) ||
             domain.classify(point_at(path.curve, t), tolerance_) != PointLocation::inside;
    });
    return found;
  }

  /// `add(division, stretch)` makes an edge of a stretch that runs along none, or returns null.
  template <class Add>
  Result<bool> draw(Division division, Add add) {
    edge_pieces_.clear();
    bool any = false;
    for (const Stretch& stretch : division.stretches) {
      EdgeId edge;
      if (const EdgeId under = edge_under(division, stretch.path.at(0.5))) {
        if (!edge_under(division, stretch.path.at(0.1)) ||
            !edge_under(division, stretch.path.at(0.9))) {
          return Error{ErrorCode::unsupported,
                       "a curve runs along an edge, and drifts off it with no vertex there",
                       {}};
        }
        ends_of(division, stretch);
        edge = piece_at(under, stretch.path.at(0.5));
      } else if ((edge = add(division, stretch))) {
        widen_ends(edge);
      }
      if (edge) drawn_.insert(edge);
      any = any || edge;
    }
    return any;
  }

  EdgeId edge_under(const Division& division, const Vec3& point) {
    for (const EdgeId edge : division.touched) {
      if (distance_to(editor_.path(piece_at(edge, point)), point) <= reach(edge)) return edge;
    }
    return {};
  }

  /// Vertices are made only now, so that a curve leaves none where it merely passes.
  std::array<VertexId, 2> ends_of(Division& division, const Stretch& stretch) {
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

  void widen_ends(EdgeId edge) {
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

  static double greatest_gap(const Surface& surface, const BoundedCurve& path, double limit) {
    double gap = 0;
    for (const double t : growth::probe_parameters({path.curve, path.interval})) {
      gap = std::max(gap, breptopo::distance_to(surface, point_at(path.curve, t)));
      if (gap > limit) break;
    }
    return gap;
  }

  /// `domain` is the union of `pieces`, to which this may add one.
  EdgeId draw_in(const FaceDomain& domain, std::vector<FaceId>& pieces, Division& division,
                 const Stretch& stretch) {
    const BoundedCurve& path = stretch.path;
    const Surface surface = editor_.surface(pieces.front());
    const double gap = greatest_gap(surface, path, tolerance_);
    if (gap > tolerance_ || !holds(domain, surface, path.at(0.5))) return {};
    const auto [start, end] = ends_of(division, stretch);
    const euler::EdgeAndFace made = start ? connect(pieces, start, end, path)
                                          : *euler::make_ring_face(editor_, pieces.front(), path);
    draft_.edges[made.edge].tolerance = std::max(default_tolerance, 1.5 * gap);
    if (made.face) {
      const std::span<const FinId> fins = editor_.fins(made.edge);
      const FaceId old = editor_.face(editor_.face(fins[0]) == made.face ? fins[1] : fins[0]);
      if (share_out_loops(editor_, made, old)) pieces.push_back(made.face);
    }
    return made.edge;
  }

  /// The face is null if the edge splits none.
  euler::EdgeAndFace connect(const std::vector<FaceId>& pieces, VertexId start, VertexId end,
                             const BoundedCurve& path) {
    const auto corner_at = [&](VertexId vertex, bool backward) {
      const euler::Corner corner = corner_for(editor_, vertex, pieces, {path, backward});
      if (corner != euler::Corner()) return corner;
      return euler::Corner(*euler::make_loop(editor_, piece_holding(pieces, path.at(0.5)), vertex));
    };
    for (const VertexId vertex : {start, end}) drop_degenerate_edges(editor_, vertex, pieces);
    drop_stray_traces(editor_, start, pieces, {path, false});
    drop_stray_traces(editor_, end, pieces, {path, true});
    const euler::Corner from = corner_at(start, false);
    const euler::Corner to = corner_at(end, true);
    const auto loop_of = [&](euler::Corner at) { return at.fin ? editor_.loop(at.fin) : at.loop; };
    if (loop_of(from) == loop_of(to)) {
      const bool one_corner = from == to && from.fin;
      return *euler::make_edge_face(
          editor_, from, to, path,
          one_corner ? free_side(editor_, from.fin, path) : euler::Hand::left);
    }
    // Rounding may have put the loops in different pieces; `finish` judges the outcome.
    if (const FaceId face = editor_.face(loop_of(from)); face != editor_.face(loop_of(to)))
      (void)euler::move_loop(editor_, loop_of(to), face);
    return {*euler::make_edge_kill_loop(editor_, from, to, path), {}};
  }

  [[nodiscard]] FaceId piece_holding(const std::vector<FaceId>& pieces, const Vec3& point) const {
    for (const FaceId piece : std::span(pieces).subspan(1)) {
      const Result<FaceDomain> domain = domain_within(editor_, piece, editor_.loops(piece));
      if (domain && holds(*domain, editor_.surface(piece), point)) return piece;
    }
    return pieces.front();
  }

  BodyEditor& editor_;
  editing::Draft& draft_;
  double tolerance_;
  std::set<EdgeId> drawn_;
  std::map<FaceId, Box> boxes_;
  std::map<EdgeId, std::vector<EdgeId>> edge_pieces_;  // since the latest division
};

}  // namespace breptopo::detail::imprinting
