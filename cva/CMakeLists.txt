# xhe::cva is this library and the network profiles together; see net/CMakeLists.txt.
xhe_add_library(cva PUBLIC_NAME cva_core)
target_link_libraries(xhe_cva PUBLIC xhe::xhe PRIVATE XercesC::XercesC LibXml2::LibXml2 libcsv::csv
  PkgConfig::XHE_PCRE2 PkgConfig::XHE_ICU PkgConfig::XHE_ZIP)
