#pragma once

#include <string>
#include <string_view>

#include "tests/support/support.h"

namespace xhe::test {

/// Whether the xhe program was built with OpenPGP.
bool program_has_openpgp();

/// GnuPG with a home of its own in a scratch folder. Its agent is stopped afterwards.
class Gpg {
 public:
  explicit Gpg(const Scratch& scratch);
  Gpg(const Gpg&) = delete;
  Gpg& operator=(const Gpg&) = delete;
  ~Gpg();

  struct KeyOptions {
    /// Of the encryption subkey; "" for a key that only signs.
    std::string algorithm = "cv25519";
    std::string password{};
    /// A key that was made in 2020, to last one day.
    bool expired = false;
  };

  /// Makes a key with the user ID `name`, and saves `<name>.pub.asc` and `<name>.sec.asc`. Returns its fingerprint.
  std::string make_key(const std::string& name, const KeyOptions& options) const;
  std::string make_key(const std::string& name) const { return make_key(name, {}); }
  /// The ID of a key's encryption subkey.
  [[nodiscard]] std::string subkey_id(const std::string& name) const;

  Outcome run(const Strings& arguments, std::string_view input = {}) const;
  /// Standard output. Throws if gpg fails.
  std::string output(const Strings& arguments, std::string_view input = {}) const;

 private:
  const Scratch& scratch_;
  Scratch home_;
};

}  // namespace xhe::test
