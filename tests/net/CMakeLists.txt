xhe_add_tests(net RUNS_PROGRAM LINK xhe::net nlohmann_json::nlohmann_json)
