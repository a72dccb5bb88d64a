#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/geometry/placement.hpp>
#include <breptopo/idealize/sections.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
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

template <class Mesh, class Visit>
void for_each_block(Mesh& mesh, Visit visit) {
  for (auto& block : mesh.shells) visit(block.triangles);
  for (auto& block : mesh.beams) visit(block.lines);
  for (auto& block : mesh.solids) visit(block);
}

/// Turns a triangle over, or a tetrahedron inside out.
inline void flip(std::span<std::uint32_t> element) {
  std::swap(element[1], element[2]);
  if (element.size() == 6) std::swap(element[3], element[5]);
  if (element.size() != 10) return;
  std::swap(element[4], element[6]);
  std::swap(element[8], element[9]);
}

}  // namespace detail::meshing

/// The number of pieces that hold together through shared nodes.
inline std::size_t component_count(const ElementMesh& mesh) {
  detail::DisjointSets sets(mesh.nodes.size());
  detail::meshing::for_each_block(mesh, [&](const Elements& elements) {
    for (std::size_t i = 0; i < elements.size(); ++i)
      for (const std::uint32_t node : elements[i]) sets.join(elements[i].front(), node);
  });
  return std::move(sets).number().count;
}

/// Adds a placed copy of `part`, which shares no node with what is there. Sections follow the
/// scale.
inline void append(ElementMesh& mesh, ElementMesh part, const Placement& placement) {
  const auto first = static_cast<std::uint32_t>(mesh.nodes.size());
  const double scale = placement.linear().col(0).norm();
  const auto mirror = [&](Elements& elements) {
    for (std::size_t i = 0; i < elements.size() && placement.linear().determinant() < 0; ++i)
      detail::meshing::flip(elements[i]);
  };
  for (const Vec3& node : part.nodes) mesh.nodes.emplace_back(placement * node);
  detail::meshing::for_each_block(part, [&](Elements& elements) {
    for (std::uint32_t& node : elements.nodes) node += first;
  });
  for (ShellElements& block : part.shells) {
    block.section.thickness *= scale;
    block.section.offset *= scale;
    mirror(block.triangles);
    mesh.shells.push_back(std::move(block));
  }
  for (BeamElements& block : part.beams) {
    block.section.area *= scale * scale;
    block.section.moments *= std::pow(scale, 4);
    block.section.axis = placement.linear() * block.section.axis / scale;
    block.section.offset = placement.linear() * block.section.offset;
    mesh.beams.push_back(std::move(block));
  }
  for (Elements& block : part.solids) {
    mirror(block);
    mesh.solids.push_back(std::move(block));
  }
}

}  // namespace breptopo
