xhe_add_tests(net RUNS_PROGRAM LINK xhe::net)
