#pragma once

#include <optional>
#include <string>
#include <vector>

#include "net/src/smp/record.h"
#include "xhe/net/smp.h"

namespace xhe::net {
namespace smp {

/// Whose record is wanted, and what from it.
struct Query {
  /// A document type with no scheme matches any.
  Subject subject{};
  Purpose purpose{};
  /// What a publisher puts before the path of a record.
  std::string path_prefix{};

  /// What to look up at the publisher.
  [[nodiscard]] std::string path() const { return path_prefix + subject.path(); }
};

/// What a genuine record says.
struct Published {
  /// The file, printable.
  std::string record{};
  /// Those that are valid now first. There may be none.
  std::vector<crypto::Certificate> certificates{};
};

}  // namespace smp

struct SmpLookup {
  /// Nothing if there is no such record. Throws `UsageError` for a redirect, and `Error` for a bad record.
  static std::optional<smp::Published> find(const SmpRecords& records, const smp::Query& query);
  /// Throws the `UsageError` that says what to fetch, or an `Error` if the record may be there but damaged.
  [[noreturn]] static void report_missing(const SmpRecords& records, const smp::Query& query);
  /// `find`, and else `report_missing`.
  static smp::Published require(const SmpRecords& records, const smp::Query& query);
};

}  // namespace xhe::net
