#pragma once

#include <cstddef>
#include <vector>

#include "xhe/envelope.h"
#include "xhe/src/read/document.h"

// The model of a document, a part at a time. A `Payload` takes over 5 KB and an `Extension` over 2 KB, however little
// they hold, so whatever reads strangers' envelopes makes one, uses it and drops it. `to_model` makes them all.

namespace xhe::detail {

/// The envelope without its payloads and extensions.
Envelope outline_of(const Document& document);
/// The `Header` alone; empty if there is none.
Header header_of(const Document& document);
/// `index` counts in `document.payloads()`.
Payload payload_of(const Document& document, std::size_t index);
/// The `XHEExtension` elements.
std::vector<const xml::Node*> extensions_in(const Document& document);
Extension extension_of(const Document& document, const xml::Node& element);

/// Whether the `InstanceEncryptionIndicator` of a `Payload` element is true.
bool is_marked_encrypted(const Document& document, const xml::Node& payload);
/// Whether it is, or the content is `EncryptedData` regardless.
bool is_encrypted(const Payload& payload);
bool is_encrypted(const Document& document, std::size_t index);

/// The `ID` elements that identify an envelope's sender.
std::vector<const xml::Node*> sender_ids(const Document& document);

}  // namespace xhe::detail
