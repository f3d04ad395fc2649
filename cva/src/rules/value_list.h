#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cva/src/rules/cva_file.h"
#include "cva/src/xpath/expression.h"
#include "xhe/cva/code_list.h"

namespace xhe::cva::rules {

/// One column of a code list.
struct Codes {
  CodeList list;
  std::size_t column;
  /// Both point into `list`.
  std::vector<std::string_view> in_order{};
  std::unordered_set<std::string_view> set{};
  /// Bytes of the longest code.
  std::size_t longest = 0;

  /// The codes by what is left of them without spaces and letter case, for hints. Made when first needed.
  struct Folded {
    std::once_flag made;
    std::unordered_map<std::string, std::vector<std::string_view>> codes;
  };
  std::unique_ptr<Folded> folded = std::make_unique<Folded>();
};

/// A `ValueList` element, loaded.
struct ValueList {
  std::shared_ptr<const Codes> codes;
  /// After masquerading.
  std::string name;
  std::string version;

  /// "Currency (version 2012)".
  [[nodiscard]] std::string title() const;
};

/// A list's `Identification` elements, from the highest precedence to the lowest (A4, A5).
class Identities {
 public:
  void add(xmlNode& identification) { levels_.push_back(&identification); }
  /// The values at the first level that has anything at `address`. An empty element there leaves none.
  [[nodiscard]] std::vector<std::string> at(const xpath::Expression& address) const;

 private:
  std::vector<xmlNode*> levels_;
};

/// Reads the lists of a set of CVA files, each file once.
class ListLoader {
 public:
  struct Loaded {
    ValueList list;
    /// Lasts as long as the loader and the CVA file.
    Identities identities;
  };

  /// Throws `Error` for a breach of D3, D4 or D9.
  Loaded load(xmlNode& element, const CvaFile& file);
  [[nodiscard]] std::size_t files() const { return files_.size(); }

 private:
  struct File {
    CodeList list;
    std::unique_ptr<dom::Tree> identification;
    std::map<std::size_t, std::shared_ptr<const Codes>> columns{};
  };
  File& open(xmlNode& element, std::string_view attribute, const CvaFile& file);

  std::map<std::string, File> files_;
};

}  // namespace xhe::cva::rules
