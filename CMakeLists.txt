cmake_minimum_required(VERSION 3.21)
project(astream VERSION 0.1.0 DESCRIPTION "C#'s async streams for C++" LANGUAGES CXX)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")

set(tests_by_default OFF)
if(PROJECT_IS_TOP_LEVEL)
  include(AstreamTopLevel)
  find_package(GTest QUIET)
  if(GTest_FOUND)
    set(tests_by_default ON)
  endif()
endif()

option(ASTREAM_BUILD_TOOLS "Build the plugin and the rewriter, which need Clang's libraries" ON)
option(ASTREAM_BUILD_TESTS "Build the tests, which need GoogleTest" ${tests_by_default})
option(ASTREAM_WERROR "Treat warnings in astream's own code as errors" OFF)
set(ASTREAM_LLVM_VERSION 19 CACHE STRING "Major version of the Clang to build the tools against")

include(AstreamWarnings)
include(AstreamRuntime)
include(AstreamEnable)

if(ASTREAM_BUILD_TOOLS)
  include(AstreamClang)
  _astream_use_tools("${ASTREAM_PREFIX}/lib/astream-plugin.so"
                     "${ASTREAM_PREFIX}/bin/astream-rewrite" "${llvm_version}")
  if(EXISTS "${PROJECT_SOURCE_DIR}/plugin/CMakeLists.txt")
    add_subdirectory(plugin)
  endif()
  if(PROJECT_IS_TOP_LEVEL AND EXISTS "${PROJECT_SOURCE_DIR}/examples/CMakeLists.txt")
    add_subdirectory(examples)
  endif()
endif()

if(ASTREAM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
