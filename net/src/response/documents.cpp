#include "net/src/response/documents.h"

#include <fmt/format.h>

#include <vector>

#include "base/src/text.h"
#include "base/src/xml/escape.h"

namespace xhe::net::response {
namespace {

/// Writes an ApplicationResponse, one element on each line.
class UblWriter {
 public:
  UblWriter()
      : text_(fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                          "<{} xmlns=\"{}\" xmlns:cac=\"{}\" xmlns:cbc=\"{}\">\n",
                          kRootName, kRootNamespace, kAggregateNamespace, kBasicNamespace)) {}

  UblWriter& open(std::string_view aggregate) {
    start_line() += fmt::format("<cac:{}>\n", aggregate);
    open_.push_back(aggregate);
    return *this;
  }

  UblWriter& close() {
    const std::string_view aggregate = open_.back();
    open_.pop_back();
    start_line() += fmt::format("</cac:{}>\n", aggregate);
    return *this;
  }

  UblWriter& value(std::string_view name, std::string_view value, const std::optional<std::string>& scheme = {}) {
    start_line() += fmt::format("<cbc:{}", name);
    if (scheme) detail::xml::append_attribute(text_, "schemeID", *scheme);
    text_ += '>';
    detail::xml::append_text(text_, value);
    text_ += fmt::format("</cbc:{}>\n", name);
    return *this;
  }

  /// The document shares its ID and its time with its envelope.
  UblWriter& identity(const Header& header) {
    const std::string_view time = header.created.value;
    const std::size_t t = time.find('T');
    return value("ID", header.id.value).value("IssueDate", time.substr(0, t)).value("IssueTime", time.substr(t + 1));
  }

  UblWriter& endpoint(std::string_view role, const Identifier& id) {
    return open(role).value("EndpointID", id.value, id.scheme_id).close();
  }

  UblWriter& party(std::string_view role, const Identifier& id) {
    return open(role).open("PartyIdentification").value("ID", id.value, id.scheme_id).close().close();
  }

  [[nodiscard]] std::string finish() const { return fmt::format("{}</{}>\n", text_, kRootName); }

 private:
  std::string& start_line() { return text_.append(2 * (open_.size() + 1), ' '); }

  std::string text_;
  std::vector<std::string_view> open_;
};

void write_reference(UblWriter& writer, std::string_view type, std::string_view id,
                     const std::optional<Identifier>& issuer) {
  if (id.empty()) return;
  writer.open("DocumentReference").value("ID", id).value("DocumentTypeCode", type);
  // An issuer must have a scheme, and the lack of one may be the very fault that is reported.
  if (issuer && issuer->scheme_id) writer.party("IssuerParty", *issuer);
  writer.close();
}

}  // namespace

bool names_an_mlr(std::string_view customization_id) {
  const std::string_view subtype = kMlrCustomization.substr(kMlrCustomization.rfind('#') + 1);
  return detail::to_lower(detail::trim(customization_id)).ends_with(detail::to_lower(subtype));
}

std::string receipt_xml(const Response& response, const Header& header) {
  UblWriter writer;
  writer.value("CustomizationID", kReceiptCustomization).value("ProfileID", "bdx:noprocess").identity(header);
  writer.endpoint("SenderParty", header.from.value().ids.front());
  writer.endpoint("ReceiverParty", header.to.front().ids.front());
  writer.open("DocumentResponse");
  writer.open("Response").value("ResponseCode", response.accepted ? "ACCEPTED" : "REJECTED").close();
  writer.open("DocumentReference").value("ID", response.refers_to).close();
  for (const Reason& reason : response.reasons) {
    writer.open("LineResponse").open("LineReference").value("LineID", reason.path).close();
    writer.open("Response").value("ResponseCode", reason.code).open("Status");
    if (!reason.detail.empty()) writer.value("StatusReasonCode", reason.detail);
    writer.value("StatusReason", reason.text).close().close().close();
  }
  return writer.close().finish();
}

std::string mlr_xml(const Response& response, const Header& header, const Origin& origin) {
  UblWriter writer;
  writer.value("UBLVersionID", "2.3").value("CustomizationID", kMlrCustomization).identity(header);
  writer.party("SenderParty", header.from.value().ids.front()).party("ReceiverParty", header.to.front().ids.front());
  for (const Reason& reason : response.reasons) {
    writer.open("DocumentResponse").open("Response").value("ResponseCode", "RE").value("Description", reason.text);
    writer.open("Status").value("StatusReasonCode", reason.code).close().close();
    write_reference(writer, "BUS", origin.document_id, origin.sender);
    write_reference(writer, "XHE", response.refers_to, origin.sender);
    write_reference(writer, "AS4", response.transport_id, std::nullopt);
    writer.close();
  }
  return writer.finish();
}

}  // namespace xhe::net::response
