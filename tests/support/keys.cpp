#include "tests/support/keys.h"

#include <openssl/pem.h>
#include <openssl/pkcs12.h>
#include <openssl/rand.h>
#include <openssl/x509v3.h>
#include <unistd.h>

#include <stdexcept>

#include "base/src/text.h"

namespace xhe::test {
namespace {

void expect_openssl(bool ok, const char* action) {
  if (!ok) throw std::runtime_error(std::string("test keys: cannot ") + action);
}

template <typename T>
std::shared_ptr<T> shared(T* made, void (*release)(T*)) {
  expect_openssl(made != nullptr, "make an object");
  return {made, release};
}

template <typename Write>
std::string written_by(const Write& write) {
  const auto bio = shared(BIO_new(BIO_s_mem()), BIO_free_all);
  expect_openssl(write(bio.get()) == 1, "serialise");
  char* data = nullptr;
  const long size = BIO_get_mem_data(bio.get(), &data);
  return {data, static_cast<std::size_t>(size)};
}

/// The first process to link its key into place wins, so all see the same key and none sees half a file.
std::shared_ptr<EVP_PKEY> pooled_rsa_key(const std::string& name, std::size_t bits) {
  const std::string path = build_path("test-keys/" + std::to_string(bits) + "-" + detail::to_hex(name) + ".der");
  if (!std::filesystem::exists(path)) {
    std::filesystem::create_directories(build_path("test-keys"));
    const auto key = shared(EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", bits), EVP_PKEY_free);
    const std::string draft = path + "." + std::to_string(gettid());
    write_file(draft, written_by([&](BIO* bio) { return i2d_PrivateKey_bio(bio, key.get()); }));
    std::error_code another_process_won;
    std::filesystem::create_hard_link(draft, path, another_process_won);
    std::filesystem::remove(draft);
  }
  const std::string der = read_file(path);
  const auto* bytes = reinterpret_cast<const unsigned char*>(der.data());
  return shared(d2i_PrivateKey(EVP_PKEY_RSA, nullptr, &bytes, static_cast<long>(der.size())), EVP_PKEY_free);
}

std::shared_ptr<EVP_PKEY> make_key(const std::string& name, KeyType type) {
  if (type == KeyType::rsa || type == KeyType::rsa_1024)
    return pooled_rsa_key(name, type == KeyType::rsa ? 2048 : 1024);
  if (type == KeyType::ed25519) return shared(EVP_PKEY_Q_keygen(nullptr, nullptr, "ED25519"), EVP_PKEY_free);
  const char* curve = type == KeyType::p256 ? "P-256" : type == KeyType::p384 ? "P-384" : "P-521";
  return shared(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", curve), EVP_PKEY_free);
}

std::shared_ptr<ASN1_TIME> day_from_now(int days) {
  return shared(X509_time_adj_ex(nullptr, days, 0, nullptr), ASN1_TIME_free);
}

void add_name_part(X509* certificate, const char* type, const std::string& value) {
  X509_NAME_add_entry_by_txt(X509_get_subject_name(certificate), type, MBSTRING_UTF8,
                             reinterpret_cast<const unsigned char*>(value.c_str()), -1, -1, 0);
}

void add_extension(X509* certificate, X509* issuer, int type, const std::string& value) {
  if (value.empty()) return;
  X509V3_CTX context{};
  X509V3_set_ctx(&context, issuer, certificate, nullptr, nullptr, 0);
  const auto extension = shared(X509V3_EXT_conf_nid(nullptr, &context, type, value.c_str()), X509_EXTENSION_free);
  X509_add_ext(certificate, extension.get(), -1);
}

const EVP_MD* digest_for(EVP_PKEY* key, const std::string& name) {
  return EVP_PKEY_is_a(key, "ED25519") == 1 ? nullptr : EVP_get_digestbyname(name.c_str());
}

const EVP_CIPHER* cipher_for(const std::string& password) { return password.empty() ? nullptr : EVP_aes_256_cbc(); }

}  // namespace

Identity::Identity(const std::string& name, const CertificateOptions& options, const Identity* issuer,
                   bool is_authority)
    : name_(name),
      key_(make_key(name, options.key)),
      certificate_(shared(X509_new(), X509_free)),
      is_root_(issuer == nullptr) {
  if (issuer != nullptr && !issuer->is_root_) intermediates_ = issuer->chain_pem();
  if (issuer == nullptr) issuer = this;
  X509* made = certificate_.get();
  X509* parent = issuer->certificate_.get();

  const auto serial = shared(BN_new(), BN_free);
  BN_rand(serial.get(), 159, BN_RAND_TOP_ONE, BN_RAND_BOTTOM_ANY);
  BN_to_ASN1_INTEGER(serial.get(), X509_get_serialNumber(made));
  X509_set_version(made, X509_VERSION_3);
  add_name_part(made, "O", "Test");
  add_name_part(made, "CN", name);
  X509_set_issuer_name(made, X509_get_subject_name(parent));
  X509_set1_notBefore(made, day_from_now(options.from_day).get());
  X509_set1_notAfter(made, day_from_now(options.to_day).get());
  X509_set_pubkey(made, key_.get());

  add_extension(made, parent, NID_basic_constraints, is_authority ? "critical,CA:TRUE" : "CA:FALSE");
  add_extension(made, parent, NID_key_usage, is_authority ? "critical,keyCertSign,cRLSign" : options.key_usage);
  add_extension(made, parent, NID_ext_key_usage, options.extended_key_usage);
  add_extension(made, parent, NID_subject_key_identifier, "hash");
  if (!is_root_) add_extension(made, parent, NID_authority_key_identifier, "keyid");
  expect_openssl(X509_sign(made, issuer->key_.get(), digest_for(issuer->key_.get(), options.digest)) > 0, "sign");
}

Identity Identity::authority(const std::string& name, const CertificateOptions& options) {
  return {name, options, nullptr, true};
}
Identity Identity::self_signed(const std::string& name, const CertificateOptions& options) {
  return {name, options, nullptr, false};
}
Identity Identity::issue(const std::string& name, const CertificateOptions& options) const {
  return {name, options, this, false};
}
Identity Identity::issue_authority(const std::string& name, const CertificateOptions& options) const {
  return {name, options, this, true};
}

std::string Identity::certificate_pem() const {
  return written_by([&](BIO* bio) { return PEM_write_bio_X509(bio, certificate_.get()); });
}

std::string Identity::certificate_der() const {
  return written_by([&](BIO* bio) { return i2d_X509_bio(bio, certificate_.get()); });
}

std::string Identity::key_pem(const std::string& password) const {
  return written_by([&](BIO* bio) {
    return PEM_write_bio_PKCS8PrivateKey(bio, key_.get(), cipher_for(password), password.c_str(),
                                         static_cast<int>(password.size()), nullptr, nullptr);
  });
}

std::string Identity::key_der(const std::string& password) const {
  return written_by([&](BIO* bio) {
    return i2d_PKCS8PrivateKey_bio(bio, key_.get(), cipher_for(password), password.c_str(),
                                   static_cast<int>(password.size()), nullptr, nullptr);
  });
}

std::string Identity::pkcs12(const std::string& password) const {
  const auto chain = shared<STACK_OF(X509)>(sk_X509_new_null(), [](auto* all) { sk_X509_pop_free(all, X509_free); });
  const auto pem = shared(BIO_new_mem_buf(intermediates_.c_str(), -1), BIO_free_all);
  while (BIO_eof(pem.get()) == 0) sk_X509_push(chain.get(), PEM_read_bio_X509(pem.get(), nullptr, nullptr, nullptr));
  const auto file =
      shared(PKCS12_create(password.c_str(), nullptr, key_.get(), certificate_.get(), chain.get(), 0, 0, 0, 0, 0),
             PKCS12_free);
  return written_by([&](BIO* bio) { return i2d_PKCS12_bio(bio, file.get()); });
}

std::string Identity::crl(const std::vector<Identity>& revoked, int from_day, int to_day) const {
  const auto list = shared(X509_CRL_new(), X509_CRL_free);
  X509_CRL_set_version(list.get(), X509_CRL_VERSION_2);
  X509_CRL_set_issuer_name(list.get(), X509_get_subject_name(certificate_.get()));
  X509_CRL_set1_lastUpdate(list.get(), day_from_now(from_day).get());
  X509_CRL_set1_nextUpdate(list.get(), day_from_now(to_day).get());
  for (const Identity& identity : revoked) {
    X509_REVOKED* entry = X509_REVOKED_new();
    X509_REVOKED_set_serialNumber(entry, X509_get_serialNumber(identity.certificate_.get()));
    X509_REVOKED_set_revocationDate(entry, day_from_now(from_day).get());
    X509_CRL_add0_revoked(list.get(), entry);
  }
  expect_openssl(X509_CRL_sign(list.get(), key_.get(), digest_for(key_.get(), "SHA256")) > 0, "sign");
  return written_by([&](BIO* bio) { return PEM_write_bio_X509_CRL(bio, list.get()); });
}

const Identity& Identity::save(const Scratch& scratch, const std::string& stem) const {
  scratch.write((stem.empty() ? name_ : stem) + ".key", key_pem());
  scratch.write((stem.empty() ? name_ : stem) + ".pem", chain_pem());
  return *this;
}

Identity save_keys(const Scratch& scratch, const Strings& names) {
  Identity root = Identity::authority();
  scratch.write("ca.pem", root.certificate_pem());
  for (const std::string& name : names) root.issue(name).save(scratch);
  return root;
}

}  // namespace xhe::test
