#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/rules/cva_file.h"
#include "cva/src/schematron/faults.h"

namespace xhe::cva::schematron {

inline constexpr std::string_view kXsltNamespace = "http://www.w3.org/1999/XSL/Transform";

/// An element of a schema, in the file that holds it.
struct Item {
  const rules::CvaFile* file;
  xmlNode* node;
  /// How many includes and extensions led to it.
  std::size_t depth = 0;

  /// Whether it is the Schematron element of that name.
  [[nodiscard]] bool is(std::string_view local) const;
  [[nodiscard]] bool is_xslt(std::string_view local) const;
  [[nodiscard]] bool has(std::string_view attribute) const;
  /// Without the whitespace around it; empty if it is absent.
  [[nodiscard]] std::string token(std::string_view attribute) const;
  /// As written. Throws `Error` if it is absent.
  [[nodiscard]] std::string_view required(std::string_view attribute) const;
  /// The same as a token, which must not be empty.
  [[nodiscard]] std::string required_token(std::string_view attribute) const;
  [[nodiscard]] bool is_abstract() const;
  [[nodiscard]] Finding origin() const;
  [[noreturn]] void fail(std::string message) const;
};
using Items = std::vector<Item>;

/// The files of one schema. Its functions throw `Error`.
class SchemaFiles {
 public:
  SchemaFiles(const rules::Resource& main, RuleOptions options, Faults& faults);

  [[nodiscard]] const Item& root() const { return root_; }
  /// The Schematron and XSLT elements in `parent`, with `include` and `extends href` replaced by what they name.
  /// `allowed` lists the Schematron elements that may be there; of XSLT, a schema may hold keys.
  Items children(const Item& parent, std::string_view allowed);
  /// `item`, reached through one more include or extension from `from`.
  static Item reached_from(const Item& from, Item item);
  /// Counts text that is about to be compiled. Expansion must not let a small schema take all memory.
  void count(const Item& item, std::size_t bytes);

 private:
  const rules::CvaFile& open(const rules::Resource& resource);
  Item referred_to_by(const Item& reference);
  void add(const Item& parent, const Item& child, std::string_view allowed, Items& items);

  RuleOptions options_;
  Faults& faults_;
  std::map<std::string, rules::CvaFile> files_;
  Item root_;
  std::size_t bytes_ = 0;
};

}  // namespace xhe::cva::schematron
