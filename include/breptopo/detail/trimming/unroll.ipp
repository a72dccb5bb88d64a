#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/unroll.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE std::vector<UnrolledLoop> Unroller::run() && {
  pair_seams();
  for (std::size_t loop = 0; loop < loops_.size(); ++loop) unroll(loop);
  return std::move(loops_);
}

BREPTOPO_INLINE bool Unroller::cancel(const BoundaryPiece& a, const BoundaryPiece& b) const {
  if (a.curve.identity() != b.curve.identity() || a.interval != b.interval) return false;
  if (a.orientation == b.orientation) return false;
  if (!a.trace.uv || !b.trace.uv) return true;
  const Vec2 gap = (trace_at(a, 0.5) - trace_at(b, 0.5)).cwiseAbs();
  // Traces further apart than this share of the range are on different parts of the surface.
  constexpr double max_gap_share = 1e-3;
  return std::ranges::all_of(std::array{0, 1}, [&](int axis) {
    return chart_.closed[axis] || gap[axis] < max_gap_share * chart_.range[axis].length();
  });
}

BREPTOPO_INLINE void Unroller::pair_seams() {
  std::vector<Use> uses;
  for (std::size_t loop = 0; loop < loops_.size(); ++loop) {
    loops_[loop].is_seam.resize(face_.loops[loop].size());
    for (Use use{loop, 0}; use.piece < face_.loops[loop].size(); ++use.piece) {
      if (at(use).curve && is_bounding(at(use).orientation)) uses.push_back(use);
    }
  }
  std::ranges::sort(uses, {}, [&](Use use) {
    return std::tuple(reinterpret_cast<std::uintptr_t>(at(use).curve.identity()),
                      at(use).interval.low, at(use).interval.high, use.loop, use.piece);
  });
  for (std::size_t i = 1; i < uses.size(); ++i) {
    if (!cancel(at(uses[i - 1]), at(uses[i]))) continue;
    seams_.push_back({uses[i], uses[i - 1]});
    for (const Use use : {uses[i - 1], uses[i]}) loops_[use.loop].is_seam[use.piece] = true;
    ++i;
  }
  std::ranges::sort(seams_, [](const Seam& a, const Seam& b) { return a.second < b.second; });
}

BREPTOPO_INLINE void Unroller::unroll(std::size_t index) {
  UnrolledLoop& loop = loops_[index];
  loop.samples.reserve(2 * face_.loops[index].size() + 1);
  position_.reset();
  for (Use use{index, 0}; use.piece < face_.loops[index].size(); ++use.piece) add(use);
  if (loop.samples.empty()) return;
  if (chart_.is_freeform()) mend_jumps(index);
  LoopSample again = loop.samples.front();
  const Vec2 shift = join(index, loop.samples.back(), again);
  for (const int axis : {0, 1}) {
    if (!chart_.closed[axis]) continue;
    loop.winding[axis] = static_cast<int>(std::lround(shift[axis] / chart_.period[axis]));
  }
  again.uv += shift;
  again.curved = false;
  loop.samples.push_back(again);
}

BREPTOPO_INLINE void Unroller::mend_jumps(std::size_t index) {
  std::vector<LoopSample>& samples = loops_[index].samples;
  bool moving = false;
  for (std::size_t step = 2 * samples.size(); step-- > 0;) {
    LoopSample& sample = samples[step % samples.size()];
    const BoundaryPiece& piece = at({index, sample.piece});
    if (piece.trace.uv || loops_[index].is_seam[sample.piece]) continue;
    const LoopSample& next = samples[(step + 1) % samples.size()];
    const Vec2 ahead = next.uv + chart_.shift(next.uv, sample.uv);
    const double detour = (chart_.point((sample.uv + ahead) / 2) - sample.point).norm();
    if (!moving && detour <= (next.point - sample.point).norm() + 2 * chart_.tolerance) continue;
    const Vec2 uv = chart_.follow(curve_at(piece, sample.share), ahead);
    // A sample that moves by less than this share of its link was already on the right layer.
    constexpr double min_move_share = 1e-3;
    moving = (uv - sample.uv).norm() > min_move_share * (ahead - sample.uv).norm() &&
             !chart_.pole_at(sample.point);
    if (!moving) continue;
    sample.uv = uv;
    sample.point = chart_.point(uv);
  }
}

