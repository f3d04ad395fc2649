#pragma once

#include <string>
#include <string_view>

#include "tests/support/keys.h"

// Signed SMP records, made when the tests run. A publisher's key must be RSA.

namespace xhe::test {

inline constexpr const char* kSwedishMessageType =
    "urn:riv:infrastructure:messaging:MessageWithAttachments:3::messagePayload##3.0::tm-base-ext-sigenc";
inline constexpr const char* kSwedishReceiptType =
    "urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##fdc:digg.se:edelivery:"
    "messagetype:response:1::2.1::tm-base-ext-sigenc";
inline constexpr const char* kSwedishSigning = "urn:fdc:digg.se:edelivery:certpub:signing-cert";
inline constexpr const char* kSwedishEncryption = "urn:fdc:digg.se:edelivery:certpub:encryption-cert";
inline constexpr const char* kDbnallianceEncryption = "dbnalliance-envelope-1.0#encryption";

/// SMP 1.0, publishing the member's certificate for signing and for encryption. `party` is as `0203:bob.example`.
std::string swedish_record(const Identity& publisher, std::string_view party, std::string_view document_type,
                           const Identity& member);
/// SMP 2.0, publishing it for encryption. `party` is as `GLN::7300010000001`.
std::string dbnalliance_record(const Identity& publisher, std::string_view party, std::string_view document_type,
                               const Identity& member);

// The parts of those, for tests of other records.

/// An `sma:Certificate`. `dates` stands before the content.
std::string published_xml(std::string_view type_code, std::string_view content, std::string_view dates = {});
/// The same in Sweden's extension.
std::string extension_xml(std::string_view type_code, std::string_view content);
/// Unsigned SMP 1.0 around the content of its `ServiceMetadata`, and around its extensions.
std::string smp_1_around(std::string_view content);
std::string smp_1_xml(std::string_view party, std::string_view document_type, std::string_view extensions);
/// Unsigned SMP 2.0 around the content of its `ProcessMetadata`.
std::string smp_2_xml(std::string_view party, std::string_view document_type, std::string_view process);
std::string endpoint_xml(std::string_view certificates, std::string_view dates = {});
/// The certificate as a record holds it.
std::string base64_of(const Identity& member);
/// Adds the signature.
std::string signed_record(const Identity& publisher, const std::string& record);

}  // namespace xhe::test
