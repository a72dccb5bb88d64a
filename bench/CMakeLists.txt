find_package(benchmark REQUIRED)
if(NOT TARGET breptopo::occt)
  message(FATAL_ERROR "The benchmarks need Open CASCADE as their peer")
endif()

function(add_benchmark name)
  add_executable(${name} ${ARGN})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name} PRIVATE breptopo::occt benchmark::benchmark)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS suite/*.cpp workloads/*.cpp cases/*.cpp)
add_benchmark(breptopo_bench ${sources})
# Two units, one for each core, since the library's inline code is most of the work.
set_target_properties(breptopo_bench PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(cases/modeling.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# A program of its own, because it is slow to compile.
add_benchmark(breptopo_bench_decompose decompose.cpp)
target_link_libraries(breptopo_bench_decompose PRIVATE benchmark::benchmark_main)

# The check of decompose_table.py.
add_benchmark(breptopo_bench_fill decompose_fill.cpp)
