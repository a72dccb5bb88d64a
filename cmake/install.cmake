# Only sources are installed, with all adapters. `find_package` picks among those.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/breptopo)

file(GLOB adapter_headers LIST_DIRECTORIES true ${PROJECT_SOURCE_DIR}/adapters/*/breptopo)
install(DIRECTORY include/breptopo ${adapter_headers} TYPE INCLUDE)
install(TARGETS breptopo EXPORT breptopoTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT breptopoTargets NAMESPACE breptopo:: DESTINATION ${package_dir})

configure_package_config_file(cmake/breptopoConfig.cmake.in breptopoConfig.cmake
  INSTALL_DESTINATION ${package_dir})
write_basic_package_version_file(breptopoConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(DIRECTORY src DESTINATION ${package_dir})
install(FILES cmake/adapters.cmake cmake/compiled.cmake ${PROJECT_BINARY_DIR}/breptopoConfig.cmake
  ${PROJECT_BINARY_DIR}/breptopoConfigVersion.cmake DESTINATION ${package_dir})
