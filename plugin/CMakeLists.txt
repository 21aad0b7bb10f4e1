file(GLOB core_sources CONFIGURE_DEPENDS support/*.cpp plan/*.cpp analysis/*.cpp lower/*.cpp
     emit/*.cpp frontend/*.cpp)

# The core takes Clang's symbols from whichever shell it is linked into.
add_library(astream_core STATIC ${core_sources})
target_include_directories(astream_core PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(astream_core PUBLIC astream_clang)
target_precompile_headers(astream_core PRIVATE support/ClangHeaders.h)

file(GLOB module_sources CONFIGURE_DEPENDS module/*.cpp)
add_library(astream-plugin MODULE ${module_sources})
target_link_libraries(astream-plugin PRIVATE astream_core)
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

foreach(target astream_core astream-plugin astream-rewrite)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  astream_warnings(${target})
  # Nearly all of the time is spent inside Clang, so more optimization only slows the build.
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()
