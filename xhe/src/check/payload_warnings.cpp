#include "xhe/src/check/payload_warnings.h"

#include <fmt/format.h>

#include <map>

#include "base/src/io/base64.h"
#include "base/src/text.h"
#include "base/src/xml/encoding.h"
#include "xhe/src/check/readable.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/declared_encoding.h"
#include "xhe/src/payload/media_type.h"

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

void warn_about_false_ciphertext(const Document& document, Report& report) {
  for (const xml::Node* payload : document.payloads()) {
    const auto content = document.payload_content(*payload);
    if (!content || !content->is_false_ciphertext) continue;
    const xml::Node* const method = payload->child(document.ns().basic, "InstanceEncryptionMethod");
    if (method == nullptr || !names_a_cipher(method->text)) continue;
    report.add(payload->finding(
        "PAYLOAD-PLAINTEXT",
        fmt::format("the payload is marked as encrypted with {}, but its content is readable {}; the sender should "
                    "encrypt it, or not mark it so",
                    quote(trim(method->text)), content->element ? "XML" : "text"),
        Severity::warning));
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

bool starts_like_a_file_in_base64(std::string_view head) {
  const std::string bytes = from_base64(trim(head).substr(0, 12)).value_or("");
  return xml::ascii_head(bytes).starts_with("<?xml") || !guess_media_type(bytes, "").empty();
}

}  // namespace

std::optional<Finding> warn_about_literal_text(const Body& body, std::string_view media_type) {
  if (body.form != ContentForm::text || !(media_type.empty() || is_xml_type(media_type))) return std::nullopt;
  const std::string head = body.bytes.head(1024);
  const bool declared = trim(head).starts_with("<?xml ");
  std::string message;
  if (declared && is_space(head.front())) {
    message =
        "the content is XML as text with whitespace before its declaration, which XML parsers refuse; the sender "
        "should leave it out";
  } else if (declared && declaration_misleads(body.bytes)) {
    message =
        "the content is XML as text, which comes out in UTF-8, but its declaration names another encoding; the sender "
        "should declare UTF-8, or use base64";
  } else if (media_type.empty() && starts_like_a_file_in_base64(head)) {
    message =
        "the content seems to be a file in base64, and is taken as text because there is no ContentTypeCode; --content "
        "base64 decodes it";
  } else {
    return std::nullopt;
  }
  return Finding{.rule = "PAYLOAD-TEXT", .message = message, .severity = Severity::warning};
}

void warn_about_payloads(const Document& document, Report& report) {
  warn_about_repeated_ids(document, report);
  warn_about_unmarked_ciphertext(document, report);
  warn_about_false_ciphertext(document, report);
  warn_about_lax_validation(document, report);
}

}  // namespace xhe::detail
