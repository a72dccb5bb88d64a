#pragma once

#include <breptopo/idealize/element_mesh.hpp>
#include <breptopo/idealize/idealization.hpp>

#include <cstddef>
#include <string>

namespace breptopo::gmsh {

/// Returns the file name of the Gmsh library whose header the adapter was compiled with.
std::string default_library();

/// The choices of how `mesh` makes its elements.
struct MeshOptions {
  /// The length of an element's side, unless the geometry needs a shorter one. With 0, it is chosen
  /// to give about 1500 triangles.
  double size = 0;
  /// Whether elements have a node in the middle of each side.
  bool quadratic = true;
  /// The estimated number of elements above which a size is refused with `limit_exceeded`.
  std::size_t max_elements = 5'000'000;
  /// The shared library to load. It must use the Open CASCADE that this program uses.
  std::string library = default_library();
};

/// Returns a conforming mesh of an idealised model: triangles on its sheets, lines on its beams and
/// tetrahedra in its solids. Fails with `missing_dependency` if Gmsh cannot be loaded. Calls from
/// several threads take turns, and the program must not be using Gmsh itself meanwhile.
Result<ElementMesh> mesh(const Idealization& model, const MeshOptions& options = {});

}  // namespace breptopo::gmsh

#ifndef BREPTOPO_COMPILED
#include <breptopo/gmsh/impl/mesh.ipp>
#endif
