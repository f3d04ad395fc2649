#include <memory>

#include "base/src/io/spool.h"
#include "base/src/io/streams.h"
#include "base/src/xml/root.h"
#include "xhe/src/migrate/migrate.h"

namespace xhe::detail::migrate {
namespace {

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
  return {predecessor_of({root.ns, root.local}), concatenate({head->since(0).source(), continuing(reader, nullptr)})};
}

}  // namespace xhe::detail::migrate
