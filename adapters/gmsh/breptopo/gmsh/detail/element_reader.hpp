#pragma once

#include <breptopo/gmsh/detail/session.hpp>
#include <breptopo/idealize/element_mesh.hpp>

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::gmsh::detail {

/// Takes elements from a session, with only the nodes that they use.
class ElementReader {
 public:
  ElementReader(Session& session, bool quadratic, std::vector<Vec3>& nodes)
      : session_(session), quadratic_(quadratic), nodes_(nodes) {
    const Session::Nodes all = session.nodes();
    for (std::size_t i = 0; i < all.tags.size(); ++i)
      points_.emplace(all.tags[i], Vec3(&all.coordinates[3 * i]));
  }

  /// Returns the elements of the curve with this tag.
  Elements lines(int tag) { return read(quadratic_ ? 8 : 1, quadratic_ ? 3 : 2, tag); }
  /// Returns the elements of the surface with this tag.
  Elements triangles(int tag) { return read(quadratic_ ? 9 : 2, quadratic_ ? 6 : 3, tag); }
  /// Returns the elements of all volumes. Gmsh has the last two middle nodes in the other order.
  Elements tetrahedra() {
    Elements all = read(quadratic_ ? 11 : 4, quadratic_ ? 10 : 4, -1);
    for (std::size_t i = 0; i < all.size() && quadratic_; ++i) std::swap(all[i][8], all[i][9]);
    return all;
  }

 private:
  /// Returns the elements of one of Gmsh's numbered types, which has `width` nodes.
  Elements read(int type, std::size_t width, int tag) {
    Elements elements{width};
    for (const std::size_t node : session_.elements(type, tag)) {
      const auto [place, is_new] =
          places_.try_emplace(node, static_cast<std::uint32_t>(nodes_.size()));
      if (is_new) nodes_.push_back(points_.at(node));
      elements.nodes.push_back(place->second);
    }
    return elements;
  }

  Session& session_;
  bool quadratic_;
  std::vector<Vec3>& nodes_;
  std::unordered_map<std::size_t, Vec3> points_;
  std::unordered_map<std::size_t, std::uint32_t> places_;
};

}  // namespace breptopo::gmsh::detail
