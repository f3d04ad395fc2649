#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/limits.h"

namespace xhe {

enum class Severity { error, warning };

/// A place in a text. Both numbers start at 1 and count characters; 0 means that there is no such place.
struct Position {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
  bool operator==(const Position&) const = default;
};

/// One thing that is wrong with a document.
struct Finding {
  /// `XML`, `XSD`, `XHE-3`, `SIG-DIGEST` and so on.
  std::string rule{};
  /// What was found, and what would be right.
  std::string message{};
  Position position{};
  /// Local names from the root, such as `/XHE/Payloads/Payload[2]`; a JSON pointer in a JSON file.
  std::string path{};
  Severity severity = Severity::error;
  /// Set when the place is in another file than the one that the report is about.
  std::string file{};
  /// The `mark` of the CVA context that made the finding.
  std::string mark{};
  /// Whether the cause is in the operator's own set-up, such as a stale revocation list, and not in the document.
  bool operators_fault = false;
};

/// What verification learnt about one signature. Times are UTC, as `2026-01-31T12:00:00Z`.
struct SignatureInfo {
  /// Whether the signature passed every check, trust included.
  bool valid = false;
  /// Whether it also covers the other signatures, so that none can be added.
  bool final = false;
  bool xades = false;
  /// Subject and issuer of the signer's certificate, in the form of RFC 2253.
  std::string signer{};
  std::string issuer{};
  std::string not_before{};
  std::string not_after{};
  /// Algorithm URIs.
  std::string signature_algorithm{};
  std::string digest_algorithm{};
  std::string canonicalization{};
  /// The time that the signer claims. Empty without XAdES.
  std::string signing_time{};
  Position position{};
  /// SHA-256 of the signer's certificate, in hex.
  std::string fingerprint{};
};

/// What `unwrap` did with one payload.
struct PayloadOutcome {
  /// From 1.
  std::size_t position = 0;
  std::string id{};
  std::string content_type{};
  /// Where the content went. Empty for a payload by reference.
  std::string file{};
  std::uint64_t size = 0;
  /// The ID of the external reference, which is listed and never fetched.
  std::string external{};
  /// Whether it is an attachment that had a fault, and so was not written.
  bool withheld = false;
};

/// The result of any check. It is not valid until the operation that fills it has run to its end.
class Report {
 public:
  Report() = default;
  /// With `strict`, every warning is recorded as an error.
  explicit Report(bool strict, const Limits& limits = {})
      : strict_(strict), most_findings_(limits.findings), most_bytes_(limits.report_size) {}

  /// Whether every check ran and none found an error.
  [[nodiscard]] bool valid() const { return finished_ && errors_ == 0; }
  /// Whether an error is the operator's fault. The document may then be good: mend the cause and try it again.
  [[nodiscard]] bool failed() const;
  [[nodiscard]] std::size_t errors() const { return errors_; }
  [[nodiscard]] std::size_t warnings() const { return findings_.size() - errors_; }
  [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
  /// Whether a limit on findings was passed, so that a check may as well stop.
  [[nodiscard]] bool full() const { return full_; }

  /// Past the limit on the number or the bytes of findings, records one `LIMIT` error and drops the rest.
  void add(Finding finding);
  void error(std::string rule, std::string message, Position position = {}, std::string path = {});
  void warning(std::string rule, std::string message, Position position = {}, std::string path = {});
  /// Says that the checks have ended, and puts the findings in document order.
  void finish();

  std::vector<SignatureInfo> signatures{};
  std::vector<PayloadOutcome> payloads{};
  /// Things that the user should know and that are not faults, such as a payload that travels as base64.
  std::vector<std::string> notes{};
  /// Further members of the JSON report, such as `header` and `response`: each name with its value as JSON text.
  std::map<std::string, std::string> sections{};

 private:
  std::vector<Finding> findings_;
  std::size_t errors_ = 0;
  bool finished_ = false;
  bool strict_ = false;
  bool full_ = false;
  std::size_t bytes_ = 0;
  std::size_t most_findings_ = Limits{}.findings;
  std::size_t most_bytes_ = Limits{}.report_size;
};

/// `FILE:LINE:COLUMN: error: message [RULE]`, safe to print on a terminal, with no line end.
std::string to_text(const Finding& finding, std::string_view file);

/// The report as one line of JSON, with no line end. Always valid JSON, whatever the document held.
std::string to_json(const Report& report, std::string_view file);

}  // namespace xhe
