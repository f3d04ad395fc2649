#include "xhe/src/read/no_envelope.h"

#include <fmt/format.h>

#include <array>
#include <string>

#include "base/src/text.h"
#include "xhe/src/editions.h"

namespace xhe::detail {
namespace {

constexpr std::string_view kConvertAdvice = "make one from it with: xhe convert FILE --as os";

std::string namespace_of(const xml::Name& name) {
  return name.ns.empty() ? "no namespace" : "the namespace " + quote(name.ns);
}

struct OtherDocument {
  /// What the root's namespace starts with.
  std::string_view ns;
  std::string_view root;
  std::string_view explanation;
};

constexpr std::string_view kSoap =
    "a SOAP message, such as AS4 sends; the envelope travels as its attachment, so save that and give it instead";
constexpr std::string_view kRecord = "an SMP record; give it with --smp";
constexpr std::array<OtherDocument, 9> kOtherDocuments{{
    {"http://schemas.xmlsoap.org/soap/envelope", "Envelope", kSoap},
    {"http://www.w3.org/2003/05/soap-envelope", "Envelope", kSoap},
    {kXencNamespace, "EncryptedData",
     "ciphertext on its own, and XHE never encrypts its header; ask the sender to encrypt only the payload"},
    {kXsdNamespace, "schema", "an XML Schema; give it with --xsd"},
    {kSchematronNamespace, "schema", "a Schematron schema; give it with --schematron"},
    {"http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/", "ContextValueAssociation",
     "a CVA file; give it with --cva"},
    {"http://docs.oasis-open.org/codelist/ns/genericode/", "CodeList", "a code list; xhe codelist check reads it"},
    {"http://docs.oasis-open.org/bdxr/ns/SMP/", "SignedServiceMetadata", kRecord},
    {"http://docs.oasis-open.org/bdxr/ns/SMP/", "ServiceMetadata", kRecord},
}};

std::string explain_root(const xml::Name& root) {
  for (const OtherDocument& other : kOtherDocuments) {
    if (root.local == other.root && root.ns.starts_with(other.ns))
      return fmt::format("there is no XHE element: this is {}", other.explanation);
  }
  for (const Edition edition : {Edition::os, Edition::cs02}) {
    if (!namespaces_of(edition).has(root.ns)) continue;
    return fmt::format(
        "<{}> is in a namespace of XHE, but an envelope's root is named XHE, in capitals, in {}; give the whole "
        "envelope",
        root.qualified, quote(namespaces_of(edition).envelope));
  }
  if (root.local == "StandardBusinessDocument" || root.local == "StandardBusinessDocumentHeader") {
    return fmt::format(
        "there is no XHE element, and <{}> is in {}, so it is no SBDH either; in {} it would be one that xhe convert "
        "reads",
        root.qualified, namespace_of(root), quote(kSbdhNamespace));
  }
  return fmt::format(
      "there is no XHE element in this document, whose root is <{}> in {}; to put it in an envelope, use xhe "
      "wrap, and to check it as it is, xhe values check",
      root.qualified, namespace_of(root));
}

}  // namespace

void NoEnvelope::see(const xml::StartTag& tag, const xml::Cursor& cursor) {
  const bool is_root = cursor.depth() == 1;
  const auto note = [&](Insight insight, std::string message) {
    insight_ = insight;
    finding_ = {"XSD", std::move(message), cursor.position(), is_root ? fmt::format("/{}", tag.name.local) : ""};
  };
  if (insight_ == Insight::final) return;
  if (const auto predecessor = is_root ? predecessor_of(tag.name) : std::nullopt) {
    const bool is_sbdh = *predecessor == Predecessor::sbdh;
    note(Insight::final,
         fmt::format("this is {}, not an XHE envelope; {}",
                     is_sbdh ? "an SBDH (Standard Business Document Header)" : "a BDE (Business Document Envelope)",
                     kConvertAdvice));
  } else if (tag.name.local == "XHE") {
    note(Insight::final, fmt::format("<{}> is in {}, which is no edition of XHE; \"{}\" or \"{}\" is expected",
                                     tag.name.qualified, namespace_of(tag.name), namespaces_of(Edition::os).envelope,
                                     namespaces_of(Edition::cs02).envelope));
  } else if (is_root) {
    note(Insight::about_root, explain_root(tag.name));
  } else if (insight_ == Insight::about_root && is_sbdh_header(tag.name)) {
    note(Insight::old_header,
         fmt::format(
             "this document has an SBDH (Standard Business Document Header) inside it, and is no XHE envelope; {}",
             kConvertAdvice));
  }
}

}  // namespace xhe::detail
