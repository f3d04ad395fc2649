xhe_add_tests(base LINK LibXml2::LibXml2)
