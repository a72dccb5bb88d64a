#pragma once

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/detail/geometry/form_match.hpp>
#include <breptopo/detail/geometry/quick_match.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <cstddef>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::ribs {

/// Answers the rib search's questions about its input. Each answer is computed once, when it is
/// first wanted.
class InputCache {
 public:
  InputCache(const Body& body, const Tolerances& tolerances)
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

  /// Returns whether an edge of a face is on a loop that goes round no hole.
  bool is_peripheral(MaximalFaceId face, EdgeId edge) {
    if (!facts_[face].hole_edges) facts_[face].hole_edges = hole_edges(face);
    return !facts_[face].hole_edges->contains(edge);
  }

  /// Returns the surface of a face, in its analytic form if it has one.
  Surface form(MaximalFaceId face) {
    if (!facts_[face].form) {
      const Surface& surface = body_.surface(first_face(face));
      facts_[face].form =
          analytic_form(surface, tolerances_).value_or(AnalyticForm{surface}).surface;
    }
    return *facts_[face].form;
  }

  /// Returns whether two faces lie on one surface, whichever way they face.
  bool share_surface(MaximalFaceId a, MaximalFaceId b) {
    const Surface& first = body_.surface(first_face(a));
    const Surface& second = body_.surface(first_face(b));
    if (const std::optional<Match> match = geo::match_quickly(first, second, tolerances_))
      return *match != Match::none;
    return identical(first, second) ||
           geo::match_forms(first, carrier(a).form, second, carrier(b).form, carrier(b).extent,
                            tolerances_) != Match::none;
  }

 private:
  /// The data by which a face's surface is compared. It is kept, since every two neighbours of a
  /// rib are compared.
  struct Carrier {
    std::optional<AnalyticForm> form;
    std::vector<Vec3> extent;
  };
  /// The answers known so far about one maximal face.
  struct Facts {
    std::optional<std::set<EdgeId>> hole_edges;
    std::optional<Surface> form;
    std::optional<Carrier> carrier;
  };

  const Carrier& carrier(MaximalFaceId face) {
    std::optional<Carrier>& known = facts_[face].carrier;
    if (!known) {
      known = Carrier{analytic_form(body_.surface(first_face(face)), tolerances_),
                      extent_of(body_, first_face(face))};
    }
    return *known;
  }

  /// Returns the edges of the inner loops of a face.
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
