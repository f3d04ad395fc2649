xhe_add_library(ndr)
target_link_libraries(xhe_ndr PUBLIC xhe::xhe PRIVATE xhe::cva XercesC::XercesC LibXml2::LibXml2)
