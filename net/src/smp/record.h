#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "net/src/smp/identifier.h"
#include "sign/src/verifying/signed_record.h"

namespace xhe::net::smp {

/// Which certificates of a record are wanted.
struct Purpose {
  std::string type_code{};
  /// For SMP 1.0: the extension that holds them. Empty for any.
  std::string extension_id{};
};

/// One service metadata record: OASIS SMP 1.0, Peppol's form of it, or OASIS SMP 2.0. Values are taken only from
/// their own places below the root, so nothing that is put into the signature, which it does not cover, is ever read.
/// Every fault is an `Error` that names the file.
class Record {
 public:
  /// Nothing is verified yet, so `subject` is only what the record claims.
  explicit Record(const Source& source);

  /// The file, for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// A redirect of SMP 1.0 names nobody, so its subject is that of its target, if that can be told.
  [[nodiscard]] const std::optional<Subject>& subject() const { return subject_; }
  /// The addresses to which it sends the reader on.
  [[nodiscard]] std::vector<std::string> redirects() const;
  /// Those that are in force at that time, by the dates that the record gives them.
  [[nodiscard]] std::vector<crypto::Certificate> certificates(const Purpose& purpose, crypto::Time at) const;

  /// Why the record is not to be believed; nothing if its signature is good and trusted.
  [[nodiscard]] std::optional<Finding> fault_under(const crypto::TrustStore& trust) const;

 private:
  using Node = detail::xml::Node;

  void read_subject_1();
  void read_subject_2();
  [[nodiscard]] std::vector<const Node*> certificate_nodes(const Purpose& purpose, crypto::Time at) const;
  [[nodiscard]] const Node* at_most_one(const Node& parent, std::string_view ns, std::string_view local) const;
  [[nodiscard]] const Node& one(const Node& parent, std::string_view ns, std::string_view local) const;
  [[nodiscard]] std::string_view text_of(const Node& parent, std::string_view ns, std::string_view local) const;
  [[nodiscard]] std::optional<crypto::Time> date_of(const Node& parent, std::string_view local) const;
  [[nodiscard]] bool is_in_force(const Node& node, crypto::Time at) const;
  [[noreturn]] void fail(Finding finding) const;

  std::string name_;
  std::shared_ptr<const sign::SignedRecord> signed_;
  bool version_2_ = false;
  /// Of SMP 1.0, which has exactly one of the two.
  const Node* information_ = nullptr;
  const Node* redirect_ = nullptr;
  std::optional<Subject> subject_;
};

}  // namespace xhe::net::smp
