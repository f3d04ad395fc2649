xhe_add_tests(sign LINK xhe::sign LibXml2::LibXml2 Threads::Threads)
