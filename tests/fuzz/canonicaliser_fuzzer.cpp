#include <cstdint>
#include <cstdlib>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "tests/sign/canonical_forms.h"

namespace {

namespace xml = xhe::detail::xml;

/// libxml2 does not escape namespaces, against Canonical XML (2.3), so it cannot judge one that needs it.
class NeedsEscapedNamespace final : public xml::Handler {
 public:
  void start(const xml::StartTag& tag, const xml::Cursor& /*cursor*/) override {
    for (const xml::Binding& binding : tag.declarations) {
      found = found || binding.uri.find_first_of("&<\"\t\r\n") != std::string::npos;
    }
  }
  bool found = false;
};

void compare_with_libxml(const std::string& text, const xml::CanonicalForm& form) {
  std::string ours;
  xhe::detail::StringWriter writer(ours);
  xml::Canonicaliser canonicaliser(form, writer);
  xml::parse(xhe::Source::bytes(text), canonicaliser);
  canonicaliser.flush();
  const std::optional<std::string> theirs = xhe::test::libxml_canonical(text, form);
  if (theirs && *theirs != ours) std::abort();
}

}  // namespace

/// Whatever both parsers accept must have the same canonical bytes.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(reinterpret_cast<const char*>(data), size);
  NeedsEscapedNamespace escapes;
  try {
    if (!xml::parse(xhe::Source::bytes(text), escapes).encoding.is_utf8() || escapes.found) return 0;
  } catch (const xhe::detail::Rejected&) {
    return 0;
  }
  compare_with_libxml(text, {.comments = size % 2 == 0});
  compare_with_libxml(text, {.exclusive = true, .comments = size % 2 == 1});
  compare_with_libxml(text, {.exclusive = true, .prefixes = {"", "a"}});
  return 0;
}
