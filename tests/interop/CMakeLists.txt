xhe_add_tests(interop RUNS_PROGRAM)
