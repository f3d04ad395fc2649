#pragma once

#include <microhttpd.h>

namespace xhe::serve {

/// The functions of libmicrohttpd. It is loaded when the service starts, and not linked, because it brings GnuTLS and
/// the libraries under it, which every other command would then have to load.
struct Microhttpd {
  decltype(&MHD_start_daemon) start_daemon;
  decltype(&MHD_quiesce_daemon) quiesce_daemon;
  decltype(&MHD_stop_daemon) stop_daemon;
  decltype(&MHD_get_connection_info) get_connection_info;
  decltype(&MHD_get_connection_values_n) get_connection_values_n;
  decltype(&MHD_create_response_from_buffer) create_response_from_buffer;
  decltype(&MHD_create_response_from_callback) create_response_from_callback;
  decltype(&MHD_add_response_header) add_response_header;
  decltype(&MHD_queue_response) queue_response;
  decltype(&MHD_destroy_response) destroy_response;
  decltype(&MHD_get_reason_phrase_for) get_reason_phrase_for;
};

/// Throws `Error` if the library is not installed.
const Microhttpd& microhttpd();

}  // namespace xhe::serve
