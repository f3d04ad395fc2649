xhe_add_tests(cva LINK xhe::cva_core LibXml2::LibXml2)
