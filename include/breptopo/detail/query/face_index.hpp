#pragma once

#include <breptopo/detail/spatial/reach_tree.hpp>
#include <breptopo/model/locator.hpp>

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo::detail::growth {

/// Faces that all stayed, or all moved as one, cannot have run into each other.
enum class Block : std::uint8_t { still, moved, none };

/// What the way in which a body grew says about its faces.
struct Layout {
  IdArray<FaceId, Block> blocks = {};  ///< may be empty
  std::optional<Line> axis = {};
  std::vector<FaceId> spun = {};  ///< each from one of its edges, about the axis
};

/// Finds the faces that an edge or a face may run into, in rising order.
class FaceIndex {
 public:
  FaceIndex(const Body& body, const Locator& locator, double tolerance, const Layout& layout);

  /// For an edge that has a curve.
  [[nodiscard]] std::vector<FaceId> near(EdgeId edge) const;
  [[nodiscard]] std::vector<FaceId> near(FaceId face) const {
    return near(reaches_[face], blocks_[face]);
  }

 private:
  [[nodiscard]] proximity::Ring ring_round(EdgeId edge) const;

  [[nodiscard]] std::vector<FaceId> near(const proximity::Reach& reach, Block own) const;

  const Body& body_;
  double tolerance_;
  IdArray<FaceId, Block> blocks_;
  std::optional<Line> axis_;
  IdArray<FaceId, proximity::Reach> reaches_;
  std::array<std::vector<FaceId>, 3> members_;  // by Block
  std::array<proximity::ReachTree, 3> trees_;
};

}  // namespace breptopo::detail::growth

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/face_index.ipp>
#endif
