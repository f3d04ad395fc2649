#include "xhe/src/check/payload_warnings.h"

#include <fmt/core.h>

#include <map>

#include "xhe/src/text.h"

namespace xhe::detail {
namespace {

/// The line on which each value was first seen.
using FirstLines = std::map<std::string_view, std::uint64_t>;

void warn_about_repeated_ids(const Document& document, Report& report) {
  FirstLines lines;
  for (const xml::Node* payload : document.payloads()) {
    const xml::Node* const id = payload->child(document.ns().basic, "ID");
    if (id == nullptr || is_blank(id->text)) continue;
    if (const auto [first, is_new] = lines.emplace(trim(id->text), id->position.line); !is_new) {
      report.add(id->finding("PAYLOAD-ID",
                             fmt::format("the payload on line {} also has the ID {}; give each payload its own",
                                         first->second, quote(first->first)),
                             Severity::warning));
    }
  }
}

void warn_about_unmarked_ciphertext(const Document& document, Report& report) {
  for (const xml::Node* payload : document.payloads()) {
    const auto content = document.payload_content(*payload);
    if (content && content->is_element(kXencNamespace, "EncryptedData") && !is_marked_encrypted(document, *payload)) {
      report.add(payload->finding(
          "PAYLOAD-INDICATOR", "the content is EncryptedData, but InstanceEncryptionIndicator is false; set it to true",
          Severity::warning));
    }
  }
}

void warn_about_lax_validation(const Document& document, Report& report) {
  FirstLines ids;
  for (const xml::Node* signature : document.signatures()) {
    if (const auto id = signature->attribute("Id")) ids.emplace(trim(*id), signature->position.line);
  }
  for (const auto& [node, content] : document.contents()) {
    const auto warn = [&, holder = node](Position position, const std::string& cause) {
      report.warning("PAYLOAD-LAX",
                     cause +
                         ", so a receiver that validates with the published schemas may reject the envelope; carry "
                         "the document as base64",
                     position, holder->path());
    };
    if (content->xsi_type) warn(*content->xsi_type, "the content uses xsi:type");
    for (const auto& [value, position] : content->signature_ids) {
      if (const auto [first, is_new] = ids.emplace(value, position.line); !is_new) {
        warn(position, fmt::format("the Id {} is also used on line {}", quote(value), first->second));
      }
    }
  }
}

}  // namespace

bool is_marked_encrypted(const Document& document, const xml::Node& payload) {
  const xml::Node* const indicator = payload.child(document.ns().basic, "InstanceEncryptionIndicator");
  return indicator != nullptr && is_true(indicator->text);
}

void warn_about_payloads(const Document& document, Report& report) {
  warn_about_repeated_ids(document, report);
  warn_about_unmarked_ciphertext(document, report);
  warn_about_lax_validation(document, report);
}

}  // namespace xhe::detail
