// The native file.

#include <breptopo/json/impl/files.ipp>
#include <breptopo/json/impl/text.ipp>
