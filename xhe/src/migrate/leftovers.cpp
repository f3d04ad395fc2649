#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "base/src/xml/escape.h"
#include "xhe/src/migrate/migrate.h"
#include "xhe/src/migrate/migration.h"

// The migration extension. It is a stored format, which val/migration/migration-1.xsd describes: any change that a
// reader could notice needs a new namespace.

namespace xhe::detail::migrate {
namespace {

constexpr std::string_view kMigrationNamespace = "urn:xhe:migration:1";

class LeftoverWriter {
 public:
  explicit LeftoverWriter(Migration& migration)
      : migration_(migration), size_(header_budget(migration.options.limits, "what XHE has no field for")) {
    const xml::Node& root = migration.source.root();
    add_remarks(nullptr, "/");
    add_rest_of(root);
  }

  std::string items;
  std::size_t count = 0;

 private:
  void add_rest_of(const xml::Node& node) {
    const Ledger& ledger = migration_.ledger;
    if (ledger.has_all_of(node)) return;
    if (!ledger.has_part_of(node)) return add_element(node);
    const std::string path = node.path();
    for (const xml::Attribute& attribute : node.attributes) {
      if (!ledger.has(attribute)) add_attribute(node, path, attribute);
    }
    add_remarks(&node, path);
    for (const xml::Node* child : node.children) add_rest_of(*child);
  }

  void add_element(const xml::Node& node) {
    const std::string element = migration_.source.standalone(node);
    // In its wrapper, since it may itself be in no namespace.
    const bool fits = migration_.carrier.fits_extension(
        fmt::format(R"(<m:Element xmlns:m="{}">{}</m:Element>)", kMigrationNamespace, element));
    add(node, fits ? "Element" : "EncodedElement", node.path(), "", fits ? element : to_base64(element));
  }

  void add_attribute(const xml::Node& node, const std::string& path, const xml::Attribute& attribute) {
    std::string names;
    xml::append_attribute(names, "name", attribute.name.local);
    if (!attribute.name.ns.empty()) xml::append_attribute(names, "namespace", attribute.name.ns);
    add(node, "Attribute", path, names, escaped(attribute.value));
  }

  void add_remarks(const xml::Node* node, const std::string& path) {
    for (const auto& [target, text] : migration_.source.remarks(node)) {
      std::string name;
      if (!target.empty()) xml::append_attribute(name, "target", target);
      add(node != nullptr ? *node : migration_.source.root(), target.empty() ? "Comment" : "Instruction", path, name,
          escaped(text));
    }
  }

  void add(const xml::Node& place, std::string_view kind, std::string_view path, std::string_view attributes,
           std::string_view content) {
    std::string item = fmt::format("\n        <m:{}", kind);
    xml::append_attribute(item, "path", path);
    item += fmt::format("{}>{}</m:{}>", attributes, content, kind);
    size_.spend(item.size(), place);
    items += item;
    ++count;
  }

  static std::string escaped(std::string_view text) {
    std::string out;
    xml::append_text(out, text);
    return out;
  }

  Migration& migration_;
  Budget size_;
};

}  // namespace

bool is_migration_extension(const Extension& extension) {
  return extension.uri && trim(extension.uri->value) == kMigrationNamespace;
}

void keep_leftovers(Migration& migration, Predecessor format) {
  const LeftoverWriter leftovers(migration);
  if (leftovers.count == 0) return;
  migration.envelope.extensions.push_back({
      .id = Identifier{"migration"},
      .version_id = Identifier{"1"},
      .uri = Identifier{std::string(kMigrationNamespace)},
      .content = fmt::format("<m:Migration xmlns:m=\"{}\" from=\"{}\">{}\n      </m:Migration>", kMigrationNamespace,
                             format == Predecessor::sbdh ? "SBDH" : "BDE", leftovers.items),
  });
  migration.report.notes.push_back(
      fmt::format("the extension {} keeps {} that XHE has no field for; --drop-old-header leaves it out",
                  kMigrationNamespace, counted(leftovers.count, "item")));
}

}  // namespace xhe::detail::migrate