BREPTOPO_INLINE void Unroller::add(Use use) {
  const BoundaryPiece& piece = at(use);
  if (!is_bounding(piece.orientation) || (!piece.curve && !piece.trace.uv)) return;
  if (next_seam_ < seams_.size() && !(use < seams_[next_seam_].second)) {
    retrace(seams_[next_seam_++]);
  } else if (uses_trace(chart_, piece) || chart_.poles.empty()) {
    const double from = piece.orientation == Orientation::forward ? 0 : 1;
    follow_piece(chart_, piece, from, 1 - from, hint(), run_);
    if (!piece.curve) snap_to_pole();
  } else if (!stays_at_pole(piece)) {
    const std::vector<double> cuts = cut_at_poles(chart_, piece);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      follow_between_poles(chart_, piece, cuts[i - 1], cuts[i], hint(), run_);
      append_run(use);
    }
  }
  append_run(use);
}

BREPTOPO_INLINE bool Unroller::stays_at_pole(const BoundaryPiece& piece) const {
  // The inner shares avoid the middle, where a real curve may pass a pole.
  constexpr std::array shares{0.0, 0.3, 0.7, 1.0};
  return std::ranges::all_of(
      shares, [&](double share) { return chart_.pole_at(curve_at(piece, share)) != nullptr; });
}

BREPTOPO_INLINE void Unroller::snap_to_pole() {
  const Vec2 middle = (run_.front().uv + run_.back().uv) / 2;
  const Vec2 shift = chart_.shift_onto_sheet(middle);
  const Pole* pole = chart_.pole_at(chart_.point(middle), middle + shift);
  if (!pole) return;
  for (LoopSample& sample : run_) {
    sample.uv[pole->axis] = pole->value - shift[pole->axis];
    sample.curved = false;
  }
}

BREPTOPO_INLINE void Unroller::retrace(const Seam& seam) {
  const Use first = seam.first;
  const std::vector<LoopSample>& samples = loops_[first.loop].samples;
  if (samples.empty()) return;
  // A finished loop ends with a copy of its first sample.
  const auto end = samples.end() - (first.loop == seam.second.loop ? 0 : 1);
  const auto from =
      std::ranges::lower_bound(samples.begin(), end, first.piece, {}, &LoopSample::piece);
  const auto to = std::ranges::upper_bound(from, end, first.piece, {}, &LoopSample::piece);
  run_.assign(std::make_reverse_iterator(to), std::make_reverse_iterator(from));
}

BREPTOPO_INLINE Vec2 Unroller::join(std::size_t loop, const LoopSample& last,
                                    const LoopSample& next) const {
  Vec2 shift = chart_.shift(next.uv, last.uv);
  if (!chart_.closed[1]) shift.y() = 0;
  const Pole* pole = chart_.pole_at(last.point, last.uv);
  if (!pole || !at({loop, last.piece}).curve || !at({loop, next.piece}).curve) return shift;
  const int along = 1 - pole->axis;
  if (!chart_.closed[along]) return shift;
  // Go round the pole the way that keeps the face on the left: a whole turn if the curve doubles
  // back.
  const bool high = pole->value == chart_.range[pole->axis].high;
  const double turn = (high == (along == 1)) != face_.reversed ? 1 : -1;
  const double ahead = turn * (next.uv[along] + shift[along] - last.uv[along]);
  // A turn below this share of the period is no turn, so the curve doubles back.
  constexpr double rounding_share = 1e-9;
  if (ahead < rounding_share * chart_.period[along]) shift[along] += turn * chart_.period[along];
  return shift;
}

BREPTOPO_INLINE void Unroller::append_run(Use use) {
  if (run_.empty()) return;
  UnrolledLoop& loop = loops_[use.loop];
  const Vec2 onto_sheet = chart_.shift_onto_sheet(run_[run_.size() / 2].uv);
  for (LoopSample& sample : run_) {
    sample.uv += onto_sheet;
    sample.piece = use.piece;
    sample.curved = sample.curved && !loop.is_seam[use.piece];
  }
  Vec2 shift = Vec2::Zero();
  if (!loop.samples.empty()) {
    shift = join(use.loop, loop.samples.back(), run_.front());
  } else {
    if (!anchor_) anchor_ = run_.front().uv;
    shift = chart_.shift(run_.front().uv, *anchor_);
    if (!chart_.closed[1]) shift.y() = 0;
  }
  for (LoopSample& sample : run_) sample.uv += shift;
  loop.samples.insert(loop.samples.end(), run_.begin(), run_.end());
  position_ = run_.back().uv;
  run_.clear();
}

}  // namespace breptopo::detail::trimming
