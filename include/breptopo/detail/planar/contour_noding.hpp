#pragma once

#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>

#include <array>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

/// How often the loops of each of two operands wind round a point.
using Windings = std::array<int, 2>;

/// Loops cut at every crossing and contact, with coincident pieces stored once.
struct Noding {
  struct Edge {
    ContourSegment curve;
    std::array<std::size_t, 2> ends;
    Windings step = {};  ///< the windings on the left minus those on the right
    int uses = 0;
  };
  std::vector<Vec2> vertices;
  std::vector<Edge> edges;
  std::vector<std::size_t> loop_vertex;  ///< one vertex of each loop
};

/// Builds a Noding. The loops are not empty, and those from `second_operand` on are operand 1.
class Noder {
 public:
  Noder(const std::vector<ContourLoop>& loops, std::size_t second_operand, double tolerance);

  Noding take() && { return std::move(result_); }

 private:
  using Stop = std::pair<double, std::size_t>;  ///< a parameter, and the vertex there

  /// Adds the segments of a loop. Arcs are cut well below a half turn, so that a piece is known by
  /// its ends and its centre.
  void add_loop(const ContourLoop& loop, std::size_t operand);

  /// Returns the start of each segment, and then the points at which segments cross.
  std::vector<Vec2> starts_and_crossings(const BoxTree<2>& tree) const;

  /// Makes the vertices, and returns the vertex of each point. Earlier points capture later ones,
  /// so the input's corners win over computed crossings.
  std::vector<std::size_t> snap(const std::vector<Vec2>& points);

  /// Adds the part of a segment between two vertices, as a new edge or as a use of an equal one.
  void add_piece(std::size_t segment, std::size_t from, std::size_t to);

  double tolerance_;
  std::vector<ContourSegment> segments_;
  std::vector<std::size_t> next_;
  std::vector<std::size_t> operand_;
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> between_;
  Noding result_;
};

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/contour_noding.ipp>
#endif
