#pragma once

#include <breptopo/detail/imprinting/contacts.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// Where a curve ends, or meets a vertex, an edge or a face: the first of these that is set.
struct Cut {
  double t = 0;
  double reach = 0;  ///< other cuts this near are the same one
  VertexId vertex = {};
  EdgeId edge = {};
  FaceId face = {};
};

/// A curve between two cuts, which are known by position. With no cuts it is a ring.
struct Stretch {
  BoundedCurve path;
  std::size_t from = 0;
  std::size_t to = 0;
};

struct Division {
  std::vector<Cut> cuts;
  std::vector<Stretch> stretches;
  std::vector<EdgeId> touched;  ///< the edges that the curve meets
};

/// Divides a curve that does not meet itself, at the entities that it is shown.
class Cutter {
 public:
  Cutter(const BodyEditor& editor, const BoundedCurve& path, double tolerance);

  [[nodiscard]] Box box() const { return widened(finder_.box(), tolerance_); }
  void add(const Cut& cut) { made_.cuts.push_back(cut); }

  /// Returns whether the curve passes through the vertex.
  bool meet(VertexId vertex);

  /// One cut per run of contact, unless a vertex or an end of the curve is in that run already.
  void meet(EdgeId edge);

  Division finish() &&;

 private:
  using Contact = std::pair<double, bool>;  // a parameter, and whether there is a cut at it
  struct Run {
    Interval range;
    bool is_cut = false;
  };

  [[nodiscard]] double wrapped(double t) const {
    return closed_ && t > path_.interval.high ? t - path_.interval.length() : t;
  }
  [[nodiscard]] Vec3 at(double t) const { return point_at(path_.curve, wrapped(t)); }

  /// Groups the contacts between which the curve stays by the other.
  [[nodiscard]] std::vector<Run> runs_of(std::vector<Contact> contacts, const BoundedCurve& other,
                                         double reach) const;

  [[nodiscard]] bool coincide(const Cut& a, const Cut& b) const;
  static Cut stronger(const Cut& a, const Cut& b);
  std::vector<Cut> distinct_cuts();

  const BodyEditor& editor_;
  BoundedCurve path_;
  double tolerance_;
  ContactFinder finder_;
  bool closed_;
  Division made_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/cuts.ipp>
#endif
