# Defines breptopo::compiled: the bodies of the library, and of each adapter that was found, as one
# static library. A program takes from it only the parts that it calls.

set(parts geometry faces model creating editing rebuilding threads)
set(dependencies "")
if(Boost_FOUND)
  list(PREPEND parts features idealize)
endif()
set(compiled_adapters "")
foreach(adapter occt json gmsh common)
  if(TARGET breptopo::${adapter} AND (Boost_FOUND OR NOT adapter STREQUAL gmsh))
    file(GLOB found RELATIVE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/${adapter}*.cpp)
    list(TRANSFORM found REPLACE "\\.cpp$" "")
    list(APPEND parts ${found})
    list(APPEND compiled_adapters ${adapter})
    list(APPEND dependencies $<BUILD_INTERFACE:breptopo::${adapter}>)
  endif()
endforeach()
list(TRANSFORM parts REPLACE ".+" "${PROJECT_SOURCE_DIR}/src/\\0.cpp")

add_library(breptopo_compiled STATIC ${parts})
add_library(breptopo::compiled ALIAS breptopo_compiled)
target_link_libraries(breptopo_compiled PUBLIC breptopo PRIVATE ${dependencies})
target_compile_definitions(breptopo_compiled PUBLIC BREPTOPO_COMPILED)
# A host may put it into a shared library. Hiding its symbols keeps the calls among them direct.
set_target_properties(breptopo_compiled PROPERTIES EXPORT_NAME compiled OUTPUT_NAME breptopo
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
if(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(breptopo_compiled PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
