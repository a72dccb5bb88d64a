// STEP, IGES and BREP files.

#include <breptopo/occt/impl/files.ipp>
