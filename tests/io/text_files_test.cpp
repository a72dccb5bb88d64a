#include "support/scratch_folder.hpp"

#include <breptopo/io/detail/file_bytes.hpp>
#include <breptopo/io/detail/gzip.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/read_text.hpp>
#include <breptopo/io/utf8.hpp>
#include <breptopo/io/write_whole.hpp>

#include <doctest/doctest.h>

namespace breptopo::text_files_test {

using namespace std::string_literals;
using test::fails_with;

TEST_CASE("the extension names the format") {
  for (const char* name : {"a.step", "a b.STP", "a.p21", "a.stpZ", "a.Step.GZ"})
    CHECK(io::format_of(name) == io::Format::step);
  CHECK(io::format_of("a.IGS") == io::Format::iges);
  CHECK(io::format_of("a.step.brep") == io::Format::brep);
  CHECK(io::format_of("a.json.gz") == io::Format::json);
  for (const char* name : {"a.stl", "a.gz", "step", ""}) CHECK(!io::format_of(name));
}

TEST_CASE("an extension is the last one, in lower case and with its dot") {
  CHECK(io::extension_of("Parts.D/A.STEP") == ".step");
  CHECK(io::extension_of("a.step.Gz") == ".gz");
  CHECK(io::extension_of("parts.d/a") == "");
  CHECK(io::extension_of(u8"a.Xä") == ".xä");
}

TEST_CASE("an error about a file gains its name, and keeps the rest") {
  const Error error =
      io::about_file("a b.stp", {ErrorCode::corrupt_file, "Geh\xE4use", {FaceId(2)}});
  CHECK(error.message == "a b.stp: Gehäuse");
  CHECK(error.code == ErrorCode::corrupt_file);
  CHECK(error.entities == std::vector<Entity>{FaceId(2)});
}

TEST_CASE("any bytes become valid UTF-8") {
  CHECK(io::to_valid_utf8("aä歯𝄞") == "aä歯𝄞");
  CHECK(io::to_valid_utf8("Geh\xE4use \x80\x9F") == "Gehäuse €Ÿ");
  CHECK(io::to_valid_utf8("\xC0\xAF") == "À¯");       // overlong
  CHECK(io::to_valid_utf8("\xED\xB0\xB0") == "í°°");  // a surrogate
  CHECK(io::to_valid_utf8("\xE6\xB0") == "æ°");       // cut off
}

TEST_CASE("text reads the same however it was saved") {
  const test::ScratchFolder folder;
  for (const std::string& bytes :
       {"ab𝄞"s, "ab𝄞\x1A"s, "\xEF\xBB\xBF\xEF\xBB\xBF"s + "ab𝄞",
        "\xFF\xFE\0\0a\0\0\0b\0\0\0\x1E\xD1\1\0"s, "\0\0\xFE\xFF\0\0\0a\0\0\0b\0\1\xD1\x1E"s,
        "\xEF\xBB\xBF"s + "ab𝄞", "\xFF\xFE"s + "a\0b\0\x34\xD8\x1E\xDD"s,
        "\xFE\xFF\0a\0b\xD8\x34\xDD\x1E"s, "a\0b\0\x34\xD8\x1E\xDD"s}) {
    CHECK(*io::read_text(folder.put("plain", bytes)) == "ab𝄞");
    REQUIRE(io::write_whole(folder / "packed.gz", bytes));
    CHECK(io::detail::is_gzip(*io::detail::read_bytes(folder / "packed.gz")));
    CHECK(*io::read_text(folder / "packed.gz") == "ab𝄞");
  }
}

TEST_CASE("gzip spans blocks and members, and has a limit") {
  std::string text;
  for (unsigned i = 0; i < 50000; ++i) text += std::to_string(i * i * 2654435761U);
  const std::string packed = *io::detail::gzip(text);
  CHECK((*io::detail::gunzip(packed + packed, 2 * text.size()) == text + text));
  CHECK(fails_with(io::detail::gunzip(packed, text.size() - 1), ErrorCode::limit_exceeded));
  CHECK(fails_with(io::detail::gunzip(packed.substr(0, packed.size() - 1), text.size()),
                   ErrorCode::corrupt_file, "cut off"));
}

TEST_CASE("an unreadable file is named with its cause") {
  const test::ScratchFolder folder;
  CHECK(fails_with(io::read_text(folder / "gone"), ErrorCode::cannot_read, "gone: there is no"));
  CHECK(fails_with(io::read_text(folder / "."), ErrorCode::cannot_read, "folder"));
  CHECK(fails_with(io::read_text(folder.put("a", "")), ErrorCode::corrupt_file, "empty"));
  CHECK(fails_with(io::read_text(folder.put("a", "\0\0\0"s)), ErrorCode::corrupt_file, "zero"));
  CHECK(fails_with(io::read_text(folder.put("a", "version https://git-lfs.github.com/spec/v1\n")),
                   ErrorCode::unknown_format, "Git LFS"));
}

TEST_CASE("writing replaces a file whole, and leaves nothing else") {
  namespace fs = std::filesystem;
  const test::ScratchFolder folder;
  fs::permissions(folder.put("a", "old"), fs::perms::owner_all);
  fs::create_symlink("a", folder / "link");
  REQUIRE(io::write_whole(folder / "link", "new"));
  CHECK(*io::read_text(folder / "a") == "new");
  CHECK(fs::status(folder / "a").permissions() == fs::perms::owner_all);
  CHECK(fails_with(io::write_whole(folder / "none/a", "x"), ErrorCode::cannot_write, "none/a"));
  CHECK(fails_with(io::write_whole(folder / ".", "x"), ErrorCode::cannot_write, "folder"));
  CHECK(folder.file_count() == 2);
}

}  // namespace breptopo::text_files_test
