if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang" OR NOT TARGET breptopo::json)
  message(FATAL_ERROR "The fuzz targets need Clang, nlohmann-json and zlib")
endif()

include_directories(${PROJECT_SOURCE_DIR}/tests)
link_libraries(breptopo::json)
add_compile_options(-UNDEBUG)
add_compile_definitions(_GLIBCXX_ASSERTIONS)

# Tracing comparisons costs much, and finds nothing that the mutators do not know.
add_library(fuzz_exercise OBJECT exercise.cpp)
target_compile_options(fuzz_exercise PRIVATE
  -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp
  -fsanitize-ignorelist=${CMAKE_CURRENT_SOURCE_DIR}/dependencies.txt
  -fsanitize-coverage-ignorelist=${CMAKE_CURRENT_SOURCE_DIR}/dependencies.txt)

add_library(fuzz_samples OBJECT samples.cpp)
add_executable(write_seeds write_seeds.cpp $<TARGET_OBJECTS:fuzz_samples>)
set_source_files_properties(json_mutator.cpp PROPERTIES COMPILE_OPTIONS -O1)

# Of each inline function, the linker keeps the first copy. That must be the instrumented one.
function(add_fuzz_target name)
  add_library(fuzz_${name}_own OBJECT ${name}.cpp ${ARGN})
  add_executable(fuzz_${name} $<TARGET_OBJECTS:fuzz_exercise> $<TARGET_OBJECTS:fuzz_${name}_own>)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer,address,undefined)
endfunction()
add_fuzz_target(reader json_mutator.cpp)
add_fuzz_target(builder recipe.cpp)
target_sources(fuzz_builder PRIVATE $<TARGET_OBJECTS:fuzz_samples>)
