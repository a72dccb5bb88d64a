// Planar contours, and the operations that make a body from geometry.

#include <breptopo/detail/planar/contour_chaining.ipp>
#include <breptopo/detail/planar/contour_index.ipp>
#include <breptopo/detail/planar/contour_noding.ipp>
#include <breptopo/detail/planar/contour_overlay.ipp>
#include <breptopo/detail/planar/segment_crossings.ipp>
#include <breptopo/detail/planar/segment_run.ipp>
#include <breptopo/detail/planar/vectors.ipp>
#include <breptopo/detail/sweeping/lateral_surface.ipp>
#include <breptopo/detail/sweeping/layer_joiner.ipp>
#include <breptopo/detail/sweeping/motion.ipp>
#include <breptopo/detail/sweeping/plan.ipp>
#include <breptopo/detail/sweeping/planar_face.ipp>
#include <breptopo/detail/sweeping/self_intersection.ipp>
#include <breptopo/impl/contour/contour.ipp>
#include <breptopo/impl/contour/contour_boolean.ipp>
#include <breptopo/impl/contour/contour_measures.ipp>
#include <breptopo/impl/contour/contour_segment.ipp>
#include <breptopo/impl/contour/contour_simplify.ipp>
#include <breptopo/impl/contour/contour_validation.ipp>
#include <breptopo/impl/contour/segment_intersection.ipp>
#include <breptopo/impl/from_geometry/from_geometry.ipp>
#include <breptopo/impl/planar_sheets/planar_sheets.ipp>
#include <breptopo/impl/primitives/primitives.ipp>
#include <breptopo/impl/sweep/sweep.ipp>
#include <breptopo/impl/thicken/thicken.ipp>
