#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/imprinting/curve_splitter.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/geometry/curve_measures.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE CurveSplitter::CurveSplitter(const BodyEditor& editor, const BoundedCurve& path,
                                             double tolerance)
    : editor_(editor),
      path_(path),
      tolerance_(tolerance),
      finder_(path),
      closed_((path.at(0) - path.at(1)).norm() <= tolerance) {}

BREPTOPO_INLINE bool CurveSplitter::meet(VertexId vertex) {
  if (!vertex) return false;
  const Vec3& point = editor_.point(vertex);
  const double reach = std::max(tolerance_, editor_.tolerance(vertex));
  if (finder_.box().exteriorDistance(point) > reach) return false;
  const double t = parameter_of(path_.curve, point, path_.interval);
  if ((at(t) - point).norm() > reach) return false;
  add({t, reach, vertex});
  return true;
}

BREPTOPO_INLINE void CurveSplitter::meet(EdgeId edge) {
  const BoundedCurve& other = editor_.path(edge);
  const double reach = std::max(tolerance_, editor_.tolerance(edge));
  std::vector<Contact> contacts;
  for (const VertexId vertex : {editor_.start(edge), editor_.end(edge)}) {
    if (meet(vertex)) contacts.emplace_back(made_.cuts.back().t, true);
  }
  if (!other.curve || !widened(box(), reach).intersects(bounding_box(other.curve, other.interval)))
    return;
  for (const double end : {path_.interval.low, path_.interval.high}) {
    if (closed_ || distance_to(other, at(end)) > reach) continue;
    add({end, reach, {}, edge});
    contacts.emplace_back(end, true);
  }
  for (const double t : finder_.with(other, reach)) contacts.emplace_back(t, false);
  if (contacts.empty()) return;
  made_.touched.push_back(edge);
  const auto gap = [&](double t) { return distance_to(other, at(t)); };
  for (const Run& run : runs_of(std::move(contacts), other, reach)) {
    if (run.is_cut) continue;
    const double t = run.range.length() > 0 ? valley_bottom(run.range, gap) : run.range.low;
    add({wrapped(gap(t) <= reach ? t : run.range.low), reach, {}, edge});
  }
}

BREPTOPO_INLINE Division CurveSplitter::finish() && {
  // An interval that falls short of the period by this share does so only by rounding.
  constexpr double rounding_share = 1e-9;
  const auto [whole, periodic] = geo::range_of(path_.curve);
  const bool turns =
      closed_ && periodic && path_.interval.length() > (1 - rounding_share) * whole.length();
  if (closed_ && made_.cuts.empty()) {
    made_.stretches.push_back({path_});
    return std::move(made_);
  }
  if (!turns) {
    add({path_.interval.low, tolerance_});
    add({path_.interval.high, tolerance_});
  }
  std::vector<Cut> cuts = distinct_cuts();
  if (turns) {
    Cut again = cuts.front();
    again.t += path_.interval.length();
    if (cuts.size() > 1 && coincide(cuts.back(), again)) {
      again = stronger(again, cuts.back());
      cuts.pop_back();
      cuts.front() = again;
      cuts.front().t -= path_.interval.length();
    }
    cuts.push_back(again);
  }
  for (std::size_t i = 1; i < cuts.size(); ++i)
    made_.stretches.push_back({{path_.curve, {cuts[i - 1].t, cuts[i].t}}, i - 1, i});
  if (closed_ && cuts.size() > 1) {
    cuts.front() = stronger(cuts.front(), cuts.back());
    made_.stretches.back().to = 0;
  }
  made_.cuts = std::move(cuts);
  return std::move(made_);
}

BREPTOPO_INLINE std::vector<CurveSplitter::Run> CurveSplitter::runs_of(
    std::vector<Contact> contacts, const BoundedCurve& other, double reach) const {
  // These shares are uneven, to avoid points of symmetry.
  constexpr std::array sample_shares{0.47, 0.19, 0.83};
  // This slack keeps a run whole where its gap is just about the reach.
  constexpr double slack_factor = 1.5;
  const auto stays = [&](Interval between) {
    return std::ranges::all_of(sample_shares, [&](double share) {
      return distance_to(other, at(between.at(share))) <= slack_factor * reach;
    });
  };
  sort_ascending(contacts);
  std::vector<Run> runs;
  for (const auto& [t, is_cut] : contacts) {
    if (runs.empty() || !stays({runs.back().range.high, t})) runs.push_back({{t, t}});
    runs.back().range.high = t;
    runs.back().is_cut = runs.back().is_cut || is_cut;
  }
  const double period = path_.interval.length();
  if (!closed_ || !stays({runs.back().range.high, runs.front().range.low + period})) return runs;
  runs.back().range.high = runs.front().range.high + period;
  runs.back().is_cut = runs.back().is_cut || runs.front().is_cut;
  runs.erase(runs.begin());  // the only one, if the curve lies on the other all the way round
  return runs;
}

BREPTOPO_INLINE bool CurveSplitter::coincide(const Cut& a, const Cut& b) const {
  const double reach = std::max(a.reach, b.reach);
  return (at(a.t) - at(b.t)).norm() <= reach && (at(a.t) - at((a.t + b.t) / 2)).norm() <= reach;
}

BREPTOPO_INLINE Cut CurveSplitter::stronger(const Cut& a, const Cut& b) {
  const auto rank = [](const Cut& cut) {
    return std::tuple(bool(cut.vertex), bool(cut.edge), bool(cut.face));
  };
  return rank(b) > rank(a) ? b : a;
}

BREPTOPO_INLINE std::vector<Cut> CurveSplitter::distinct_cuts() {
  std::ranges::stable_sort(made_.cuts, {}, &Cut::t);
  std::vector<Cut> cuts;
  for (const Cut& cut : made_.cuts) {
    if (cuts.empty() || !coincide(cuts.back(), cut)) cuts.push_back(cut);
    cuts.back() = stronger(cuts.back(), cut);
  }
  return cuts;
}

}  // namespace breptopo::detail::imprinting
