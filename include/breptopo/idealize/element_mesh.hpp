#pragma once

#include <breptopo/idealize/sections.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo {

/// Elements of one kind, as rows of `width` places in the list of nodes. Corners come first, and
/// then the middles of sides 01, 12, 20, 03, 13 and 23, as far as there are such.
struct Elements {
  std::size_t width = 1;                  ///< the number of nodes of each element
  std::vector<std::uint32_t> nodes = {};  ///< the rows, one after another

  /// Returns the number of elements.
  [[nodiscard]] std::size_t size() const { return nodes.size() / width; }
  ///@{
  /// Returns the nodes of element `i`, which must be less than `size()`.
  [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t i) const {
    return std::span(nodes).subspan(i * width, width);
  }
  [[nodiscard]] std::span<std::uint32_t> operator[](std::size_t i) {
    return std::span(nodes).subspan(i * width, width);
  }
  ///@}
};

/// Triangles that run anticlockwise about the normal which their section's offset refers to.
struct ShellElements {
  ShellSection section;  ///< the material that all the triangles stand for
  Elements triangles;    ///< rows of 3 or 6 nodes
};

/// Line elements that share one cross-section.
struct BeamElements {
  BeamSection section;  ///< the material that all the lines stand for
  Elements lines;       ///< rows of 2 or 3 nodes
};

/// A conforming finite-element mesh: elements that meet share their nodes.
struct ElementMesh {
  std::vector<Vec3> nodes;  ///< the points that the elements refer to by their places
  std::vector<ShellElements> shells = {};  ///< the triangles, grouped by section
  std::vector<BeamElements> beams = {};    ///< the lines, grouped by section
  std::vector<Elements> solids = {};       ///< the tetrahedra, as rows of 4 or 10 nodes
};

/// Returns the number of pieces that hold together through shared nodes.
std::size_t component_count(const ElementMesh& mesh);

/// Adds a placed copy of `part`, which shares no node with what is there. Sections follow the
/// scale.
void append(ElementMesh& mesh, ElementMesh part, const Placement& placement);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/element_mesh/element_mesh.ipp>
#endif
