#include <fmt/format.h>

#include <memory>
#include <vector>

#include "base/src/io/spool.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/xml/root.h"
#include "xhe/src/editions.h"
#include "xhe/src/migrate/migrate.h"

namespace xhe::detail::migrate {
namespace {

/// Looks through a business document for the headers in it. An XHE is the newer, so it ends the search.
class HeaderFinder final : public xml::Handler {
 public:
  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override {
    has_xhe = envelope_edition(tag.name.ns, tag.name.local).has_value();
    if (is_sbdh_header(tag.name) && old_headers.size() < 2) old_headers.push_back(cursor.position());
  }
  [[nodiscard]] bool done() const override { return has_xhe; }

  bool has_xhe = false;
  std::vector<Position> old_headers;
};

Identified identify_host(const Source& source, const Limits& limits) {
  const Source stored = Spool::create()->store(source, limits.size).source();
  HeaderFinder finder;
  xml::parse(stored, finder, {.limits = limits});
  if (finder.has_xhe || finder.old_headers.empty()) return {std::nullopt, stored};
  if (finder.old_headers.size() > 1) {
    throw Rejected(
        "XSD",
        fmt::format("this is a second StandardBusinessDocumentHeader, after the one on line {}, and an XHE has "
                    "one header; convert each message on its own, or use xhe wrap",
                    finder.old_headers.front().line),
        finder.old_headers.back());
  }
  return {Predecessor::sbdh, stored, true};
}

/// Reads on from where `reader` is, and gives `copy`, if any, the same bytes. A terminal is not asked twice for its
/// end.
Source continuing(const std::shared_ptr<std::unique_ptr<Reader>>& reader, const std::shared_ptr<Spool>& copy) {
  return {"", [=] {
            return make_reader([=](char* buffer, std::size_t size) {
              const std::size_t got = *reader ? (*reader)->read(buffer, size) : 0;
              if (got == 0) reader->reset();
              if (copy) copy->write({buffer, got});
              return got;
            });
          }};
}

}  // namespace

Identified identify(const Source& source, const Limits& limits) {
  check_size(source, limits.size);
  const auto reader = std::make_shared<std::unique_ptr<Reader>>(source.open());
  const auto head = Spool::create();
  const xml::Root root = xml::read_root(continuing(reader, head), {.limits = limits});
  const Source whole = concatenate({head->since(0).source(), continuing(reader, nullptr)});
  const std::optional<Predecessor> format = predecessor_of({root.ns, root.local});
  if (format || envelope_edition(root.ns, root.local)) return {format, whole};
  return identify_host(whole, limits);
}

}  // namespace xhe::detail::migrate
