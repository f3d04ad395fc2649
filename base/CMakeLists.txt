xhe_add_library(base)
target_link_libraries(xhe_base PRIVATE EXPAT::EXPAT LibXml2::LibXml2 XercesC::XercesC OpenSSL::Crypto Threads::Threads
  ${CMAKE_DL_LIBS})
# It is only headers, so users of the installed library need not have it.
target_include_directories(xhe_base SYSTEM PRIVATE
  $<TARGET_PROPERTY:nlohmann_json::nlohmann_json,INTERFACE_INCLUDE_DIRECTORIES>)
