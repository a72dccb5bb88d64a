#pragma once

#include <breptopo/idealize/element_mesh.hpp>

#include <string>

namespace breptopo {

/// Isotropic and elastic. The default is steel, in newtons, millimetres and tonnes.
struct ElasticMaterial {
  double modulus = 210'000;
  double poisson = 0.3;
  double density = 7.85e-9;
};

/// The model part of a CalculiX or Abaqus input file: nodes, elements, sections and materials. Node
/// n is place n - 1 of the mesh, and the sets NALL and EALL hold everything. It has no step.
std::string to_inp(const ElementMesh& mesh, const ElasticMaterial& material = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/element_mesh/inp.ipp>
#endif
