#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "xhe/net/response.h"

// The two profiles of UBL's ApplicationResponse: DIGG's Meddelandekvittens 1.0 and DBNAlliance's Message Level
// Response Profile 1.0.

namespace xhe::net::response {

inline constexpr std::string_view kRootNamespace = "urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2";
inline constexpr std::string_view kRootName = "ApplicationResponse";
inline constexpr std::string_view kAggregateNamespace =
    "urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2";
inline constexpr std::string_view kBasicNamespace =
    "urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2";

inline constexpr std::string_view kReceiptCustomization = "urn:fdc:digg.se:edelivery:messagetype:response:1";
inline constexpr std::string_view kMlrCustomization =
    "urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##"
    "DBNAlliance-1.0-data-messagelevelresponse";
/// A receipt's path for a fault that has no place.
inline constexpr std::string_view kNoPath = "NA";

/// Whether a `CustomizationID` is that of a Message Level Response: in any case, with or without the root's name.
bool names_an_mlr(std::string_view customization_id);

/// `header` is that of the envelope that will carry it, with its ID, its time in UTC and both parties.
std::string receipt_xml(const Response& response, const Header& header);

/// What a Message Level Response says about the rejected envelope, besides its ID.
struct Origin {
  std::optional<Identifier> sender{};
  /// The business document's own ID.
  std::string document_id{};
};
std::string mlr_xml(const Response& response, const Header& header, const Origin& origin);

}  // namespace xhe::net::response
