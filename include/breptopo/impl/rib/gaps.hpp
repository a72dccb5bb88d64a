#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/intersect_surfaces.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::ribs {

/// A maximal face, or a piece that cuts have made of one.
using PieceId = Id<struct RibPieceTag>;

/// An edge of a rib face, and the neighbour beyond it.
struct Border {
  EdgeId edge;
  PieceId neighbour;
};

/// The intersection of two surfaces, between two edges that lie on it.
struct Gap {
  BoundedCurve path;
  PieceId before;        ///< the neighbour at the start of the path
  PieceId after;         ///< the neighbour at its end
  double tolerance = 0;  ///< the distance within which the path meets both surfaces and edges
};

/// The gaps that the neighbours on one surface leave in the boundary of a rib face.
struct Gaps {
  std::vector<Gap> all;
  int runs = 0;                        ///< the number of open chains that the edges form
  std::optional<std::string> failure;  ///< why a gap needs a curve that cannot be made
};

/// Finds the gaps between the edges at which neighbours on one surface border a rib face.
class GapFinder {
 public:
  /// Takes the surfaces of the rib face and of the pair.
  GapFinder(const BodyEditor& editor, Surface rib, Surface pair, const Tolerances& tolerances)
      : editor_(editor), rib_(std::move(rib)), pair_(std::move(pair)), tolerances_(tolerances) {}

  Gaps run(std::vector<Border> borders) && {
    std::map<VertexId, int> ends;
    for (const Border& border : borders) {
      for (const VertexId end : {editor_.start(border.edge), editor_.end(border.edge)}) ++ends[end];
    }
    for (const auto& end : ends) found_.runs += end.second % 2;
    found_.runs /= 2;
    if (found_.runs == 0) return std::move(found_);
    const Box box = box_round(borders);
    while (!borders.empty()) {
      const EdgeId edge = borders.front().edge;
      const Result<IntersectionCurve> branch = branch_along(edge, box);
      if (!branch) {
        fail(branch.error().message);
        break;
      }
      std::vector<Span> spans;
      std::erase_if(borders, [&](const Border& border) {
        if (!lies_on(border.edge, branch->curve)) return false;
        spans.push_back(span_of(border, *branch));
        return true;
      });
      const std::size_t known = found_.all.size();
      add_gaps(*branch, std::move(spans));
      if (found_.all.size() == known && !borders.empty() && stops_short(*branch, box))
        fail("a free-form surface ends before it reaches the other edges");
    }
    return std::move(found_);
  }

 private:
  /// An edge, in the parameters and the direction of the intersection.
  struct Span {
    Interval range;
    VertexId first;
    VertexId last;
    Border border;
  };

  /// Faces that cross at a slant magnify the tolerances by up to this factor.
  static constexpr double magnification = 4;

  /// Notes that a curve cannot be made. A single run of edges may well have no gap to cut.
  void fail(const std::string& cause) {
    if (found_.runs > 1) found_.failure = cause;
  }

  /// Returns a box that holds the edges, and the curves of the gaps between them.
  [[nodiscard]] Box box_round(const std::vector<Border>& borders) const {
    Box box;
    for (const Border& border : borders) {
      const BoundedCurve& path = editor_.path(border.edge);
      box.extend(bounding_box(path.curve, path.interval));
    }
    const Vec3 margin = box.diagonal().norm() * Vec3(1, 1, 1);
    return {box.min() - margin, box.max() + margin};
  }

  /// Returns the caller's tolerances, widened to those of an edge.
  [[nodiscard]] Tolerances tolerances_at(EdgeId edge) const {
    Tolerances widened = tolerances_;
    widened.linear = slack(edge) / magnification;
    return widened;
  }

  /// Returns the branch of the intersection that an edge lies on.
  [[nodiscard]] Result<IntersectionCurve> branch_along(EdgeId edge, const Box& box) const {
    // Branches often cross in the middle of a symmetric edge.
    constexpr double off_middle = 0.43;
    Result<IntersectionCurve> branch =
        intersect_near(rib_, pair_, editor_.path(edge).at(off_middle), box, tolerances_at(edge));
    if (!branch || lies_on(edge, branch->curve)) return branch;
    return Error{ErrorCode::unsupported, "an edge does not lie on the intersection of its faces"};
  }

  /// Returns whether a marched branch ends inside the box, so that it may continue unseen.
  [[nodiscard]] static bool stops_short(const IntersectionCurve& branch, const Box& box) {
    if (branch.closed || !branch.curve.get_if<SplineCurve>()) return false;
    // A branch that leaves the box ends on its boundary, well outside this share of it.
    constexpr double inner_share = 0.99;
    const Vec3 reach = inner_share / 2 * box.sizes();
    const Box inner(box.center() - reach, box.center() + reach);
    return inner.contains(point_at(branch.curve, branch.interval.low)) ||
           inner.contains(point_at(branch.curve, branch.interval.high));
  }

  /// Returns the period of a branch's parameter, or 0 if it does not close.
  [[nodiscard]] static double period_of(const IntersectionCurve& branch) {
    if (geo::range_of(branch.curve).periodic) return full_turn;
    return branch.closed ? branch.interval.length() : 0;
  }

