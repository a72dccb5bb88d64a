#pragma once

#include <breptopo/detail/imprinting/curve_contacts.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// A point where a curve ends, or meets a vertex, an edge or a face. The first of these three that
/// is not null counts.
struct Cut {
  double t = 0;      ///< the parameter on the curve
  double reach = 0;  ///< the distance within which another cut is the same one
  VertexId vertex = {};
  EdgeId edge = {};
  FaceId face = {};
};

/// The piece of a curve between two cuts, which are given by index. With no cuts it is a ring.
struct Stretch {
  BoundedCurve path;
  std::size_t from = 0;
  std::size_t to = 0;
};

/// A curve that is divided into stretches at its cuts.
struct Division {
  std::vector<Cut> cuts;
  std::vector<Stretch> stretches;
  std::vector<EdgeId> touched;  ///< the edges that the curve meets
};

/// Divides a curve that does not meet itself, at the entities that are passed to `meet`.
class CurveSplitter {
 public:
  CurveSplitter(const BodyEditor& editor, const BoundedCurve& path, double tolerance);

  [[nodiscard]] Box box() const { return widened(finder_.box(), tolerance_); }
  void add(const Cut& cut) { made_.cuts.push_back(cut); }

  /// Adds a cut if the curve passes through the vertex, and returns whether it does.
  bool meet(VertexId vertex);

  /// Adds one cut for each run of contact with an edge, unless a vertex or an end of the curve is
  /// in that run already.
  void meet(EdgeId edge);

  /// Returns the distinct cuts in order, and the stretches between them.
  Division finish() &&;

 private:
  using Contact = std::pair<double, bool>;  // a parameter, and whether there is a cut at it
  /// A range of parameters over which the curve stays in contact with an edge.
  struct Run {
    Interval range;
    bool is_cut = false;
  };

  /// Returns `t`, less one period if it lies past the end of a closed curve.
  [[nodiscard]] double wrapped(double t) const {
    return closed_ && t > path_.interval.high ? t - path_.interval.length() : t;
  }
  [[nodiscard]] Vec3 at(double t) const { return point_at(path_.curve, wrapped(t)); }

  /// Groups the contacts into runs, along which the curve stays close to `other`.
  [[nodiscard]] std::vector<Run> runs_of(std::vector<Contact> contacts, const BoundedCurve& other,
                                         double reach) const;

  /// Returns whether two cuts, and the curve between them, are within reach of each other.
  [[nodiscard]] bool coincide(const Cut& a, const Cut& b) const;
  /// Returns the cut that ranks higher: a vertex before an edge, and an edge before a face.
  static Cut stronger(const Cut& a, const Cut& b);
  /// Returns the cuts in order, with only the strongest of those that coincide.
  std::vector<Cut> distinct_cuts();

  const BodyEditor& editor_;
  BoundedCurve path_;
  double tolerance_;
  CurveContactFinder finder_;
  bool closed_;
  Division made_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/curve_splitter.ipp>
#endif
