find_package(benchmark REQUIRED)
if(NOT TARGET breptopo::occt)
  message(FATAL_ERROR "The benchmarks need Open CASCADE as their peer")
endif()

function(add_benchmark name)
  add_executable(${name} ${ARGN})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name} PRIVATE ${development_library} breptopo::occt benchmark::benchmark)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS suite/*.cpp workloads/*.cpp cases/*.cpp)
add_benchmark(breptopo_bench ${sources})

# A program of its own, because it uses the main of Google Benchmark.
add_benchmark(breptopo_bench_decompose decompose.cpp)
target_link_libraries(breptopo_bench_decompose PRIVATE benchmark::benchmark_main)

# The check of decompose_table.py.
add_benchmark(breptopo_bench_fill decompose_fill.cpp)
