xhe_add_library(crypto)
target_link_libraries(xhe_crypto PUBLIC xhe::xhe PRIVATE OpenSSL::Crypto Threads::Threads)

get_target_property(sources xhe_crypto SOURCES)
if(XHE_OPENPGP)
  list(FILTER sources EXCLUDE REGEX "/src/openpgp/absent\\.cpp$")
  # Only its headers: see src/openpgp/rnp/functions.h.
  target_include_directories(xhe_crypto SYSTEM PRIVATE ${XHE_RNP_INCLUDE_DIRS})
  set_property(GLOBAL APPEND PROPERTY XHE_DEBIAN_DEPENDS "librnp0 (>= 0.16)")
else()
  list(FILTER sources EXCLUDE REGEX "/src/openpgp/rnp/")
endif()
set_target_properties(xhe_crypto PROPERTIES SOURCES "${sources}")
