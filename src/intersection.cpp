// Intersections of curves and surfaces.

#include <breptopo/detail/intersection/borders.ipp>
#include <breptopo/detail/intersection/branches.ipp>
#include <breptopo/detail/intersection/cells.ipp>
#include <breptopo/detail/intersection/closed_forms.ipp>
#include <breptopo/detail/intersection/conics.ipp>
#include <breptopo/detail/intersection/height_field.ipp>
#include <breptopo/detail/intersection/marching.ipp>
#include <breptopo/detail/intersection/one_branch.ipp>
#include <breptopo/detail/intersection/profiles.ipp>
#include <breptopo/detail/intersection/seeds.ipp>
#include <breptopo/detail/intersection/surface_pair.ipp>
#include <breptopo/detail/intersection/track.ipp>
#include <breptopo/impl/intersect/intersect_curve.ipp>
#include <breptopo/impl/intersect/intersect_surfaces.ipp>
