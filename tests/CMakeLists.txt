find_package(doctest REQUIRED)

set(BREPTOPO_TEST_FOLDERS "core;geometry;algorithms;graph;model;modeling;threads;features;idealize;io;json;openmesh;occt;gmsh;cli"
  CACHE STRING "The folders of tests to build, where what they need is found")
set(needs_io breptopo::common)
set(needs_cli breptopo_command)
foreach(adapter json occt openmesh gmsh)
  set(needs_${adapter} breptopo::${adapter})
endforeach()

add_executable(breptopo_tests support/main.cpp)
target_link_libraries(breptopo_tests PRIVATE doctest::doctest ${development_library})
target_include_directories(breptopo_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(breptopo_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# The library does the work, so the tests' own code gets the level that compiles soonest.
# Its assertions stay on.
target_compile_options(breptopo_tests PRIVATE -UNDEBUG $<$<CONFIG:Release>:-Og>)
target_precompile_headers(breptopo_tests PRIVATE
  <doctest/doctest.h> <breptopo/breptopo.hpp> <map> <random> <set> <sstream>)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

foreach(folder IN LISTS BREPTOPO_TEST_FOLDERS)
  if(needs_${folder} AND NOT TARGET ${needs_${folder}})
    continue()
  elseif(needs_${folder} MATCHES "::")
    target_link_libraries(breptopo_tests PRIVATE ${needs_${folder}})
  elseif(folder STREQUAL cli)
    target_link_libraries(breptopo_tests PRIVATE breptopo::json)
    target_include_directories(breptopo_tests PRIVATE ${PROJECT_SOURCE_DIR}/tools)
    target_compile_definitions(breptopo_tests PRIVATE BREPTOPO_COMMAND="${PROJECT_BINARY_DIR}/breptopo"
      $<$<NOT:$<TARGET_EXISTS:breptopo::gmsh>>:BREPTOPO_WITHOUT_GMSH>)
  endif()

  if(folder STREQUAL occt)
    target_link_libraries(breptopo_tests PRIVATE TKFillet)  # it makes the shapes to recognise
  endif()

  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  target_sources(breptopo_tests PRIVATE ${sources})
  add_test(NAME ${folder} COMMAND breptopo_tests --source-file=*/tests/${folder}/*)
  set_tests_properties(${folder} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()
