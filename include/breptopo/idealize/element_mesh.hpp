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
  std::size_t width = 1;
  std::vector<std::uint32_t> nodes = {};

  [[nodiscard]] std::size_t size() const { return nodes.size() / width; }
  [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t i) const {
    return std::span(nodes).subspan(i * width, width);
  }
  [[nodiscard]] std::span<std::uint32_t> operator[](std::size_t i) {
    return std::span(nodes).subspan(i * width, width);
  }
};

/// Triangles that run anticlockwise about the normal which their section's offset refers to.
struct ShellElements {
  ShellSection section;
  Elements triangles;
};

struct BeamElements {
  BeamSection section;
  Elements lines;
};

/// A conforming finite-element mesh: elements that meet share their nodes.
struct ElementMesh {
  std::vector<Vec3> nodes;
  std::vector<ShellElements> shells = {};
  std::vector<BeamElements> beams = {};
  std::vector<Elements> solids = {};  ///< tetrahedra
};

namespace detail::meshing {

/// Turns a triangle over, or a tetrahedron inside out.
void flip(std::span<std::uint32_t> element);

}  // namespace detail::meshing

/// The number of pieces that hold together through shared nodes.
std::size_t component_count(const ElementMesh& mesh);

/// Adds a placed copy of `part`, which shares no node with what is there. Sections follow the
/// scale.
void append(ElementMesh& mesh, ElementMesh part, const Placement& placement);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/element_mesh/element_mesh.ipp>
#endif
