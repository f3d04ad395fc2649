#pragma once

#include <zip.h>

#include <map>
#include <stdexcept>
#include <string>

namespace xhe::test {

/// A ZIP archive of these members, by name.
inline std::string zip_of(const std::map<std::string, std::string>& members) {
  zip_source_t* file = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(file);
  zip_t* archive = zip_open_from_source(file, ZIP_TRUNCATE, nullptr);
  if (archive == nullptr) throw std::runtime_error("cannot make an archive");
  for (const auto& [name, content] : members) {
    zip_source_t* source = zip_source_buffer(archive, content.data(), content.size(), 0);
    if (zip_file_add(archive, name.c_str(), source, 0) < 0) zip_source_free(source);
  }
  zip_stat_t facts;
  if (zip_close(archive) != 0 || zip_source_stat(file, &facts) != 0 || zip_source_open(file) != 0) {
    throw std::runtime_error("cannot write an archive");
  }
  std::string bytes(facts.size, '\0');
  zip_source_read(file, bytes.data(), bytes.size());
  zip_source_close(file);
  zip_source_free(file);
  return bytes;
}

}  // namespace xhe::test
