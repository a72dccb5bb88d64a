find_package(benchmark REQUIRED)
if(NOT TARGET breptopo::occt)
  message(FATAL_ERROR "The benchmarks need Open CASCADE as their peer")
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(breptopo_bench ${sources})
target_include_directories(breptopo_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(breptopo_bench PRIVATE breptopo::occt benchmark::benchmark_main)
set_target_properties(breptopo_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
