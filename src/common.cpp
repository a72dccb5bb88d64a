// The file handling that the adapters share.

#include <breptopo/io/detail/file_bytes.ipp>
#include <breptopo/io/detail/gzip.ipp>
#include <breptopo/io/detail/paths.ipp>
#include <breptopo/io/detail/unicode.ipp>
#include <breptopo/io/impl/format.ipp>
#include <breptopo/io/impl/read_text.ipp>
#include <breptopo/io/impl/utf8.ipp>
#include <breptopo/io/impl/write_whole.ipp>
