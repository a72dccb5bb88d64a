#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/impl/rib/section.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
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
  int runs = 0;              ///< the number of open chains that the edges form
  bool unsupported = false;  ///< whether a gap needs a curve that cannot be made
};

/// Finds the gaps between the edges at which neighbours on one surface border a rib face.
class GapFinder {
 public:
  /// Takes the surfaces of the rib face and of the pair. Each is a result of `simple_form`.
  GapFinder(const BodyEditor& editor, Surface rib, Surface pair, const Tolerances& tolerances)
      : editor_(editor), rib_(std::move(rib)), pair_(std::move(pair)), linear_(tolerances.linear) {}

  Gaps run(std::vector<Border> borders) && {
    std::map<VertexId, int> ends;
    for (const Border& border : borders) {
      for (const VertexId end : {editor_.start(border.edge), editor_.end(border.edge)}) ++ends[end];
    }
    for (const auto& end : ends) found_.runs += end.second % 2;
    found_.runs /= 2;
    while (found_.runs > 0 && !borders.empty()) {
      const EdgeId edge = borders.front().edge;
      const Curve curve = section_along(rib_, pair_, editor_.path(edge), slack(edge));
      if (!curve || !lies_on(edge, curve)) {
        found_.unsupported = found_.runs > 1;
        break;
      }
      std::vector<Span> spans;
      std::erase_if(borders, [&](const Border& border) {
        if (!lies_on(border.edge, curve)) return false;
        spans.push_back(span_of(border, curve));
        return true;
      });
      add_gaps(curve, std::move(spans));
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

  /// Returns the distance by which an edge may miss the intersection.
  [[nodiscard]] double slack(EdgeId edge) const {
    double tolerance = std::max(linear_, editor_.tolerance(edge));
    for (const VertexId end : {editor_.start(edge), editor_.end(edge)}) {
      if (end) tolerance = std::max(tolerance, editor_.tolerance(end));
    }
    // Faces that cross at a slant magnify the tolerances.
    constexpr double magnification = 4;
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

  [[nodiscard]] Span span_of(const Border& border, const Curve& curve) const {
    Span span{{0, full_turn}, editor_.start(border.edge), editor_.end(border.edge), border};
    if (span.first == span.last) return span;
    double low = parameter_of(curve, editor_.point(span.first));
    double high = parameter_of(curve, editor_.point(span.last));
    const auto ahead = [&](double t) {
      return curve.get_if<Line>() || t >= low ? t : t + full_turn;
    };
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
  void add_gaps(const Curve& curve, std::vector<Span> spans) {
    std::ranges::sort(spans, {}, [](const Span& span) { return span.range.low; });
    const bool closed = !curve.get_if<Line>();
    if (closed) {
      spans.push_back(spans.front());
      spans.back().range.low += full_turn;
    }
    // A gap shorter than this many slacks is only the error of its ends.
    constexpr double min_length = 4;
    // Exactly half a turn must not pass through rounding.
    constexpr double rounding = 1e-6;
    // These uneven points test that the path stays on both surfaces.
    constexpr std::array shares{0.2, 0.5, 0.9};
    // The path lies between two edges, and may have the slack of both.
    constexpr double max_miss = 2;
    // The tolerance must be a little larger than the largest miss that was sampled.
    constexpr double margin = 1.5;
    for (std::size_t i = 1; i < spans.size(); ++i) {
      const Span& before = spans[i - 1];
      const Span& after = spans[i];
      const BoundedCurve path{curve, {before.range.high, after.range.low}};
      const double allowed = std::max(slack(before.border.edge), slack(after.border.edge));
      if (before.last == after.first || !before.last || !after.first ||
          path.interval.length() <= 0 || (path.at(1) - path.at(0)).norm() <= min_length * allowed ||
          (closed && path.interval.length() > half_turn - rounding)) {
        continue;
      }
      double miss = std::max((path.at(0) - editor_.point(before.last)).norm(),
                             (path.at(1) - editor_.point(after.first)).norm());
      for (const double share : shares)
        miss =
            std::max({miss, distance_to(rib_, path.at(share)), distance_to(pair_, path.at(share))});
      if (miss > max_miss * allowed) {
        found_.unsupported = found_.runs > 1;
      } else {
        found_.all.push_back({path, before.border.neighbour, after.border.neighbour,
                              std::max(linear_, margin * miss)});
      }
    }
  }

  const BodyEditor& editor_;
  Surface rib_;
  Surface pair_;
  double linear_;
  Gaps found_;
};

}  // namespace breptopo::detail::ribs
