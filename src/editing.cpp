// The Euler operators, and the edits that are made of them.

#include <breptopo/detail/imprinting/chains.ipp>
#include <breptopo/detail/imprinting/corners.ipp>
#include <breptopo/detail/imprinting/curve_contacts.ipp>
#include <breptopo/detail/imprinting/curve_splitter.ipp>
#include <breptopo/detail/imprinting/draw_curves.ipp>
#include <breptopo/detail/imprinting/entity_index.ipp>
#include <breptopo/detail/imprinting/face_imprint.ipp>
#include <breptopo/detail/imprinting/finish_edit.ipp>
#include <breptopo/detail/imprinting/imprinter.ipp>
#include <breptopo/detail/imprinting/loop_domains.ipp>
#include <breptopo/detail/imprinting/split_face.ipp>
#include <breptopo/detail/rebuild/draft.ipp>
#include <breptopo/detail/rebuild/euler_steps.ipp>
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
