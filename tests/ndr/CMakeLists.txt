xhe_add_tests(ndr LINK xhe::ndr)
