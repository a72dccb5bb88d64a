# Each example is a program that fails on a wrong result. To spare compiling the library once for
# each, they are joined into one program here: `examples NAME` runs NAME.cpp.

file(GLOB sources CONFIGURE_DEPENDS *.cpp lessons/*.cpp)
if(NOT TARGET breptopo::occt)
  list(FILTER sources EXCLUDE REGEX "/mid_surface\\.cpp$")  # it needs Booleans
endif()
set(includes "")
set(calls "")
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  string(APPEND includes "#define main run_${name}\n#include \"${source}\"\n#undef main\n")
  string(APPEND calls "  if (name == \"${name}\") return run_${name}();\n")
  add_test(NAME example_${name} COMMAND examples ${name})
endforeach()
file(CONFIGURE OUTPUT examples.cpp CONTENT [[
@includes@
#include <string_view>

int main(int argc, char** argv) {
  const std::string_view name = argc > 1 ? argv[1] : "";
@calls@  return 2;
}
]] @ONLY)

add_executable(examples ${CMAKE_CURRENT_BINARY_DIR}/examples.cpp)
target_link_libraries(examples PRIVATE breptopo::breptopo)
if(TARGET breptopo::occt)
  target_link_libraries(examples PRIVATE breptopo::occt)
endif()
target_compile_options(examples PRIVATE -O0)
