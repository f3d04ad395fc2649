xhe_add_tests(cli RUNS_PROGRAM)

add_library(fault_at_flush MODULE fault/fault_at_flush.cpp)
target_compile_features(fault_at_flush PRIVATE cxx_std_20)
add_dependencies(test_cli fault_at_flush)
