#pragma once

#include <breptopo/core/id_array.hpp>

#include <TopoDS_Shape.hxx>

namespace breptopo::occt::detail {

using CompoundId = Id<struct CompoundTag>;
using ChildId = Id<struct ChildTag>;

/// Lists the compounds of a shape, each once, and their children. Children come before their
/// parents. A child that is not a compound is called a leaf.
struct CompoundGraph {
  struct Compound {
    TopoDS_Shape shape;  ///< with no location
    IdRange<ChildId> children;
    int uses = 0;
    /// The nearest compound at or above this one that is the root or is used twice. Shapes can only
    /// share sub-shapes within one scope.
    CompoundId scope = {};
    /// The location of this compound in its scope.
    TopLoc_Location in_scope = {};
  };
  struct Child {
    TopoDS_Shape shape;  ///< as stored in its parent
    CompoundId parent;
    CompoundId compound;  ///< null for a leaf
  };

  IdArray<CompoundId, Compound> compounds;
  IdArray<ChildId, Child> children;

  explicit CompoundGraph(const TopoDS_Shape& root);

 private:
  /// Fills `compounds` and `children`, without recursion.
  void list(const TopoDS_Shape& root);
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/compound_graph.ipp>
#endif
