// Medial axes, mid-surfaces and element meshes.

#include <breptopo/detail/extrusions/classification.ipp>
#include <breptopo/detail/extrusions/forms.ipp>
#include <breptopo/detail/medial/medial_boundary.ipp>
#include <breptopo/detail/medial/medial_branches.ipp>
#include <breptopo/impl/element_mesh/element_mesh.ipp>
#include <breptopo/impl/element_mesh/inp.ipp>
#include <breptopo/impl/idealize/idealize.ipp>
#include <breptopo/impl/medial_axis/medial_axis.ipp>
#include <breptopo/impl/mid_line/mid_line.ipp>
#include <breptopo/impl/morphology/morphology.ipp>
