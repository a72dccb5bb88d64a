#pragma once

#include <breptopo/model/components.hpp>
#include <breptopo/modeling/detail/parting/copy_pieces.hpp>

#include <vector>

namespace breptopo {

/// One body per connected point set, each with the type that its topology gives it. A body that is
/// not disjoint comes back as it is.
inline Result<EditedBodies> disjoin(const Body& body) {
  const detail::DisjointSets::Numbering components = detail::components_of_shells(body);
  if (components.count <= 1) return detail::parting::unparted(body);
  std::vector<detail::parting::Piece> pieces(components.count);
  for (const FaceId face : body.faces()) {
    pieces[components.set_of[body.shell({face, Side::back}).index()]].add(body, face);
  }
  for (const ShellId shell : body.shells()) {
    pieces[components.set_of[shell.index()]].add_loose(body, shell);
  }
  return detail::parting::copy_pieces(body, pieces);
}

}  // namespace breptopo
