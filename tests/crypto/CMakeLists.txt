xhe_add_tests(crypto LINK xhe::crypto)
