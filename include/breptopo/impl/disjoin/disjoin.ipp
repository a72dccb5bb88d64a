#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/detail/topology/shell_components.hpp>
#include <breptopo/model/components.hpp>
#include <breptopo/modeling/disjoin.hpp>

#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBodies> disjoin(const Body& body) {
  const detail::DisjointSets::Numbering components = detail::components_of_shells(body);
  if (components.count <= 1) return detail::rebuilding::as_only_body(body);
  std::vector<detail::rebuilding::Piece> pieces(components.count);
  for (const FaceId face : body.faces()) {
    pieces[components.set_of[body.shell({face, Side::back}).index()]].add(body, face);
  }
  for (const ShellId shell : body.shells()) {
    pieces[components.set_of[shell.index()]].add_loose(body, shell);
  }
  return detail::rebuilding::copy_pieces(body, pieces);
}

}  // namespace breptopo
