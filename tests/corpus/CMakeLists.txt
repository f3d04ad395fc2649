xhe_add_tests(corpus RUNS_PROGRAM)
