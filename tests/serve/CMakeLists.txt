xhe_add_tests(serve RUNS_PROGRAM LINK xhe_serve)
