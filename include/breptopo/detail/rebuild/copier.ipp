#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copier.hpp>

namespace breptopo::detail {

BREPTOPO_INLINE ContainerId Copier::copy(ContainerId container) {
  if (const ContainerId known = history_.of<ContainerId>().image(container)) return known;
  const auto member_image = [&](const Member& member) { return copy(member); };
  return link(container, writer_.add_container(container, member_image));
}

BREPTOPO_INLINE void Copier::fill_as_before() {
  for (const FaceId face : source_.faces()) {
    for (const Side side : {Side::back, Side::front}) {
      if (!source_.is_solid(source_.region({face, side}))) continue;
      for (const FaceId image : history_.images(face)) builder_.fill({image, side});
    }
  }
}

BREPTOPO_INLINE FaceId Copier::add_whole_face(FaceId face) {
  const FaceId made = start_face(face);
  for (const LoopId loop : source_.loops(face)) copy_loop(loop);
  return made;
}

}  // namespace breptopo::detail
