# A quick, fixed batch of each kind. docs/testing.md has the command for a long run.
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

function(astream_add_differential_test kind)
  add_test(NAME differential.${kind}
    COMMAND "${Python3_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/run"
            --prefix "${PROJECT_BINARY_DIR}" --clang "${ASTREAM_CLANGXX}" --kind ${kind} ${ARGN})
  set_tests_properties(differential.${kind} PROPERTIES LABELS differential)
endfunction()

astream_add_differential_test(references --count 20)
astream_add_differential_test(cleanup --count 20)
astream_add_differential_test(foreign --count 10)
astream_add_differential_test(expressions --count 20)
astream_add_differential_test(templates --count 15)
astream_add_differential_test(mutations --count 15)
# The rewriter's route alone, for time: both routes share one lowering.
astream_add_differential_test(programs --route rewrite)
astream_add_differential_test(scale --route rewrite)
