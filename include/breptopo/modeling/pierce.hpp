#pragma once

#include <breptopo/modeling/imprint.hpp>

namespace breptopo {

/// Takes a face out of a sheet, with the edges and vertices that only it used, and leaves a hole.
///
/// If it is the only face, all its edges and vertices stay, as a wire. If it had none, the result
/// is a minimum body. A general body as the result needs `options.general_topology`.
Result<EditedBody> pierce(const Body& sheet, FaceId face, const ImprintOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/pierce/pierce.ipp>
#endif
