file(GLOB core_sources CONFIGURE_DEPENDS support/*.cpp plan/*.cpp analysis/*.cpp lower/*.cpp
     emit/*.cpp frontend/*.cpp coverage/*.cpp)

# The core takes Clang's symbols from whichever shell it is linked into.
add_library(astream_core STATIC ${core_sources})
target_include_directories(astream_core PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(astream_core PUBLIC astream_clang)
target_precompile_headers(astream_core PRIVATE support/ClangHeaders.h)

file(GLOB module_sources CONFIGURE_DEPENDS module/*.cpp)
add_library(astream_module OBJECT ${module_sources})
target_link_libraries(astream_module PRIVATE astream_core)

if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF" AND CMAKE_OBJCOPY AND NOT CMAKE_CXX_FLAGS MATCHES "-flto")
  # Another Clang lacks some symbols, and the loader would stop at the first with its mangled name.
  # With weak references the plugin loads, and module/VersionCheck.cpp can say what is wrong.
  set_target_properties(astream_core astream_module PROPERTIES INTERPROCEDURAL_OPTIMIZATION OFF)
  add_custom_command(
    OUTPUT weakened.o
    COMMAND "${CMAKE_CXX_COMPILER}" -r -nostdlib -o weakened.o "$<TARGET_OBJECTS:astream_module>"
            "$<TARGET_FILE:astream_core>"
    COMMAND "${CMAKE_OBJCOPY}" --wildcard --weaken-symbol=_Z*5clang* --weaken-symbol=_Z*4llvm*
            weakened.o
    DEPENDS astream_module astream_core "$<TARGET_OBJECTS:astream_module>"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_library(astream-plugin MODULE "${CMAKE_CURRENT_BINARY_DIR}/weakened.o")
  set_target_properties(astream-plugin PROPERTIES LINKER_LANGUAGE CXX)
else()
  add_library(astream-plugin MODULE)
  target_link_libraries(astream-plugin PRIVATE astream_module astream_core)
endif()
set_target_properties(astream-plugin PROPERTIES PREFIX "" SUFFIX ".so"
                      LIBRARY_OUTPUT_DIRECTORY "$<1:${ASTREAM_PREFIX}/lib>")
if(APPLE)
  target_link_options(astream-plugin PRIVATE -undefined dynamic_lookup)
endif()

file(GLOB tool_sources CONFIGURE_DEPENDS tool/*.cpp)
add_executable(astream-rewrite ${tool_sources})
target_link_libraries(astream-rewrite PRIVATE astream_core astream_clang_libs)
target_compile_definitions(astream-rewrite PRIVATE ASTREAM_VERSION="${PROJECT_VERSION}"
                           ASTREAM_CLANGXX="${ASTREAM_CLANGXX}"
                           ASTREAM_CLANG_RESOURCE_DIR="${ASTREAM_CLANG_RESOURCE_DIR}")
set_target_properties(astream-rewrite PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY "$<1:${ASTREAM_PREFIX}/bin>")

foreach(target astream_core astream_module astream-rewrite)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  astream_warnings(${target})
  # Nearly all of the time is spent inside Clang, so more optimization only slows the build.
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()
