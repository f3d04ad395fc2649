xhe_add_tests(xhe LINK LibXml2::LibXml2)
