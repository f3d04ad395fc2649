xhe_add_library(net)
target_link_libraries(xhe_net PUBLIC xhe::cva_core xhe::sign PRIVATE LibXml2::LibXml2 OpenSSL::Crypto XercesC::XercesC)

# <xhe/cva/network_profile.h> is built here, and a program that links xhe::cva alone may use it.
add_library(xhe_cva_and_net INTERFACE)
add_library(xhe::cva ALIAS xhe_cva_and_net)
set_target_properties(xhe_cva_and_net PROPERTIES EXPORT_NAME cva)
target_link_libraries(xhe_cva_and_net INTERFACE xhe::net xhe::cva_core)
install(TARGETS xhe_cva_and_net EXPORT xhe-targets)
