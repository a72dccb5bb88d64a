#pragma once

#include <breptopo/idealize/element_mesh.hpp>

#include <string>

namespace breptopo {

/// An isotropic, elastic material. The default is steel, in newtons, millimetres and tonnes.
struct ElasticMaterial {
  double modulus = 210'000;  ///< Young's modulus, as force per area
  double poisson = 0.3;      ///< Poisson's ratio
  double density = 7.85e-9;  ///< the mass per volume
};

/// Returns the model part of a CalculiX or Abaqus input file: nodes, elements, sections and
/// materials. Node n is place n - 1 of the mesh, and the sets NALL and EALL hold everything. It has
/// no step.
std::string to_inp(const ElementMesh& mesh, const ElasticMaterial& material = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/element_mesh/inp.ipp>
#endif
