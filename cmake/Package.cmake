# What `cmake --install` and CPack add to the program, the libraries and their headers.
include(CMakePackageConfigHelpers)

set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/xhe")
install(EXPORT xhe-targets NAMESPACE xhe:: DESTINATION "${config_folder}")
configure_file(cmake/xhe-config.cmake.in xhe-config.cmake @ONLY)
# Later releases keep every interface, so any newer version serves.
write_basic_package_version_file(xhe-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/Dependencies.cmake "${PROJECT_BINARY_DIR}/xhe-config.cmake"
  "${PROJECT_BINARY_DIR}/xhe-config-version.cmake" DESTINATION "${config_folder}")

# The libraries are static, so what they stand on is under Requires rather than Requires.private.
function(xhe_install_pkg_config name description requires libraries)
  file(RELATIVE_PATH includes_from_here "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
  configure_file(cmake/xhe.pc.in ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()
xhe_install_pkg_config(xhe-base "Text, files, XML and JSON for XHE" "expat libxml-2.0 xerces-c libcrypto fmt"
  "-lxhe_base -pthread")
xhe_install_pkg_config(xhe "XHE envelopes" xhe-base -lxhe)
xhe_install_pkg_config(xhe-crypto "Keys, trust and payload encryption for XHE" xhe -lxhe_crypto)
xhe_install_pkg_config(xhe-sign "XML signatures for XHE" "xhe-crypto xmlsec1-openssl" -lxhe_sign)
xhe_install_pkg_config(xhe-cva-core "Code lists and value checks for XHE" "xhe libpcre2-8 icu-uc libzip" "-lxhe_cva -lcsv")
xhe_install_pkg_config(xhe-net "Network profiles for XHE" "xhe-cva-core xhe-sign" -lxhe_net)
xhe_install_pkg_config(xhe-cva "Code lists, value checks and network profiles for XHE" xhe-net "")
xhe_install_pkg_config(xhe-ndr "Business Document Naming and Design Rules" xhe-cva -lxhe_ndr)

if(NOT XHE_BUILD_PROGRAM)
  return()
endif()
install(DIRECTORY val xsd DESTINATION "${CMAKE_INSTALL_DATADIR}/xhe" USE_SOURCE_PERMISSIONS PATTERN ".git*" EXCLUDE)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  # The owner has yet to choose an address: -DCPACK_PACKAGE_CONTACT="NAME <ADDRESS>".
  set(CPACK_PACKAGE_CONTACT "The xhe maintainers <>" CACHE STRING "The maintainer of the Debian package")
  set(CPACK_PACKAGE_DESCRIPTION "Wraps, unwraps, validates, signs and encrypts XHE envelopes, and checks values\nagainst code lists. Has the xhe program and the static C++ libraries.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION utils)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # What the program loads only when it needs it, which dpkg-shlibdeps cannot see.
  get_property(loaded_later GLOBAL PROPERTY XHE_DEBIAN_DEPENDS)
  list(JOIN loaded_later ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
  # Only for building against the libraries.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "pkg-config, libcsv-dev, libexpat1-dev, libfmt-dev, libicu-dev, libpcre2-dev, librnp-dev, libssl-dev, libxerces-c-dev, libxml2-dev, libxmlsec1-dev, libzip-dev")
  set(CPACK_XHE_ARCHITECTURE "${CMAKE_LIBRARY_ARCHITECTURE}")
  set(CPACK_PRE_BUILD_SCRIPTS "${PROJECT_SOURCE_DIR}/cmake/DebianPolicy.cmake")
  include(CPack)
endif()
