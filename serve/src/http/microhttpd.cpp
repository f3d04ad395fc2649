#include "serve/src/http/microhttpd.h"

#include "base/src/late_library.h"

namespace xhe::serve {
namespace {

/// All at once, so that a lack shows when the service starts, and never inside one of the library's callbacks.
Microhttpd load_microhttpd() {
  const detail::LateLibrary library("libmicrohttpd.so.12", "the service");
  const auto find = [&]<typename Function>(Function*& function, const char* name) {
    function = reinterpret_cast<Function*>(library.find(name));
  };
  Microhttpd functions{};
  find(functions.start_daemon, "MHD_start_daemon");
  find(functions.quiesce_daemon, "MHD_quiesce_daemon");
  find(functions.stop_daemon, "MHD_stop_daemon");
  find(functions.get_connection_info, "MHD_get_connection_info");
  find(functions.get_connection_values_n, "MHD_get_connection_values_n");
  find(functions.create_response_from_buffer, "MHD_create_response_from_buffer");
  find(functions.create_response_from_callback, "MHD_create_response_from_callback");
  find(functions.add_response_header, "MHD_add_response_header");
  find(functions.queue_response, "MHD_queue_response");
  find(functions.destroy_response, "MHD_destroy_response");
  find(functions.get_reason_phrase_for, "MHD_get_reason_phrase_for");
  return functions;
}

}  // namespace

const Microhttpd& microhttpd() {
  static const Microhttpd kFunctions = load_microhttpd();
  return kFunctions;
}

}  // namespace xhe::serve
