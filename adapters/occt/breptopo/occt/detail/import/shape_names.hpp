#pragma once

#include <breptopo/core/entity.hpp>

#include <TopoDS_Shape.hxx>

#include <string>
#include <utility>

namespace breptopo::occt::detail {

/// Returns the id that `import_body` gives a face, edge or vertex, and for any shape a name such as
/// Edge7. With `anywhere`, the first instance is named.
std::pair<Entity, std::string> identify(const TopoDS_Shape& whole, const TopoDS_Shape& shape,
                                        bool anywhere);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/import/shape_names.ipp>
#endif
