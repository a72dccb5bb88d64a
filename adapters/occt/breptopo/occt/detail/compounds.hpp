#pragma once

#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>

#include <span>

namespace breptopo::occt::detail {

inline TopoDS_Shape compound_of(std::span<const TopoDS_Shape> shapes) {
  TopoDS_Compound compound;
  BRep_Builder().MakeCompound(compound);
  for (const TopoDS_Shape& shape : shapes) BRep_Builder().Add(compound, shape);
  return compound;
}

/// Returns a single shape as it is, and any other number of shapes as a compound.
inline TopoDS_Shape single_or_compound(std::span<const TopoDS_Shape> shapes) {
  return shapes.size() == 1 ? shapes.front() : compound_of(shapes);
}

}  // namespace breptopo::occt::detail
