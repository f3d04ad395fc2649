#include "xhe/src/write/host.h"

#include <fmt/format.h>
#include <libxml/parser.h>
#include <libxml/xpathInternals.h>

#include <climits>
#include <map>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/libxml.h"
#include "xhe/error.h"
#include "xhe/src/editions.h"

namespace xhe::detail {
namespace {

using Prefixes = std::map<std::string, std::string>;

class HostSurveyor final : public xml::Handler {
 public:
  HostSurveyor(Host& host, Prefixes& prefixes) : host_(host), prefixes_(prefixes) {}

  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    if (envelope_edition(tag.name.ns, tag.name.local)) {
      throw Rejected("XHE-2", "this document already has an XHE element, and may hold only one", cursor.position());
    }
    if (cursor.depth() == 1) {
      host_.root_namespace = tag.name.ns;
      host_.root_name = tag.name.local;
    }
    host_.is_signed = host_.is_signed || tag.name.is(kDsigNamespace, "Signature");
    for (const xml::Binding& binding : tag.declarations) {
      if (!binding.prefix.empty()) prefixes_.emplace(binding.prefix, binding.uri);
    }
  }

 private:
  Host& host_;
  Prefixes& prefixes_;
};

/// Finds the end tag of the element with a number in document order.
class EndTagFinder final : public xml::Handler {
 public:
  EndTagFinder(Host& host, std::size_t number) : host_(host), to_pass_(number) {}

  void start(const xml::StartTag& /*tag*/, const xml::Cursor& cursor) override {
    if (host_.depth == 0 && to_pass_-- == 0) host_.depth = cursor.depth();
  }
  void end(const xml::Name& name, const xml::Cursor& cursor) override {
    if (cursor.depth() != host_.depth) return;
    host_.element_name = name.qualified;
    host_.end_tag_begin = cursor.begin();
    host_.end_tag_end = cursor.end();
    host_.scope = xml::in_force(cursor.bindings());
  }
  [[nodiscard]] bool done() const override { return !host_.element_name.empty(); }

 private:
  Host& host_;
  std::size_t to_pass_;
};

std::size_t elements_before(xmlDoc& document, const xmlNode* element) {
  std::size_t count = 0;
  for (xmlNode* node = xmlDocGetRootElement(&document); node != element; ++count) {
    xmlNode* next = xmlFirstElementChild(node);
    for (; next == nullptr; node = node->parent) next = xmlNextElementSibling(node);
    node = next;
  }
  return count;
}

/// The number, in document order, of the element that the expression selects.
std::size_t select_element(const Host& host, const std::string& expression, const Prefixes& prefixes) {
  const xml::LibxmlErrors errors;
  const std::string text = host.text.string();
  // Our parser has enforced the limits that XML_PARSE_HUGE lifts, and has refused a DOCTYPE.
  const xml::Libxml<xmlDoc> document(xmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr, "UTF-8",
                                                   XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC));
  if (!document) throw Rejected("XML", "the document cannot be loaded: " + errors.first());

  const xml::LibxmlErrors expression_errors;
  const xml::Libxml<xmlXPathContext> context(xmlXPathNewContext(document.get()));
  context->node = reinterpret_cast<xmlNode*>(document.get());
  for (const auto& [prefix, uri] : prefixes)
    xmlXPathRegisterNs(context.get(), xml::to_libxml(prefix), xml::to_libxml(uri));
  const xml::Libxml<xmlXPathObject> result(xmlXPathEval(xml::to_libxml(expression), context.get()));
  if (!result) {
    throw UsageError(fmt::format("--at {} is not an XPath 1.0 expression for this document: {}", quote(expression),
                                 printable(expression_errors.first())));
  }
  const int count = result->type == XPATH_NODESET ? xmlXPathNodeSetGetLength(result->nodesetval) : 0;
  if (count == 1 && result->nodesetval->nodeTab[0]->type == XML_ELEMENT_NODE) {
    return elements_before(*document, result->nodesetval->nodeTab[0]);
  }
  throw UsageError(
      fmt::format("--at {} selects {}, and must select one element{}", quote(expression),
                  count == 1 ? "no element" : counted(count, "node"),
                  count == 0 && !host.root_namespace.empty()
                      ? "; a name in a namespace needs a prefix, which --ns PREFIX=URI can give, and '/*' is the root"
                      : ""));
}

}  // namespace

Edits Host::with_header(const Slice& header) const {
  Edits edits(text);
  const bool self_closing = end_tag_begin == end_tag_end;
  if (self_closing) edits.replace(end_tag_begin - 2, end_tag_begin, ">");
  edits.replace(end_tag_begin, end_tag_begin, header);
  if (self_closing) edits.insert(end_tag_begin, "</" + element_name + '>');
  return edits;
}

Host read_host(const Embedding& embedding, const Limits& limits, Spool& spool) {
  Host host;
  Prefixes prefixes = embedding.namespaces;
  HostSurveyor surveyor(host, prefixes);
  const std::uint64_t start = spool.size();
  host.prolog = xml::parse(embedding.host, surveyor, {.limits = limits, .copy = &spool});
  host.text = spool.since(start);
  if (const std::uint64_t most = std::min<std::uint64_t>(limits.in_memory_size, INT_MAX); host.text.size() > most) {
    throw Rejected("LIMIT", fmt::format("--at needs the document in memory, and it is larger than the limit of {}; "
                                        "--max-memory raises that",
                                        byte_count(most)));
  }
  EndTagFinder finder(host, select_element(host, embedding.at, prefixes));
  xml::parse(host.text.source(), finder, {.limits = limits, .decoded = true});
  return host;
}

}  // namespace xhe::detail
