#include "cli/abandonable.hpp"

#include <doctest/doctest.h>

namespace breptopo::abandonable_test {

TEST_CASE("work that ignores a request to stop is left behind, and other work gives its result") {
  const auto stop = [](std::string_view, double) { return false; };
  CHECK(*cli::run_abandonably([](const Progress&) { return Result<int>(7); }, {}) == 7);
  CHECK_FALSE(cli::work_was_abandoned.load());

  std::promise<void> release;
  const auto told = std::make_shared<std::promise<bool>>();
  std::future<bool> was_wanted = told->get_future();
  const auto deaf = [held = release.get_future().share(), told](const Progress& progress) {
    held.wait();
    told->set_value_at_thread_exit(progress("", 0));
    return Result<int>(1);
  };
  CHECK(cli::run_abandonably(deaf, stop).error().code == ErrorCode::cancelled);
  CHECK(cli::work_was_abandoned.load());
  release.set_value();
  CHECK_FALSE(was_wanted.get());
}

}  // namespace breptopo::abandonable_test
