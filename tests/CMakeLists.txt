find_package(doctest REQUIRED)

# OpenMesh's headers must come before Open CASCADE's.
set(BREPTOPO_TEST_FOLDERS "core;geometry;algorithms;graph;model;modeling;threads;features;idealize;io;json;openmesh;occt;gmsh;cli;examples"
  CACHE STRING "The folders of tests to build, where what they need is found")
set(needs_io breptopo::common)
set(needs_cli breptopo_command)
foreach(adapter json occt openmesh gmsh)
  set(needs_${adapter} breptopo::${adapter})
endforeach()

# One program, compiled as one unit, because the library's inline code is most of the work. So the
# helpers of all test files need distinct names.
add_executable(breptopo_tests support/main.cpp)
set_target_properties(breptopo_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(breptopo_tests PRIVATE doctest::doctest breptopo::breptopo)
target_include_directories(breptopo_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(breptopo_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# Assertions stay on, and -O1 compiles much sooner than -O2.
target_compile_options(breptopo_tests PRIVATE -UNDEBUG $<$<CONFIG:Release>:-O1>)

foreach(folder IN LISTS BREPTOPO_TEST_FOLDERS)
  if(needs_${folder} AND NOT TARGET ${needs_${folder}})
    continue()
  elseif(needs_${folder} MATCHES "::")
    target_link_libraries(breptopo_tests PRIVATE ${needs_${folder}})
  elseif(folder STREQUAL cli)
    target_link_libraries(breptopo_tests PRIVATE breptopo::json)
    target_include_directories(breptopo_tests PRIVATE ${PROJECT_SOURCE_DIR}/tools)
    target_compile_definitions(breptopo_tests PRIVATE BREPTOPO_COMMAND="${PROJECT_BINARY_DIR}/breptopo")
  endif()

  if(folder STREQUAL examples)
    # Each example is a program that fails on a wrong result, and here becomes a test case.
    set(cases "#include <doctest/doctest.h>\n")
    get_directory_property(examples DIRECTORY ../examples DEFINITION sources)
    foreach(example IN LISTS examples)
      cmake_path(GET example STEM name)
      string(APPEND cases "#define main run_${name}\n#include \"${example}\"\n#undef main\n"
        "TEST_CASE(\"example ${name}\") { CHECK(run_${name}() == 0); }\n")
    endforeach()
    set(sources ${CMAKE_CURRENT_BINARY_DIR}/examples/examples_test.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "@cases@" @ONLY)
  else()
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  endif()
  target_sources(breptopo_tests PRIVATE ${sources})
  add_test(NAME ${folder} COMMAND breptopo_tests --source-file=*/tests/${folder}/*)
  set_tests_properties(${folder} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()
