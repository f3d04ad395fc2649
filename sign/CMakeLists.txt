xhe_add_library(sign)
target_link_libraries(xhe_sign PUBLIC xhe::xhe xhe::crypto PRIVATE PkgConfig::XHE_XMLSEC LibXml2::LibXml2 OpenSSL::Crypto)
