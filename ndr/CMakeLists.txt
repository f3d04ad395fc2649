xhe_add_library(ndr)
target_link_libraries(xhe_ndr PUBLIC xhe::xhe PRIVATE xhe::cva_core XercesC::XercesC LibXml2::LibXml2)
# Whoever links the installed xhe::ndr alone gets all of xhe::cva with it.
target_link_libraries(xhe_ndr INTERFACE $<INSTALL_INTERFACE:xhe::cva>)
