#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/src/xml/parser.h"

struct zip;

namespace xhe::cva::workbook {

/// Throws `Rejected` (`WORKBOOK`).
[[noreturn]] void reject_as_damaged(std::string_view why);

/// A ZIP archive in memory, whose members are XML. Every function throws `Rejected`: `WORKBOOK` for damage, and
/// `LIMIT` once what was inflated, all members together, is too much.
class Archive {
 public:
  /// `bytes` must outlive it.
  Archive(std::string_view bytes, const Limits& limits);

  [[nodiscard]] bool has(const std::string& member) const { return find(member) >= 0; }
  /// Streams the member through the parser, which refuses a DOCTYPE.
  void parse(const std::string& member, detail::xml::Handler& handler);

 private:
  [[nodiscard]] std::int64_t find(const std::string& member) const;
  void charge(std::string_view inflated);

  std::unique_ptr<zip, void (*)(zip*)> zip_;
  Limits limits_;
  std::uint64_t most_bytes_;
  std::uint64_t bytes_ = 0;
  std::uint64_t tags_ = 0;
};

}  // namespace xhe::cva::workbook
