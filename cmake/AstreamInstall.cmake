# Install rules and packages. The components are `runtime` and `tools`.
#
# The layout is the build folder's, whatever the platform's habits, and nothing in it names the
# prefix. So an installation can be moved, and the build folder serves as one too.

include(CMakePackageConfigHelpers)

function(astream_install)
  set(here "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
  set(package lib/cmake/astream)
  set(built "${ASTREAM_PREFIX}/${package}")

  configure_file("${here}/astream-config.cmake.in" "${built}/astream-config.cmake" @ONLY)
  configure_file("${here}/AstreamEnable.cmake" "${built}/AstreamEnable.cmake" COPYONLY)
  configure_file("${here}/astream.pc.in" "${ASTREAM_PREFIX}/lib/pkgconfig/astream.pc" @ONLY)
  write_basic_package_version_file("${built}/astream-config-version.cmake"
                                   COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)

  set_target_properties(astream_runtime PROPERTIES EXPORT_NAME runtime)
  install(TARGETS astream_runtime EXPORT astream-targets INCLUDES DESTINATION include)
  export(EXPORT astream-targets NAMESPACE astream:: FILE "${built}/astream-targets.cmake")
  install(EXPORT astream-targets NAMESPACE astream:: DESTINATION ${package} COMPONENT runtime)
  install(FILES "${built}/astream-config.cmake" "${built}/astream-config-version.cmake"
                "${built}/AstreamEnable.cmake" DESTINATION ${package} COMPONENT runtime)
  install(FILES "${ASTREAM_PREFIX}/lib/pkgconfig/astream.pc" DESTINATION lib/pkgconfig
          COMPONENT runtime)
  install(DIRECTORY "${PROJECT_SOURCE_DIR}/runtime/include/astream" DESTINATION include
          COMPONENT runtime)
  install(DIRECTORY "${ASTREAM_OPERATORS_DIR}" DESTINATION include/astream COMPONENT runtime)
  install(DIRECTORY "${PROJECT_SOURCE_DIR}/runtime/gdb/astream_gdb" DESTINATION share/astream
          COMPONENT runtime PATTERN __pycache__ EXCLUDE)
  install(FILES "${PROJECT_SOURCE_DIR}/.clangd" "${PROJECT_SOURCE_DIR}/runtime/gdb/astream.py"
          DESTINATION share/astream COMPONENT runtime)
  if(NOT ASTREAM_BUILD_TOOLS)
    return()
  endif()

  set_target_properties(astream-rewrite PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS astream-rewrite DESTINATION bin COMPONENT tools)
  install(TARGETS astream-plugin DESTINATION lib COMPONENT tools)
  # As in the source tree, so that the manual's links work.
  install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION share/doc/astream COMPONENT tools)
  install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" "${PROJECT_SOURCE_DIR}/examples"
          DESTINATION share/doc/astream USE_SOURCE_PERMISSIONS COMPONENT tools)
endfunction()

astream_install()

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The astream maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
if(ASTREAM_BUILD_TOOLS)
  set(v ${ASTREAM_LLVM_VERSION})
  set(CPACK_PACKAGE_DESCRIPTION "A Clang plugin, a source rewriter and a header-only runtime.")
  # The last holds Clang's built-in headers, such as stddef.h.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
      "libc6, libstdc++6, libllvm${v}, libclang-cpp${v}, libclang-common-${v}-dev")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "clang-${v} | g++")
  set(CPACK_DEBIAN_PACKAGE_CONFLICTS astream-runtime)
else()
  set(CPACK_PACKAGE_NAME astream-runtime)
  set(CPACK_PACKAGE_DESCRIPTION "The header-only runtime, which is all that lowered code needs.")
  set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
endif()
include(CPack)
