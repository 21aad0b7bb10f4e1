# astream_operator_target(TARGET [FLAG...]) sets what all of this folder's targets share.
function(astream_operator_target target)
  target_link_libraries(${target} PRIVATE astream::runtime GTest::gtest)
  target_compile_options(${target} PRIVATE -O0 -Wshadow ${ARGN})
  astream_warnings(${target})
  add_dependencies(${target} astream_operators)
endfunction()

# Only these files hold marks. The rest are compiled without the plugin, as users' code may be.
add_library(operators_marked OBJECT world.cpp abandon_test.cpp fairness_test.cpp lifetime_test.cpp
            poll_test.cpp structured_test.cpp wake_chain_test.cpp)
astream_operator_target(operators_marked)
astream_enable(operators_marked)

add_executable(operators_tests channel_test.cpp concurrent_test.cpp contract_lent.cpp
               contract_owned.cpp contract_test.cpp lines_test.cpp sequential_test.cpp timed_test.cpp)
astream_operator_target(operators_tests)
target_link_libraries(operators_tests PRIVATE operators_marked GTest::gtest_main)
add_test(NAME operators.behaviour COMMAND operators_tests --gtest_brief=1)

add_executable(operators_threads_tests lines_threads_test.cpp pool_test.cpp threads_test.cpp)
astream_operator_target(operators_threads_tests -fsanitize=thread)
astream_enable(operators_threads_tests)
target_link_options(operators_threads_tests PRIVATE -fsanitize=thread)
target_link_libraries(operators_threads_tests PRIVATE GTest::gtest_main)
add_test(NAME operators.threads COMMAND operators_threads_tests --gtest_brief=1)

set_tests_properties(operators.behaviour operators.threads PROPERTIES TIMEOUT 300)

# astream_operator_configuration(NAME STANDARD FLAG...) runs ../configurations/operators.cpp so built.
function(astream_operator_configuration name standard)
  add_executable(operators_${name} ../configurations/operators.cpp)
  set_target_properties(operators_${name} PROPERTIES CXX_STANDARD ${standard})
  astream_operator_target(operators_${name} ${ARGN})
  add_test(NAME operators.configuration.${name} COMMAND operators_${name})
endfunction()

astream_operator_configuration(cxx20 20)
astream_operator_configuration(minimal 17 -fno-exceptions -fno-rtti -DASTREAM_HAS_THREADS=0)

add_subdirectory(../../simulation "${PROJECT_BINARY_DIR}/test/simulation")
