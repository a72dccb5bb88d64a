// Trimmed faces, and the searches in space that rest on them.

#include <breptopo/detail/query/contact.ipp>
#include <breptopo/detail/query/contact_index.ipp>
#include <breptopo/detail/query/curve_search.ipp>
#include <breptopo/detail/query/face_tree.ipp>
#include <breptopo/detail/query/joints.ipp>
#include <breptopo/detail/query/point_set.ipp>
#include <breptopo/detail/spatial/annulus.ipp>
#include <breptopo/detail/spatial/bounding_volume.ipp>
#include <breptopo/detail/spatial/bounding_volume_tree.ipp>
#include <breptopo/detail/spatial/box_tree.ipp>
#include <breptopo/detail/spatial/growing_index.ipp>
#include <breptopo/detail/spatial/swept_box.ipp>
#include <breptopo/detail/trimming/chart.ipp>
#include <breptopo/detail/trimming/follow_piece.ipp>
#include <breptopo/detail/trimming/knot_lines.ipp>
#include <breptopo/detail/trimming/make_chart.ipp>
#include <breptopo/detail/trimming/make_outline.ipp>
#include <breptopo/detail/trimming/moments.ipp>
#include <breptopo/detail/trimming/outline.ipp>
#include <breptopo/detail/trimming/outline_index.ipp>
#include <breptopo/detail/trimming/unroll.ipp>
#include <breptopo/impl/face_domain/face_domain.ipp>
#include <breptopo/impl/face_domain/face_geometry.ipp>
#include <breptopo/impl/locator/locator.ipp>
#include <breptopo/impl/measure/curve_measures.ipp>
#include <breptopo/impl/measure/measure.ipp>
