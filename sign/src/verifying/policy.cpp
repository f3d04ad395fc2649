#include "sign/src/verifying/policy.h"

#include <algorithm>

#include "sign/src/syntax/nodes.h"

namespace xhe::sign {
namespace {

bool is_signature_vocabulary(std::string_view ns) {
  return ns == kDsigNamespace || ns == kDsig11Namespace || ns == kExclusiveC14n || ns == kXPathFilter2 ||
         ns.starts_with("http://uri.etsi.org/01903/");
}

[[noreturn]] void reject_unsigned(const xml::Node& node, const std::string& what) {
  reject(node, "SIG-UNSIGNED",
         fmt::format("the signature carries {} that it does not cover, so anyone could have put it there; the signer "
                     "must leave it out or sign it with a reference",
                     what));
}

}  // namespace

void check_strength(const DigestMethod& method, const xml::Node& place) {
  if (method.weak()) {
    reject(place, "SIG-WEAK",
           "the signature relies on SHA-1, for which collisions can be made; ask the sender to use SHA-256, or give "
           "--allow-weak");
  }
}

void check_strength(const Signature& signature) {
  check_strength(digest_method(signature.method->digest_bits), *signature.signed_info);
  for (const Reference& reference : signature.references) check_strength(*reference.digest.method, *reference.node);
}

void check_nothing_else_is_omitted(const Signature& signature, const Survey& survey) {
  const auto found = std::ranges::find(signature.references, Omission::everywhere, &Reference::omission);
  if (found == signature.references.end() || !survey.other_signature) return;
  reject(*found->node, "SIG-COVERAGE",
         fmt::format("the XPath leaves out every ds:Signature, so the one at line {}, inside {}, is not covered and "
                     "could hold anything; the signer must leave out only the envelope's own signatures",
                     survey.other_signature->line,
                     survey.other_signature == survey.host_signature ? "the host" : "a payload or an extension"));
}

void check_nothing_is_smuggled(const Signature& signature) {
  walk(*signature.node, [&](const xml::Node& node) {
    if (node.name.is(kDsigNamespace, "Manifest")) {
      reject(node, "SIG-REFERENCE",
             "the signature has a Manifest, whose references are never followed; the signer must leave it out");
    }
    return true;
  });
  walk(*signature.node, [&](const xml::Node& node) {
    if (&node == signature.signed_info || signature.refers_to(node)) return false;
    if (!is_signature_vocabulary(node.name.ns))
      reject_unsigned(node, "the element " + detail::quote(node.name.qualified));
    const bool is_container = node.name.is(kDsigNamespace, "Object") || &node == signature.key_info;
    if (is_container && !detail::is_blank(node.text)) reject_unsigned(node, "text");
    return true;
  });
}

}  // namespace xhe::sign
