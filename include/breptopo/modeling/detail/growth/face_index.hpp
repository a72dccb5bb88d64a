#pragma once

#include <breptopo/model/detail/proximity/reach_tree.hpp>
#include <breptopo/model/locator.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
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
  FaceIndex(const Body& body, const Locator& locator, double tolerance, const Layout& layout)
      : body_(body), tolerance_(tolerance), blocks_(layout.blocks), axis_(layout.axis) {
    blocks_.resize(body.faces().size(), Block::none);
    for (const FaceId face : body.faces()) {
      reaches_.push_back(proximity::reach_of(body, face, locator.domain(face).box(), tolerance));
      members_[static_cast<std::size_t>(blocks_[face])].push_back(face);
    }
    for (const FaceId face : layout.spun) {
      proximity::Ring& ring = reaches_[face].ring.emplace();
      for (const FinId fin : body.fins(face)) ring.extend(ring_round(body.edge(fin)));
    }
    for (std::size_t block = 0; block < trees_.size(); ++block) {
      std::vector<proximity::Reach> own;
      own.reserve(members_[block].size());
      for (const FaceId face : members_[block]) own.push_back(reaches_[face]);
      trees_[block] = proximity::ReachTree(own, axis_.value_or(Line()));
    }
  }

  /// For an edge that has a curve.
  [[nodiscard]] std::vector<FaceId> near(EdgeId edge) const {
    proximity::Reach reach = proximity::extent_of(body_, edge).reach(tolerance_);
    if (axis_ && !body_.curve(edge).get_if<Line>()) reach.ring = ring_round(edge);
    Block block = Block::none;  // that of any of its faces
    for (const FinId fin : body_.fins(edge)) block = std::min(block, blocks_[body_.face(fin)]);
    return near(reach, block);
  }
  [[nodiscard]] std::vector<FaceId> near(FaceId face) const {
    return near(reaches_[face], blocks_[face]);
  }

 private:
  [[nodiscard]] proximity::Ring ring_round(EdgeId edge) const {
    if (!body_.curve(edge)) return {};
    return proximity::ring_round(body_.curve(edge), body_.interval(edge), *axis_,
                                 tolerance_ + 2 * body_.tolerance(edge));
  }

  [[nodiscard]] std::vector<FaceId> near(const proximity::Reach& reach, Block own) const {
    std::vector<FaceId> faces;
    for (std::size_t block = 0; block < trees_.size(); ++block) {
      if (own != Block::none && block == static_cast<std::size_t>(own)) continue;
      for (const std::uint32_t index : trees_[block].near(reach))
        faces.push_back(members_[block][index]);
    }
    std::sort(faces.begin(), faces.end());
    return faces;
  }

  const Body& body_;
  double tolerance_;
  IdArray<FaceId, Block> blocks_;
  std::optional<Line> axis_;
  IdArray<FaceId, proximity::Reach> reaches_;
  std::array<std::vector<FaceId>, 3> members_;  // by Block
  std::array<proximity::ReachTree, 3> trees_;
};

}  // namespace breptopo::detail::growth
