#pragma once

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/features/detail/ribs/section.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::ribs {

/// What the rib search asks of its input, each thing worked out when it is first wanted.
class Survey {
 public:
  Survey(const Body& body, const Tolerances& tolerances)
      : body_(body),
        tolerances_(tolerances),
        view_(find_maximal(body, {.tolerances = tolerances})),
        convex_(body.edges().size()),
        facts_(view_.faces().size()) {}

  [[nodiscard]] const MaximalView& view() const { return view_; }
  [[nodiscard]] FaceId first_face(MaximalFaceId face) const { return view_.faces(face).front(); }

  bool is_convex(EdgeId edge) {
    if (!convex_[edge]) convex_[edge] = convexity(body_, edge, tolerances_) == Convexity::convex;
    return *convex_[edge];
  }

  /// Whether an edge of a face is on a loop that goes round no hole.
  bool is_peripheral(MaximalFaceId face, EdgeId edge) {
    if (!facts_[face].hole_edges) facts_[face].hole_edges = hole_edges(face);
    return !facts_[face].hole_edges->contains(edge);
  }

  /// The plane, cylinder, cone or sphere of a face, or null.
  Surface form(MaximalFaceId face) {
    if (!facts_[face].form)
      facts_[face].form = simple_form(body_.surface(first_face(face)), tolerances_);
    return *facts_[face].form;
  }

  /// Whether two faces lie on one point set, whichever way they face.
  bool share_surface(MaximalFaceId a, MaximalFaceId b) {
    const Surface& first = body_.surface(first_face(a));
    const Surface& second = body_.surface(first_face(b));
    if (const std::optional<Match> match = geo::match_quickly(first, second, tolerances_))
      return *match != Match::none;
    if (is_clear_of(a, first_face(b))) return false;
    return match_surfaces(first, second, extent_of(body_, first_face(b)), tolerances_) !=
           Match::none;
  }

 private:
  /// Where a surface can be: on its analytic form, or else within the box of its poles.
  struct Reach {
    Surface form;
    Box hull;
  };
  struct Facts {
    std::optional<std::set<EdgeId>> hole_edges;
    std::optional<Surface> form;
    std::optional<Reach> reach;
  };

  const Reach& reach(MaximalFaceId face) {
    if (facts_[face].reach) return *facts_[face].reach;
    Reach& found = facts_[face].reach.emplace();
    const Surface& surface = body_.surface(first_face(face));
    if (const std::optional<AnalyticForm> whole = analytic_form(surface, tolerances_)) {
      found.form = whole->surface;
    } else if (const auto* spline = surface.get_if<SplineSurface>()) {
      for (const Vec3& pole : spline->poles) found.hull.extend(pole);
    }
    return found;
  }

  /// Whether a vertex of `other` is far from the surface of `face`. Comparing splines is slow, and
  /// every two neighbours of a rib face are compared.
  bool is_clear_of(MaximalFaceId face, FaceId other) {
    const Reach& within = reach(face);
    if (!within.form && within.hull.isEmpty()) return false;
    return std::ranges::any_of(body_.fins(other), [&](FinId fin) {
      const VertexId vertex = body_.start(fin);
      if (!vertex || !is_bounding(body_.orientation(fin))) return false;
      const Vec3& point = body_.point(vertex);
      const double gap =
          within.form ? (point_at(within.form, parameters_of(within.form, point)) - point).norm()
                      : within.hull.exteriorDistance(point);
      const double span = (point - point_on(body_, body_.edge(fin), 0.5)).norm();
      return gap > 100 * (body_.tolerance(vertex) + tolerances_.linear) + 0.01 * span;
    });
  }

  std::set<EdgeId> hole_edges(MaximalFaceId face) {
    const IdRange<MaximalLoopId> loops = view_.loops(face);
    if (loops.size() < 2) return {};
    TrimmedSurface whole{body_.surface(first_face(face)), body_.is_reversed(first_face(face))};
    // The first face's own surface may be a patch that ends with it.
    if (const std::optional<AnalyticForm> found = analytic_form(whole.surface, tolerances_))
      whole = {found->surface, whole.reversed != found->reversed};
    for (const MaximalLoopId loop : loops) {
      std::vector<BoundaryPiece>& pieces = whole.loops.emplace_back();
      for (const FinId fin : view_.fins(loop)) {
        const EdgeId edge = body_.edge(fin);
        pieces.push_back({.curve = body_.curve(edge),
                          .interval = body_.interval(edge),
                          .orientation = body_.orientation(fin),
                          .tolerance = body_.tolerance(edge)});
      }
    }
    const Result<FaceDomain> domain = FaceDomain::make(std::move(whole));
    std::set<EdgeId> edges;
    for (std::size_t i = 0; domain && i < loops.size(); ++i) {
      if (domain->loop_kind(i) != LoopKind::inner) continue;
      for (const FinId fin : view_.fins(loops[i])) edges.insert(body_.edge(fin));
    }
    return edges;
  }

  const Body& body_;
  Tolerances tolerances_;
  MaximalView view_;
  IdArray<EdgeId, std::optional<bool>> convex_;
  IdArray<MaximalFaceId, Facts> facts_;
};

}  // namespace breptopo::detail::ribs
