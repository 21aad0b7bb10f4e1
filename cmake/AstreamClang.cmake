# Finds Clang ASTREAM_LLVM_VERSION through llvm-config. LLVM's own CMake package is not used,
# because it demands the development files of libraries that the shared libLLVM already links.
#
#   astream_clang               headers and flags only; a plugin gets its symbols from its host
#   astream_clang_libs          the same, with the shared libclang-cpp and libLLVM
#   ASTREAM_CLANGXX             the compiler that can load the plugin
#   ASTREAM_CLANG_RESOURCE_DIR  that compiler's built-in headers are in its include/
#   ASTREAM_LLVM_ROOT, ASTREAM_LLVM_BIN_DIR

string(CONCAT astream_clang_advice
       "On Debian and Ubuntu, ./dev build installs it. Elsewhere, set ASTREAM_LLVM_CONFIG to its "
       "llvm-config. For the runtime alone, pass -DASTREAM_BUILD_TOOLS=OFF.")

find_program(ASTREAM_LLVM_CONFIG NAMES llvm-config-${ASTREAM_LLVM_VERSION} llvm-config
             HINTS /usr/lib/llvm-${ASTREAM_LLVM_VERSION}/bin)
if(NOT ASTREAM_LLVM_CONFIG)
  message(FATAL_ERROR "LLVM ${ASTREAM_LLVM_VERSION} was not found. ${astream_clang_advice}")
endif()

function(astream_query result)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output OUTPUT_STRIP_TRAILING_WHITESPACE
                  COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${output}" PARENT_SCOPE)
endfunction()

astream_query(llvm_version "${ASTREAM_LLVM_CONFIG}" --version)
if(NOT llvm_version MATCHES "^${ASTREAM_LLVM_VERSION}\\.")
  set(rejected "${ASTREAM_LLVM_CONFIG}")
  unset(ASTREAM_LLVM_CONFIG CACHE)
  message(FATAL_ERROR "LLVM ${ASTREAM_LLVM_VERSION} is needed, but ${rejected} belongs to "
                      "${llvm_version}. ${astream_clang_advice}")
endif()

astream_query(ASTREAM_LLVM_ROOT "${ASTREAM_LLVM_CONFIG}" --prefix)
astream_query(ASTREAM_LLVM_BIN_DIR "${ASTREAM_LLVM_CONFIG}" --bindir)
astream_query(llvm_include_dir "${ASTREAM_LLVM_CONFIG}" --includedir)
astream_query(llvm_lib_dir "${ASTREAM_LLVM_CONFIG}" --libdir)
astream_query(llvm_flags "${ASTREAM_LLVM_CONFIG}" --cppflags)
astream_query(llvm_has_rtti "${ASTREAM_LLVM_CONFIG}" --has-rtti)

set(ASTREAM_CLANGXX "${ASTREAM_LLVM_BIN_DIR}/clang++")
find_library(clang_library clang-cpp PATHS "${llvm_lib_dir}" NO_DEFAULT_PATH NO_CACHE)
find_library(llvm_library NAMES LLVM LLVM-${ASTREAM_LLVM_VERSION} PATHS "${llvm_lib_dir}"
             NO_DEFAULT_PATH NO_CACHE)
if(NOT EXISTS "${ASTREAM_CLANGXX}" OR NOT EXISTS "${llvm_include_dir}/clang/AST/AST.h"
   OR NOT clang_library OR NOT llvm_library)
  message(FATAL_ERROR "${ASTREAM_LLVM_ROOT} lacks clang++, Clang's headers, libclang-cpp or "
                      "libLLVM. ${astream_clang_advice}")
endif()
astream_query(ASTREAM_CLANG_RESOURCE_DIR "${ASTREAM_CLANGXX}" -print-resource-dir)
message(STATUS "astream: building against Clang ${llvm_version} in ${ASTREAM_LLVM_ROOT}")

separate_arguments(llvm_definitions UNIX_COMMAND "${llvm_flags}")
list(FILTER llvm_definitions INCLUDE REGEX "^-D")

add_library(astream_clang INTERFACE)
target_include_directories(astream_clang SYSTEM INTERFACE "${llvm_include_dir}")
target_compile_definitions(astream_clang INTERFACE ${llvm_definitions})
target_compile_features(astream_clang INTERFACE cxx_std_17)
if(NOT llvm_has_rtti)
  target_compile_options(astream_clang INTERFACE -fno-rtti)
endif()

add_library(astream_clang_libs INTERFACE)
target_link_libraries(astream_clang_libs INTERFACE astream_clang "${clang_library}"
                      "${llvm_library}")
