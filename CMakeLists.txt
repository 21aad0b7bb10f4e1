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
option(ASTREAM_INSTALL "Add astream's install rules" ${PROJECT_IS_TOP_LEVEL})
option(ASTREAM_WERROR "Treat warnings in astream's own code as errors" OFF)
set(ASTREAM_LLVM_VERSION 19 CACHE STRING "Major version of the Clang to build the tools against")

include(AstreamWarnings)
include(AstreamRuntime)
include(AstreamEnable)

if(ASTREAM_BUILD_TOOLS AND CMAKE_CROSSCOMPILING AND NOT PROJECT_IS_TOP_LEVEL)
  message(FATAL_ERROR "astream's tools run on the host, so a cross build cannot make them. "
                      "Install astream and use find_package, or pass -DASTREAM_BUILD_TOOLS=OFF.")
endif()

if(ASTREAM_BUILD_TOOLS)
  include(AstreamClang)
  _astream_use_tools("${ASTREAM_PREFIX}/lib/astream-plugin.so"
                     "${ASTREAM_PREFIX}/bin/astream-rewrite" "${llvm_version}")
  add_subdirectory(plugin)
endif()
include(AstreamOperators)
if(ASTREAM_BUILD_TOOLS AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(examples)
elseif(ASTREAM_BUILD_TOOLS) # for targets that use the operators, but have no marks
  add_dependencies(astream_runtime astream_operators)
endif()

if(ASTREAM_INSTALL)
  include(AstreamInstall)
endif()

if(ASTREAM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
