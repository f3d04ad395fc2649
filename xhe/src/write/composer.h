#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "xhe/src/payload/packer.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"
#include "xhe/src/wrap.h"
#include "xhe/src/write/host.h"

namespace xhe::detail {

/// The first half of `wrap`: takes in the payloads, checks and encrypts them, and writes the unsigned text.
class Composer {
 public:
  /// `head_start` is null unless there is one payload and no host.
  Composer(const Envelope& envelope, const WrapOptions& options, const WrapContext& context, HeadStart* head_start,
           Report& report);

  struct Result {
    /// In UTF-8, whatever a host declares.
    Slice utf8;
    /// In which to save it.
    xml::Encoding encoding;
    /// XML payloads that are missing from that text, since nothing would gain by parsing them again; and what the
    /// parser held for them, in all.
    LeftOut left_out{};
    std::size_t parser_memory = 0;
  };

  /// Gives nothing if the report has an error.
  std::optional<Result> compose();

 private:
  /// One payload's content on its way in.
  struct Item {
    std::optional<Packed> packed{};
    std::optional<Plaintext> plaintext{};
  };

  void take_host(const Embedding& embedding);
  void take_payload(std::size_t index);
  void take_document(std::size_t index);
  void take_ciphertext(std::size_t index, const Slice& bytes);
  void check_by_network();
  void protect(std::size_t index);
  void write_content(std::size_t index, Writer& writer) const;
  Result write();
  [[nodiscard]] bool needs_no_second_parse(std::size_t index) const;
  [[nodiscard]] bool will_encrypt(const Payload& payload) const;
  [[nodiscard]] std::string name_of_payload(std::size_t index) const;

  const WrapOptions& options_;
  const WrapContext& context_;
  HeadStart* head_start_;
  Report& report_;
  /// With a chooser, null until the envelope is complete.
  const PayloadEncryptor* encryptor_;
  std::shared_ptr<const PayloadEncryptor> chosen_;
  Draft draft_;
  std::vector<Item> items_;
  std::optional<Host> host_;
  Surroundings surroundings_;
  std::shared_ptr<Spool> spool_ = Spool::create();
  Packer packer_{*spool_, head_start_};
};

}  // namespace xhe::detail
