// The recognition of blends, chamfers and holes.

#include <breptopo/impl/recognition/recognition.ipp>
