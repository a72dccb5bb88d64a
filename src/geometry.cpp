// Curves and surfaces: evaluating, projecting, comparing and transforming them.

#include <breptopo/detail/geometry/analytic_match.ipp>
#include <breptopo/detail/geometry/curve_fit.ipp>
#include <breptopo/detail/geometry/curve_projection.ipp>
#include <breptopo/detail/geometry/curve_sampling.ipp>
#include <breptopo/detail/geometry/defects.ipp>
#include <breptopo/detail/geometry/derivatives.ipp>
#include <breptopo/detail/geometry/derived_forms.ipp>
#include <breptopo/detail/geometry/iso_curves.ipp>
#include <breptopo/detail/geometry/parameter_range.ipp>
#include <breptopo/detail/geometry/periodic_form.ipp>
#include <breptopo/detail/geometry/sampled_match.ipp>
#include <breptopo/detail/geometry/surface_descent.ipp>
#include <breptopo/detail/geometry/surface_fit.ipp>
#include <breptopo/detail/geometry/surface_search.ipp>
#include <breptopo/impl/analytic_form/analytic_form.ipp>
#include <breptopo/impl/check/defect.ipp>
#include <breptopo/impl/evaluate/domain.ipp>
#include <breptopo/impl/evaluate/evaluate.ipp>
#include <breptopo/impl/evaluate/frame.ipp>
#include <breptopo/impl/intersect/intersect.ipp>
#include <breptopo/impl/match/identical.ipp>
#include <breptopo/impl/match/match_curves.ipp>
#include <breptopo/impl/match/match_surfaces.ipp>
#include <breptopo/impl/project/project.ipp>
#include <breptopo/impl/transform/geometry_transform.ipp>
#include <breptopo/impl/transform/placement.ipp>
