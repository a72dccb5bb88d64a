// The Gmsh adapter.

#include <breptopo/gmsh/impl/mesh.ipp>
