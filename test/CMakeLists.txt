find_package(GTest REQUIRED)
include(GoogleTest)

# astream_test_program(NAME SOURCES LIBRARY...) builds a GoogleTest program, NAME_tests.
function(astream_test_program name sources)
  add_executable(${name}_tests ${sources})
  target_include_directories(${name}_tests PRIVATE support)
  target_link_libraries(${name}_tests PRIVATE GTest::gtest_main ${ARGN})
  astream_warnings(${name}_tests)
  # Optimizing GoogleTest's macros takes far longer than running them.
  target_compile_options(${name}_tests PRIVATE -O0)
  gtest_discover_tests(${name}_tests TEST_PREFIX "${name}." DISCOVERY_MODE PRE_TEST
                       PROPERTIES TIMEOUT 300)
endfunction()

# astream_unit_tests(NAME LIBRARY...) builds it from unit/NAME/*.cpp.
function(astream_unit_tests name)
  file(GLOB sources CONFIGURE_DEPENDS "unit/${name}/*.cpp")
  astream_test_program(${name} "${sources}" ${ARGN})
endfunction()

astream_unit_tests(runtime astream::runtime)
# The runtime is compiled with its users' flags, so it is held to stricter ones.
target_compile_options(runtime_tests PRIVATE -Wshadow -Wconversion)

# astream_configuration_test(NAME STANDARD FLAG...) runs unit/configurations/scheduling.cpp so built.
function(astream_configuration_test name standard)
  add_executable(scheduling_${name} unit/configurations/scheduling.cpp)
  set_target_properties(scheduling_${name} PROPERTIES CXX_STANDARD ${standard})
  target_compile_options(scheduling_${name} PRIVATE -Wshadow -Wconversion ${ARGN})
  target_link_libraries(scheduling_${name} PRIVATE astream::runtime)
  astream_warnings(scheduling_${name})
  add_test(NAME runtime.configuration.${name} COMMAND scheduling_${name})
endfunction()

astream_configuration_test(cxx20 20)
astream_configuration_test(standard_threads 17 -DASTREAM_USE_POSIX=0)
astream_configuration_test(minimal 17 -fno-exceptions -fno-rtti -DASTREAM_HAS_THREADS=0)

# astream_asio_tests(NAME STANDALONE LIBRARY...) builds unit/asio with one kind of Asio.
function(astream_asio_tests name standalone)
  astream_test_program(${name} unit/asio/all.cpp astream::runtime ${ARGN})
  target_compile_definitions(${name}_tests PRIVATE ASTREAM_ASIO_STANDALONE=${standalone})
  target_compile_options(${name}_tests PRIVATE -Wshadow -Wconversion)
  if(TARGET astream_operators)
    add_dependencies(${name}_tests astream_operators)
  endif()
endfunction()

find_package(Boost 1.81 CONFIG QUIET)
if(Boost_FOUND)
  astream_asio_tests(asio 0 Boost::headers)
else()
  message(WARNING "Boost 1.81 or later was not found, so Boost.Asio is not tested")
endif()

find_path(ASTREAM_ASIO_INCLUDE_DIR asio/version.hpp)
if(ASTREAM_ASIO_INCLUDE_DIR)
  astream_asio_tests(standalone_asio 1)
  target_include_directories(standalone_asio_tests SYSTEM PRIVATE "${ASTREAM_ASIO_INCLUDE_DIR}")
else()
  message(WARNING "Standalone Asio was not found, so it is not tested")
endif()

if(NOT TARGET astream-plugin)
  return()
endif()

astream_unit_tests(plugin astream_core astream_clang_libs)
target_compile_definitions(plugin_tests PRIVATE ASTREAM_CLANGXX="${ASTREAM_CLANGXX}"
                           ASTREAM_CLANG_RESOURCE_DIR="${ASTREAM_CLANG_RESOURCE_DIR}"
                           ASTREAM_INCLUDE_DIR="${ASTREAM_PREFIX}/include"
                           GTEST_HAS_CXXABI_H_=0) # LLVM's folder may hold libc++abi's

add_subdirectory(unit/operators)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_program(ASTREAM_GXX g++ REQUIRED)
find_program(ASTREAM_LIT NAMES lit.py lit llvm-lit REQUIRED
             HINTS "${ASTREAM_LLVM_ROOT}/build/utils/lit" "${ASTREAM_LLVM_BIN_DIR}")

configure_file(lit/lit.site.cfg.py.in lit/lit.site.cfg.py @ONLY)
set(lit_suites lowering diagnostics execution frozen driver)
if(Boost_FOUND)
  list(APPEND lit_suites asio)
endif()
foreach(suite IN LISTS lit_suites)
  add_test(NAME lit.${suite} COMMAND Python3::Interpreter "${ASTREAM_LIT}" --succinct --verbose
                                     "${CMAKE_CURRENT_BINARY_DIR}/lit/${suite}")
  # lit uses every core by itself.
  set_tests_properties(lit.${suite} PROPERTIES RUN_SERIAL ON)
endforeach()
add_test(NAME lit.driver.slow COMMAND Python3::Interpreter "${ASTREAM_LIT}" --succinct --verbose
                                      --param slow "${CMAKE_CURRENT_BINARY_DIR}/lit/driver/slow")
set_tests_properties(lit.driver.slow PROPERTIES RUN_SERIAL ON LABELS slow)

add_test(NAME docs.examples
         COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/docs/compile_examples.py"
                 "${PROJECT_SOURCE_DIR}" "${ASTREAM_CLANGXX}"
                 "-fplugin=${ASTREAM_PREFIX}/lib/astream-plugin.so" "-I${ASTREAM_PREFIX}/include")
set_tests_properties(docs.examples PROPERTIES RUN_SERIAL ON)
add_test(NAME docs.outputs
         COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/docs/check_outputs.py"
                 "${PROJECT_SOURCE_DIR}" "${ASTREAM_PREFIX}/bin/astream-rewrite")
add_test(NAME docs.links COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/docs/check_links.py"
                                 "${PROJECT_SOURCE_DIR}")
add_test(NAME docs.reference
         COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/docs/check_reference.py"
                 "${PROJECT_SOURCE_DIR}" "${ASTREAM_CLANGXX}" "${ASTREAM_PREFIX}/include")

add_subdirectory(differential)
add_subdirectory(examples)
add_subdirectory(integration)
