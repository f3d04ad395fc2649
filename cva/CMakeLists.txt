xhe_add_library(cva)
target_link_libraries(xhe_cva PUBLIC xhe::xhe PRIVATE XercesC::XercesC LibXml2::LibXml2 libcsv::csv)
