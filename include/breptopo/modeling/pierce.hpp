#pragma once

#include <breptopo/modeling/imprint.hpp>

namespace breptopo {

/// Takes a face out of a sheet, with the edges and vertices that only it used, and leaves a hole.
///
/// The only face of a sheet leaves all its edges and vertices, as a wire; or a minimum body, if it
/// had none. A general body as the result needs `options.general_topology`.
Result<EditedBody> pierce(const Body& sheet, FaceId face, const ImprintOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/pierce/pierce.ipp>
#endif
