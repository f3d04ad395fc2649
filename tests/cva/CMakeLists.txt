xhe_add_tests(cva LINK xhe::cva LibXml2::LibXml2)
