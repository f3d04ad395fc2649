#include "sign/src/syntax/signature.h"

#include <algorithm>

#include "sign/src/syntax/nodes.h"
#include "sign/src/syntax/transforms.h"

namespace xhe::sign {
namespace {

/// Takes the children of an element in the order of XML Signature's schema, so that none can be given twice.
class Sequence {
 public:
  explicit Sequence(const xml::Node& parent) : parent_(parent) {}

  const xml::Node* optional(std::string_view local) {
    const bool there = next_ < parent_.children.size() && parent_.children[next_]->name.is(kDsigNamespace, local);
    return there ? parent_.children[next_++] : nullptr;
  }

  const xml::Node& required(std::string_view local) {
    const xml::Node* const child = optional(local);
    if (child == nullptr) {
      reject(parent_, "SIG-STRUCTURE", fmt::format("{} lacks ds:{} in its proper place", parent_.name.local, local));
    }
    return *child;
  }

  void finish() const {
    if (next_ < parent_.children.size()) {
      const xml::Node& extra = *parent_.children[next_];
      reject(extra, "SIG-STRUCTURE",
             fmt::format("{} cannot stand here in {}", detail::quote(extra.name.qualified), parent_.name.local));
    }
    if (!detail::is_blank(parent_.text)) {
      reject(parent_, "SIG-STRUCTURE", fmt::format("{} cannot hold text", parent_.name.local));
    }
  }

 private:
  const xml::Node& parent_;
  std::size_t next_ = 0;
};

StatedDigest take_stated_digest(Sequence& children) {
  const xml::Node& method = children.required("DigestMethod");
  StatedDigest digest{find_digest_method(algorithm_of(method)), decoded_text(children.required("DigestValue"))};
  children.finish();
  if (digest.method == nullptr) {
    reject(method, "SIG-ALGORITHM",
           fmt::format("the digest algorithm {} is not supported; use SHA-256, SHA-384 or SHA-512",
                       detail::quote(algorithm_of(method))));
  }
  return digest;
}

/// What the URI of a reference says (XML Signature, 4.4.3.3).
struct Pointer {
  /// Empty for the whole document.
  std::string_view id;
  bool keeps_comments = false;
};

Pointer read_pointer(const xml::Node& reference) {
  const std::optional<std::string_view> uri = reference.attribute("URI");
  if (!uri) reject(reference, "SIG-REFERENCE", "the reference has no URI; URI=\"\" would mean the whole envelope");
  if (uri->empty()) return {};
  if (!uri->starts_with('#')) {
    reject(reference, "SIG-REFERENCE",
           fmt::format("the reference to {} is outside the document, and is never followed; a signature must cover "
                       "the envelope itself, with URI=\"\"",
                       detail::quote(*uri)));
  }
  if (*uri == "#xpointer(/)") return {{}, true};
  constexpr std::string_view kById = "#xpointer(id(";
  for (const std::string_view end : {"'))", "\"))"}) {
    const std::size_t around = kById.size() + 1 + end.size();
    if (uri->size() > around && uri->starts_with(kById) && (*uri)[kById.size()] == end.front() && uri->ends_with(end)) {
      return {uri->substr(kById.size() + 1, uri->size() - around), true};
    }
  }
  return {uri->size() > 1 ? uri->substr(1) : *uri};
}

const xml::Node& find_target(const xml::Node& signature, const xml::Node& reference, std::string_view id) {
  const xml::Node* target = nullptr;
  walk(signature, [&](const xml::Node& node) {
    for (const xml::Attribute& attribute : node.attributes) {
      if (target == nullptr && is_id(attribute.name) && detail::trim(attribute.value) == id) target = &node;
    }
    return target == nullptr;
  });
  if (target == nullptr) {
    reject(reference, "SIG-COVERAGE",
           fmt::format("the reference to {} is to a part of the document at most; a signature must cover the whole "
                       "envelope, with URI=\"\", and may refer by Id only to its own elements",
                       detail::quote(id)));
  }
  return *target;
}

Reference read_reference(const xml::Node& node, const xml::Node& signature) {
  const Pointer pointer = read_pointer(node);
  Sequence children(node);
  Reference reference{.node = &node, .id = pointer.id};
  if (const xml::Node* const transforms = children.optional("Transforms")) {
    const TransformChain chain = read_transforms(*transforms, signature);
    reference.omission = chain.omission;
    reference.form = chain.form;
    reference.form.comments = chain.form.comments && pointer.keeps_comments;
  }
  reference.digest = take_stated_digest(children);
  if (pointer.id.empty()) {
    if (reference.omission == Omission::none) {
      reject(node, "SIG-TRANSFORM",
             "the reference takes in its own signature, so it can never match; it needs the enveloped-signature "
             "transform");
    }
  } else {
    reference.target = &find_target(signature, node, pointer.id);
    if (reference.omission != Omission::none) {
      reject(node, "SIG-TRANSFORM",
             "the transforms remove the element that the reference is to, so nothing of it is signed; a reference to "
             "a part of the signature may only be canonicalised");
    }
  }
  return reference;
}

void read_signed_info(Signature& signature, const Limits& limits) {
  Sequence children(*signature.signed_info);
  const xml::Node& canonicalization = children.required("CanonicalizationMethod");
  const std::optional<CanonicalForm> form = read_canonical_form(canonicalization);
  if (!form) {
    reject(canonicalization, "SIG-ALGORITHM",
           fmt::format("the canonicalisation {} is not supported; use Canonical XML 1.0 or 1.1, or the exclusive form",
                       detail::quote(algorithm_of(canonicalization))));
  }
  signature.form = *form;
  const xml::Node& method = children.required("SignatureMethod");
  signature.method = find_signature_method(algorithm_of(method));
  if (signature.method == nullptr) {
    reject(method, "SIG-ALGORITHM",
           fmt::format("the signature algorithm {} is not supported; use RSA (PKCS#1 v1.5) or ECDSA, with SHA-2",
                       detail::quote(algorithm_of(method))));
  }
  for (const xml::Node* node = &children.required("Reference"); node != nullptr;
       node = children.optional("Reference")) {
    if (signature.references.size() == limits.references) {
      reject(
          *node, "LIMIT",
          fmt::format("the signature has more than the limit of {}", detail::counted(limits.references, "reference")));
    }
    signature.references.push_back(read_reference(*node, *signature.node));
  }
  children.finish();
}

}  // namespace

bool Signature::is_final() const {
  return std::ranges::find(references, Omission::own, &Reference::omission) != references.end();
}

bool Signature::refers_to(const xml::Node& element) const {
  return std::ranges::find(references, &element, &Reference::target) != references.end();
}

StatedDigest read_stated_digest(const xml::Node& parent) {
  Sequence children(parent);
  return take_stated_digest(children);
}

Signature read_signature(const xml::Node& node, const Limits& limits) {
  Sequence children(node);
  Signature signature{.node = &node, .signed_info = &children.required("SignedInfo")};
  signature.value = decoded_text(children.required("SignatureValue"));
  signature.key_info = children.optional("KeyInfo");
  while (children.optional("Object") != nullptr) continue;
  children.finish();
  read_signed_info(signature, limits);
  if (std::ranges::all_of(signature.references, [](const Reference& each) { return each.target != nullptr; })) {
    reject(node, "SIG-COVERAGE",
           "the signature covers only parts of itself; it must cover the whole envelope, with a reference whose URI "
           "is \"\"");
  }
  return signature;
}

}  // namespace xhe::sign
