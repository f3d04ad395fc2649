#include <fmt/format.h>
#include <openssl/ec.h>

#include <array>
#include <ctime>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"

namespace xhe::crypto {

std::string describe(const Certificate& certificate) {
  const auto day = [](Time time) { return to_text(time).substr(0, 10); };
  return fmt::format("{} (serial {}, {} to {}, SHA-256 {}...)", describe_name(certificate.subject()),
                     describe_serial(serial_number(certificate)), day(certificate.not_before()),
                     day(certificate.not_after()), certificate.fingerprint().substr(0, 16));
}

std::string describe_serial(const std::string& decimal) {
  constexpr std::size_t kLongest = 80;
  BIGNUM* number = nullptr;
  if (decimal.size() > kLongest || decimal.find_first_not_of("0123456789") != std::string::npos ||
      BN_dec2bn(&number, decimal.c_str()) == 0) {
    return detail::printable(decimal.substr(0, kLongest));
  }
  const Openssl<BIGNUM> owner(number);
  return fmt::format("0x{}", own(BN_bn2hex(number)).get());
}

std::string describe_name(std::string_view name) {
  // Longer than other values in messages, since names often differ only near their ends.
  constexpr std::size_t kLongest = 300;
  return fmt::format("\"{}{}\"", detail::printable(name.substr(0, kLongest)), name.size() > kLongest ? "..." : "");
}

std::string describe_key(const EVP_PKEY* key) {
  std::array<char, 64> curve{};
  if (EVP_PKEY_get_base_id(key) == EVP_PKEY_EC && EVP_PKEY_get_group_name(key, curve.data(), curve.size(), nullptr)) {
    const char* nist = EC_curve_nid2nist(OBJ_sn2nid(curve.data()));
    return fmt::format("EC on {}", nist != nullptr ? nist : curve.data());
  }
  const char* type = EVP_PKEY_get0_type_name(key);
  return fmt::format("{} of {} bits", type != nullptr ? type : "a key", EVP_PKEY_get_bits(key));
}

bool is_weak(const EVP_PKEY* key) {
  const int type = EVP_PKEY_get_base_id(key);
  // OpenSSL rounds its estimate, which would let a key of 2000 bits through.
  if (type == EVP_PKEY_RSA || type == EVP_PKEY_RSA_PSS) return EVP_PKEY_get_bits(key) < 2048;
  return EVP_PKEY_get_security_bits(key) < 112;
}

std::string to_text(const X509_NAME* name) {
  const auto text = own(BIO_new(BIO_s_mem()));
  X509_NAME_print_ex(text.get(), name, 0, XN_FLAG_RFC2253 & ~ASN1_STRFLGS_ESC_MSB);
  drain_openssl_errors();
  char* data = nullptr;
  const long size = BIO_get_mem_data(text.get(), &data);
  return size > 0 ? std::string(data, static_cast<std::size_t>(size)) : std::string();
}

std::string to_decimal(const ASN1_INTEGER* number) {
  const Openssl<BIGNUM> value(ASN1_INTEGER_to_BN(number, nullptr));
  // RFC 5280 allows 20 bytes, and conversion takes quadratic time.
  if (!value || BN_num_bytes(value.get()) > 256) return "?";
  return own(BN_bn2dec(value.get())).get();
}

std::string serial_number(const Certificate& certificate) {
  return to_decimal(X509_get0_serialNumber(Internals::x509(certificate)));
}

std::string to_text(Time time) {
  const auto day = std::chrono::floor<std::chrono::days>(time);
  const std::chrono::year_month_day date(day);
  const auto seconds = (time - day).count();
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()), seconds / 3600,
                     seconds / 60 % 60, seconds % 60);
}

std::optional<Time> to_time(const ASN1_TIME* time) {
  std::tm parts{};
  if (time == nullptr || ASN1_TIME_to_tm(time, &parts) != 1) return std::nullopt;
  return Time(std::chrono::seconds(timegm(&parts)));
}

Time now() { return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()); }

}  // namespace xhe::crypto
