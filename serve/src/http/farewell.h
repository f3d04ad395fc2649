#pragma once

#include "serve/src/answer.h"

// Ending a connection whose client is still sending.

namespace xhe::serve {

/// Writes a small answer straight to the socket, without waiting. libmicrohttpd takes none in the middle of a body.
void send_last_answer(int socket, const Answer& answer);

/// Discards what the client still sends, for a few seconds at most. Closing a socket with unread bytes resets the
/// connection, and most clients then report that in place of the answer (RFC 9112, 9.6).
void linger(int socket);

}  // namespace xhe::serve
