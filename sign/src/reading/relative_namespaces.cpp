#include "sign/src/reading/relative_namespaces.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::sign {
namespace {

/// Who declares the namespace, and what the signer can do about it.
struct Culprit {
  std::string name;
  std::string_view way_out;
  std::string path{};
};

Culprit find_culprit(const detail::Document& document, std::uint64_t offset) {
  const auto holds = [&](const xml::Node& node) { return node.begin <= offset && offset < node.end; };
  if (!holds(document.root())) return {"the host document", "give that namespace an absolute name"};
  if (document.edition() == Edition::cs02) {
    return {"this CS02 envelope", "move it to the standard's namespaces with `xhe convert --as os`, and sign that",
            document.root().path()};
  }
  std::size_t position = 0;
  for (const xml::Node* payload : document.payloads()) {
    ++position;
    if (!holds(*payload)) continue;
    const xml::Node* const id = payload->child(document.ns().basic, "ID");
    return {fmt::format("payload {}{}", position, id == nullptr ? "" : " (" + detail::quote(id->text) + ")"),
            "wrap that payload again with `xhe wrap` and without `--content xml`, so that it travels as base64",
            payload->path()};
  }
  return {"the envelope", "remove the declaration or give the namespace an absolute name", document.root().path()};
}

}  // namespace

void check_relative_namespaces(const detail::Document& document, const Survey& survey, Side side, bool allowed,
                               Report& report) {
  if (!survey.relative_namespace) return;
  const auto& [uri, position, offset] = *survey.relative_namespace;
  const Culprit culprit = find_culprit(document, offset);
  const std::string cause = fmt::format("{} declares the relative namespace {}, which cannot be canonicalised",
                                        culprit.name, detail::quote(uri));
  if (allowed) {
    report.warning("SIG-NAMESPACE", cause + " by the standard's rules; standard verifiers will refuse this signature",
                   position, culprit.path);
    return;
  }
  const std::string advice =
      side == Side::signing
          ? fmt::format("{}; or give --allow-relative-namespaces, if every receiver does too", culprit.way_out)
          : fmt::format("give --allow-relative-namespaces if the signer did, or ask the sender to {}", culprit.way_out);
  throw detail::Rejected("SIG-NAMESPACE", cause + "; " + advice, position, culprit.path);
}

}  // namespace xhe::sign