  /// Returns the piece of a branch over a range. A closed spline does not repeat, so a piece across
  /// its ends is fitted anew.
  [[nodiscard]] Result<BoundedCurve> piece_of(const IntersectionCurve& branch, Interval range,
                                              EdgeId edge) const {
    if (!branch.curve.get_if<SplineCurve>() || range.high <= branch.interval.high)
      return BoundedCurve{branch.curve, range};
    const auto at = [&](double share) {
      return point_at(branch.curve, wrap_from(range.at(share), 0, period_of(branch)));
    };
    const Result<IntersectionCurve> piece =
        intersect_between(rib_, pair_, at(0), at(0.5), at(1), tolerances_at(edge));
    if (!piece) return piece.error();
    return BoundedCurve{piece->curve, piece->interval};
  }

  /// Returns the distance by which an edge may miss the intersection.
  [[nodiscard]] double slack(EdgeId edge) const {
    double tolerance = std::max(tolerances_.linear, editor_.tolerance(edge));
    for (const VertexId end : {editor_.start(edge), editor_.end(edge)}) {
      if (end) tolerance = std::max(tolerance, editor_.tolerance(end));
    }
    return magnification * tolerance;
  }

  [[nodiscard]] bool lies_on(EdgeId edge, const Curve& curve) const {
    // The inner point is off the middle, where a symmetric curve could agree by chance.
    constexpr std::array shares{0.0, 0.43, 1.0};
    return std::ranges::all_of(shares, [&](double share) {
      const Vec3 point = editor_.path(edge).at(share);
      return (point_at(curve, parameter_of(curve, point)) - point).norm() <= slack(edge);
    });
  }

  [[nodiscard]] Span span_of(const Border& border, const IntersectionCurve& branch) const {
    const Curve& curve = branch.curve;
    const double period = period_of(branch);
    Span span{{0, period}, editor_.start(border.edge), editor_.end(border.edge), border};
    if (span.first == span.last) return span;
    double low = parameter_of(curve, editor_.point(span.first));
    double high = parameter_of(curve, editor_.point(span.last));
    const auto ahead = [&](double t) { return t >= low ? t : t + period; };
    const double middle = parameter_of(curve, editor_.path(border.edge).at(0.5));
    if (ahead(high) < ahead(middle)) {
      std::swap(low, high);
      std::swap(span.first, span.last);
    }
    span.range = {low, ahead(high)};
    return span;
  }

  /// Adds the gaps between the spans along one curve. Half a closed curve or more is the far side
  /// of a round end, not the root of a rib.
  void add_gaps(const IntersectionCurve& branch, std::vector<Span> spans) {
    std::ranges::sort(spans, {}, [](const Span& span) { return span.range.low; });
    const double period = period_of(branch);
    const bool closed = period > 0;
    if (closed) {
      spans.push_back(spans.front());
      spans.back().range.low += period;
    }
    // A gap shorter than this many slacks is only the error of its ends.
    constexpr double min_length = 4;
    // This share of a period is just below a half, which must not pass through rounding.
    constexpr double max_share = 0.5 - 1e-6 / full_turn;
    // These uneven points test that the path stays on both surfaces.
    constexpr std::array shares{0.2, 0.5, 0.9};
    // The path lies between two edges, and may have the slack of both.
    constexpr double max_miss = 2;
    // The tolerance must be a little larger than the largest miss that was sampled.
    constexpr double margin = 1.5;
    for (std::size_t i = 1; i < spans.size(); ++i) {
      const Span& before = spans[i - 1];
      const Span& after = spans[i];
      const Interval range{before.range.high, after.range.low};
      const double allowed = std::max(slack(before.border.edge), slack(after.border.edge));
      if (before.last == after.first || !before.last || !after.first || range.length() <= 0 ||
          (closed && range.length() > max_share * period)) {
        continue;
      }
      const Result<BoundedCurve> piece = piece_of(branch, range, before.border.edge);
      if (!piece) {
        fail(piece.error().message);
        continue;
      }
      const BoundedCurve& path = *piece;
      if ((path.at(1) - path.at(0)).norm() <= min_length * allowed) continue;
      double miss = std::max((path.at(0) - editor_.point(before.last)).norm(),
                             (path.at(1) - editor_.point(after.first)).norm());
      if (path.curve.get_if<SplineCurve>()) miss = std::max(miss, branch.deviation);
      for (const double share : shares)
        miss =
            std::max({miss, distance_to(rib_, path.at(share)), distance_to(pair_, path.at(share))});
      if (miss > max_miss * allowed) {
        fail("the intersection strays from the surfaces or the edges");
      } else {
        found_.all.push_back({path, before.border.neighbour, after.border.neighbour,
                              std::max(tolerances_.linear, margin * miss)});
      }
    }
  }

  const BodyEditor& editor_;
  Surface rib_;
  Surface pair_;
  Tolerances tolerances_;
  Gaps found_;
};

}  // namespace breptopo::detail::ribs
