#pragma once

#include <breptopo/detail/trimming/follow_piece.hpp>

#include <cstddef>
#include <optional>
#include <tuple>
#include <vector>

namespace breptopo::detail::trimming {

/// A loop as one continuous path in the parameter plane, which runs on past the ends of a period.
///
/// The samples of a piece are consecutive, in the direction of the loop. Straight links bridge the
/// gaps between pieces, and run along a pole where no degenerate edge does. The last sample is the
/// first one again, moved by `winding` periods. Pieces that bound nothing have no samples.
struct UnrolledLoop {
  std::vector<LoopSample> samples;
  Eigen::Vector2i winding = Eigen::Vector2i::Zero();
  /// For each piece, whether it has the face on both sides: a seam or a slit. Its two uses have the
  /// same samples but for whole periods, joined by straight links, so that they cancel exactly.
  std::vector<bool> is_seam;
};

/// Builds the UnrolledLoop of each loop of a face.
class Unroller {
 public:
  Unroller(const TrimmedSurface& face, const Chart& chart)
      : face_(face), chart_(chart), loops_(face.loops.size()) {}

  std::vector<UnrolledLoop> run() &&;

 private:
  /// The place of a piece in the loops of the face.
  struct Use {
    std::size_t loop = 0;
    std::size_t piece = 0;
    friend bool operator<(Use a, Use b) {
      return std::tie(a.loop, a.piece) < std::tie(b.loop, b.piece);
    }
  };
  /// The two uses of one curve that cancel each other.
  struct Seam {
    Use second;
    Use first;
  };

  [[nodiscard]] const BoundaryPiece& at(Use use) const { return face_.loops[use.loop][use.piece]; }

  /// Returns whether two uses of one curve run through the same parameters, but for whole periods.
  [[nodiscard]] bool cancel(const BoundaryPiece& a, const BoundaryPiece& b) const;

  /// Finds the pairs of uses that cancel.
  void pair_seams();

  void unroll(std::size_t index);

  /// Follows a curve backwards from each jump. Where a surface folds onto itself, a curve may be
  /// followed on the wrong layer until it leaves the fold, and jumps to the right one.
  void mend_jumps(std::size_t index);

  [[nodiscard]] const Vec2* hint() const { return position_ ? &*position_ : nullptr; }

  /// Appends the samples of a piece to its loop.
  void add(Use use);

  [[nodiscard]] bool stays_at_pole(const BoundaryPiece& piece) const;

  /// Moves the samples of a degenerate edge onto its pole. Its trace is rounded, which would leave
  /// a tiny hole there.
  void snap_to_pole();

  /// Runs back along the first use of a seam.
  void retrace(const Seam& seam);

  /// Returns the whole periods by which `next` moves to carry on from `last`.
  [[nodiscard]] Vec2 join(std::size_t loop, const LoopSample& last, const LoopSample& next) const;

  /// Moves `run_` by whole periods to continue its loop, and appends it.
  void append_run(Use use);

  const TrimmedSurface& face_;
  const Chart& chart_;
  std::vector<UnrolledLoop> loops_;
  std::vector<Seam> seams_;  ///< in the order of their second uses
  std::size_t next_seam_ = 0;
  std::vector<LoopSample> run_;   ///< the samples of the piece in hand
  std::optional<Vec2> position_;  ///< where the loop in hand has got to
  std::optional<Vec2> anchor_;    ///< every loop starts within half a period of it
};

/// Returns the loops of a face in the parameters of `make_chart(face)`, one for each of its loops.
inline std::vector<UnrolledLoop> unroll_loops(const TrimmedSurface& face, const Chart& chart) {
  return Unroller(face, chart).run();
}

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/unroll.ipp>
#endif
