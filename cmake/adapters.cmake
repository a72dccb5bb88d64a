# Defines breptopo::NAME for each adapter in BREPTOPO_ADAPTERS whose dependency is found.
# The installed package runs this too, with `breptopo_installed` set.

function(breptopo_add_adapter name)
  if(TARGET breptopo::${name})
    return()
  elseif(breptopo_installed)
    add_library(breptopo_${name} INTERFACE IMPORTED)
  else()
    add_library(breptopo_${name} INTERFACE)
    target_include_directories(breptopo_${name} INTERFACE ${PROJECT_SOURCE_DIR}/adapters/${name})
  endif()
  add_library(breptopo::${name} ALIAS breptopo_${name})
  target_link_libraries(breptopo_${name} INTERFACE breptopo::breptopo ${ARGN})
endfunction()

if("gmsh" IN_LIST BREPTOPO_ADAPTERS)
  list(APPEND BREPTOPO_ADAPTERS occt)
endif()

# What the adapters that read and write files share.
if(BREPTOPO_ADAPTERS MATCHES "common|occt|json")
  find_package(ZLIB QUIET)
  if(ZLIB_FOUND)
    breptopo_add_adapter(common ZLIB::ZLIB)
  endif()
endif()

if("occt" IN_LIST BREPTOPO_ADAPTERS)
  find_package(OpenCASCADE QUIET CONFIG)
  if(OpenCASCADE_FOUND AND TARGET breptopo::common)
    set(occt_libraries TKernel TKMath TKG2d TKG3d TKGeomBase TKGeomAlgo TKBRep TKTopAlgo TKPrim
      TKBO TKMesh TKShHealing TKCDF TKLCAF TKCAF TKXCAF TKXSBase)
    if(TARGET TKDESTEP)  # the names from Open CASCADE 7.8 on
      list(APPEND occt_libraries TKDESTEP TKDEIGES)
    else()
      list(APPEND occt_libraries TKSTEP TKSTEPBase TKSTEPAttr TKXDESTEP TKIGES TKXDEIGES)
    endif()
    breptopo_add_adapter(occt ${occt_libraries} breptopo::common)
    target_include_directories(breptopo_occt SYSTEM INTERFACE ${OpenCASCADE_INCLUDE_DIR})
    # As Open CASCADE itself is built, so that its signal handlers can reach our catch blocks.
    target_compile_definitions(breptopo_occt INTERFACE $<$<NOT:$<PLATFORM_ID:Windows>>:OCC_CONVERT_SIGNALS>)
  endif()
endif()

if("openmesh" IN_LIST BREPTOPO_ADAPTERS)
  find_package(OpenMesh QUIET CONFIG)
  if(OpenMesh_FOUND)
    breptopo_add_adapter(openmesh OpenMeshCore)
  endif()
endif()

if("json" IN_LIST BREPTOPO_ADAPTERS)
  find_package(nlohmann_json 3.11 QUIET CONFIG)
  if(nlohmann_json_FOUND AND TARGET breptopo::common)
    breptopo_add_adapter(json nlohmann_json::nlohmann_json breptopo::common)
  endif()
endif()

# Only the header is needed here: the adapter loads the library when it is first used.
if("gmsh" IN_LIST BREPTOPO_ADAPTERS AND TARGET breptopo::occt AND UNIX)
  find_path(GMSH_INCLUDE_DIR gmshc.h)
  if(GMSH_INCLUDE_DIR)
    breptopo_add_adapter(gmsh breptopo::occt ${CMAKE_DL_LIBS})
    target_include_directories(breptopo_gmsh SYSTEM INTERFACE ${GMSH_INCLUDE_DIR})
  endif()
endif()
