xhe_add_tests(compatibility RUNS_PROGRAM LINK nlohmann_json::nlohmann_json)
