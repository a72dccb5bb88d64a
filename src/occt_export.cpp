// The export to Open CASCADE, with the seams that it adds.

#include <breptopo/occt/detail/export/geometry_export.ipp>
#include <breptopo/occt/detail/export/model_exporter.ipp>
#include <breptopo/occt/impl/export.ipp>
