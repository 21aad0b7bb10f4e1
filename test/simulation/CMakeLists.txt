# astream_simulation(TARGET SANITIZERS [EXCLUDE_FROM_ALL])
function(astream_simulation target sanitizers)
  add_executable(${target} ${ARGN} ledger.cpp main.cpp operators.cpp plan.cpp sources.cpp
                 tasks.cpp)
  target_link_libraries(${target} PRIVATE astream::runtime)
  target_compile_options(${target} PRIVATE -O0 -Wshadow -fsanitize=${sanitizers}
                                           -fno-sanitize-recover=all)
  target_link_options(${target} PRIVATE -fsanitize=${sanitizers})
  astream_warnings(${target})
  astream_enable(${target})
  add_dependencies(${target} astream_operators)
endfunction()

astream_simulation(simulation thread)
astream_simulation(simulation_asan address,undefined EXCLUDE_FROM_ALL)

add_test(NAME simulation.virtual COMMAND simulation --count 2000)
add_test(NAME simulation.threads COMMAND simulation --count 1000 --threads 4)
set_tests_properties(simulation.virtual simulation.threads PROPERTIES TIMEOUT 300)

add_test(NAME simulation.virtual.long COMMAND simulation --count 100000)
add_test(NAME simulation.threads.long COMMAND simulation --count 20000 --threads 4)
set_tests_properties(simulation.virtual.long simulation.threads.long
                     PROPERTIES TIMEOUT 3600 LABELS slow)
