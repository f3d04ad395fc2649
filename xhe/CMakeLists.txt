xhe_add_library(xhe)
set_target_properties(xhe_xhe PROPERTIES OUTPUT_NAME xhe)
target_link_libraries(xhe_xhe PUBLIC xhe::base PRIVATE EXPAT::EXPAT XercesC::XercesC LibXml2::LibXml2 OpenSSL::Crypto Threads::Threads)
target_compile_definitions(xhe_xhe PRIVATE XHE_VERSION="${PROJECT_VERSION}")

set(xsd "${PROJECT_SOURCE_DIR}/xsd")
file(GLOB_RECURSE schemas CONFIGURE_DEPENDS "${xsd}/*.xsd")
xhe_embed(xhe_xhe embedded_schemas "${xsd}" ${schemas})

set(networks "${PROJECT_SOURCE_DIR}/val/networks")
file(GLOB_RECURSE profiles CONFIGURE_DEPENDS
  "${networks}/*.json" "${networks}/*.cva" "${networks}/*.gc" "${networks}/*.sch" "${networks}/*.xsd")
xhe_embed(xhe_xhe embedded_networks "${networks}" ${profiles})
