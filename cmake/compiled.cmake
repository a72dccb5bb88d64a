# Defines breptopo::compiled: the bodies of the library, and of each adapter that has a target, as one
# static library. The installed package runs this too, so that the library is always built with its
# user's compiler, options and dependencies. It is built only if something links it.

function(breptopo_add_compiled folder)
  if(NOT TARGET breptopo_compiled)
    add_library(breptopo_compiled STATIC EXCLUDE_FROM_ALL)
    add_library(breptopo::compiled ALIAS breptopo_compiled)
    target_link_libraries(breptopo_compiled PUBLIC breptopo::breptopo)
    target_compile_definitions(breptopo_compiled PUBLIC BREPTOPO_COMPILED)
    # A host may put it into a shared library. Hiding its symbols keeps the calls among them direct.
    set_target_properties(breptopo_compiled PROPERTIES OUTPUT_NAME breptopo UNITY_BUILD OFF
      POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  endif()

  set(parts geometry intersection faces model creating editing rebuilding recognition threads alignment)
  set(adapters common json occt)
  if(Boost_FOUND)
    list(APPEND parts features idealize)
    list(APPEND adapters gmsh)
  endif()
  set(common_parts common)
  set(json_parts json)
  set(gmsh_parts gmsh)
  set(occt_parts occt_shapes occt_export occt_files)
  foreach(adapter IN LISTS adapters)
    if(TARGET breptopo::${adapter})
      list(APPEND parts ${${adapter}_parts})
      target_link_libraries(breptopo_compiled PRIVATE breptopo::${adapter})
    endif()
  endforeach()
  list(TRANSFORM parts REPLACE ".+" "${folder}/\\0.cpp")
  target_sources(breptopo_compiled PRIVATE ${parts})
endfunction()
