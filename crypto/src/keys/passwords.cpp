#include "crypto/src/keys/passwords.h"

#include <fmt/format.h>

#include <utility>

#include "crypto/src/openssl.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

/// Travels inside a `PasswordCallback`, so that every option that takes one password can take several.
struct SeveralPasswords {
  std::vector<PasswordCallback> all;
  std::string operator()(const std::string& name) const { return all.front()(name); }
};

void add_callbacks(const PasswordCallback& callback, std::vector<PasswordCallback>& all) {
  if (const auto* several = callback.target<SeveralPasswords>()) {
    all.insert(all.end(), several->all.begin(), several->all.end());
  } else if (callback) {
    all.push_back(callback);
  }
}

}  // namespace

PasswordCallback any_password_of(const std::vector<PasswordCallback>& passwords) {
  SeveralPasswords several;
  for (const PasswordCallback& password : passwords) add_callbacks(password, several.all);
  return several.all.empty() ? PasswordCallback() : PasswordCallback(std::move(several));
}

Passwords::Passwords(const PasswordCallback& callback, std::string file_name) : file_name_(std::move(file_name)) {
  add_callbacks(callback, callbacks_);
}

void Passwords::open(const std::function<bool(const Secret&)>& opens) {
  if (callbacks_.empty()) throw Error(fmt::format("{} is protected by a password, and none was given", file_name_));
  for (std::size_t i = 0; i < callbacks_.size(); ++i) {
    if (i == answers_.size()) answers_.push_back(Secret::take(callbacks_[i](file_name_)));
    const bool is_right = opens(answers_[i]);
    drain_openssl_errors();
    if (is_right) return;
  }
  if (callbacks_.size() == 1) {
    throw Error(fmt::format("the password for {} is wrong, or the file is damaged", file_name_));
  }
  throw Error(
      fmt::format("each of the {} passwords is wrong for {}, or the file is damaged; add a --password-file "
                  "with its password",
                  callbacks_.size(), file_name_));
}

}  // namespace xhe::crypto
