# The service is part of the program, and has no installed interface. It needs only the header of libmicrohttpd to
# build: see src/http/microhttpd.h.
find_path(XHE_MICROHTTPD_INCLUDE_DIR microhttpd.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(xhe_serve STATIC ${sources})
xhe_configure(xhe_serve)
target_include_directories(xhe_serve SYSTEM PRIVATE "${XHE_MICROHTTPD_INCLUDE_DIR}")
target_link_libraries(xhe_serve PUBLIC xhe::net PRIVATE fmt::fmt OpenSSL::Crypto Threads::Threads)

file(GLOB page CONFIGURE_DEPENDS page/*)
xhe_embed(xhe_serve embedded_service_files "${CMAKE_CURRENT_SOURCE_DIR}" ${page} "${CMAKE_CURRENT_SOURCE_DIR}/openapi.json")

install(FILES xhe.service DESTINATION lib/systemd/system)
set_property(GLOBAL APPEND PROPERTY XHE_DEBIAN_DEPENDS "libmicrohttpd12 | libmicrohttpd12t64")
