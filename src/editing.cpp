// The Euler operators, and the edits that are made of them.

#include <breptopo/detail/imprinting/canvas.ipp>
#include <breptopo/detail/imprinting/chains.ipp>
#include <breptopo/detail/imprinting/contacts.ipp>
#include <breptopo/detail/imprinting/corners.ipp>
#include <breptopo/detail/imprinting/cuts.ipp>
#include <breptopo/detail/imprinting/imprinter.ipp>
#include <breptopo/detail/imprinting/nearby.ipp>
#include <breptopo/detail/imprinting/patchwork.ipp>
#include <breptopo/detail/imprinting/sides.ipp>
#include <breptopo/detail/imprinting/spanning.ipp>
#include <breptopo/detail/imprinting/steps.ipp>
#include <breptopo/detail/rebuild/draft.ipp>
#include <breptopo/detail/rebuild/preconditions.ipp>
#include <breptopo/detail/rebuild/splice.ipp>
#include <breptopo/impl/euler/body_editor.ipp>
#include <breptopo/impl/euler/euler.ipp>
#include <breptopo/impl/euler/euler_edges.ipp>
#include <breptopo/impl/euler/euler_faces.ipp>
#include <breptopo/impl/imprint/imprint.ipp>
#include <breptopo/impl/move_faces/move_faces.ipp>
#include <breptopo/impl/pierce/pierce.ipp>
#include <breptopo/impl/rubber_face/rubber_face.ipp>
