#include "tests/support/full_envelope.h"

#include <fmt/format.h>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// Written from the specification's tables, apart from the library's own.
class FullEnvelope {
 public:
  FullEnvelope() {
    group("ext:XHEExtensions", [&] { group("ext:XHEExtension", [&] { extension(); }); });
    identifiers({"xhb:XHEVersionID", "xhb:CustomizationID", "xhb:ProfileID", "xhb:ProfileExecutionID"});
    group("xha:Header", [&] { header(); });
    group("xha:Payloads", [&] {
      for (const bool external : {false, true}) group("xha:Payload", [&] { payload(external); });
    });
  }

  std::string body;

 private:
  void line(const std::string& text) { body += std::string(2 * depth_, ' ') + text + '\n'; }

  template <typename Fill>
  void group(const std::string& name, const Fill& fill) {
    line('<' + name + '>');
    ++depth_;
    fill();
    --depth_;
    line("</" + name + '>');
  }

  void value(const std::string& name, const Strings& attributes, std::string text = "") {
    std::string tag = name;
    for (const std::string& attribute : attributes) tag += fmt::format(" {}=\"v-{}\"", attribute, ++count_);
    if (text.empty()) text = fmt::format(" v{} &amp;\t&lt;&#13;\xC3\xA5 ", ++count_);
    line(fmt::format("<{}>{}</{}>", tag, text, name));
  }

  void identifiers(const Strings& names) {
    for (const std::string& name : names) {
      value(name, {"schemeID", "schemeName", "schemeAgencyID", "schemeAgencyName", "schemeVersionID", "schemeDataURI",
                   "schemeURI"});
    }
  }
  void code(const std::string& name) {
    value(name, {"listID", "listAgencyID", "listAgencyName", "listName", "listVersionID", "name", "languageID",
                 "listURI", "listSchemeURI"});
  }
  void text(const std::string& name) { value(name, {"languageID", "languageLocaleID"}); }
  void time(const std::string& name) { value(name, {}, fmt::format("2026-01-02T03:04:05.{}0+01:00", ++count_)); }

  void reference(const std::string& name) {
    group(name, [&] {
      identifiers({"xhb:ID"});
      time("xhb:AvailabilityStartDateTime");
      time("xhb:AvailabilityEndDateTime");
      text("xhb:Login");
      text("xhb:Password");
    });
  }

  void extension() {
    identifiers({"xhb:ID"});
    text("ext:Name");
    identifiers({"ext:ExtensionAgencyID"});
    text("ext:ExtensionAgencyName");
    identifiers({"ext:ExtensionVersionID", "ext:ExtensionAgencyURI", "ext:ExtensionURI"});
    code("ext:ExtensionReasonCode");
    text("ext:ExtensionReason");
    value("ext:ExtensionContent", {}, "<e xmlns='urn:e'><!--c--> <f/></e>");
  }

  void header() {
    identifiers({"xhb:ID", "xhb:UUID"});
    time("xhb:CreationDateTime");
    group("xha:BusinessScope", [&] {
      for (int i = 0; i < 2; ++i) {
        group("xha:BusinessScopeCriterion", [&] {
          code("xhb:BusinessScopeCriterionTypeCode");
          text("xhb:BusinessScopeCriterionValue");
        });
      }
      for (int i = 0; i < 2; ++i) reference("xha:ExternalReference");
    });
    for (const char* party : {"xha:FromParty", "xha:ToParty", "xha:ToParty"}) {
      group(party, [&] {
        for (int i = 0; i < 2; ++i) group("xha:PartyIdentification", [&] { identifiers({"xhb:ID"}); });
      });
    }
  }

  void payload(bool external) {
    identifiers({"xhb:ID"});
    for (int i = 0; i < 2; ++i) text("xhb:Description");
    code("xhb:DocumentTypeCode");
    code("xhb:ContentTypeCode");
    identifiers({"xhb:CustomizationID", "xhb:ProfileID", "xhb:ProfileExecutionID", "xhb:HandlingServiceID"});
    code("xhb:ValidationTypeCode");
    identifiers({"xhb:ValidationVersionID"});
    value("xhb:InstanceEncryptionIndicator", {}, external ? "true" : "false");
    text("xhb:InstanceEncryptionMethod");
    if (external) text("xhb:InstanceHashValue");
    reference("xha:InstanceDecryptionInformationExternalReference");
    reference("xha:InstanceDecryptionKeyExternalReference");
    for (int i = 0; i < 2; ++i) reference("xha:RelevantExternalReference");
    external ? reference("xha:PayloadExternalReference") : value("xha:PayloadContent", {}, "QUJD");
  }

  std::size_t depth_ = 1;
  int count_ = 0;
};

}  // namespace

std::string full_envelope_xml() {
  const std::string frame = envelope_xml("");
  return frame.substr(0, frame.find("<xhb:XHEVersionID>")) + FullEnvelope().body + "</x:XHE>\n";
}

}  // namespace xhe::test
