#include "cva/src/workbook/archive.h"

#include <fmt/format.h>
#include <zip.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::cva::workbook {
namespace {

constexpr zip_int64_t kMostMembers = 20'000;
/// A small workbook may inflate to this much, whatever its ratio.
constexpr std::uint64_t kAlwaysAllowed = std::uint64_t{16} << 20;
/// Parsing costs time for each tag, and those of real workbooks are no shorter than this on average.
constexpr std::uint64_t kBytesForTag = 16;

zip* open_archive(std::string_view bytes) {
  zip_error_t error;
  zip_error_init(&error);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> error_owner(&error, zip_error_fini);
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
  zip* archive = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error);
  if (archive != nullptr) return archive;
  zip_source_free(source);  // The archive would have owned it.
  // It starts as a zip file does, and its directory stands at its end. Newer releases of libzip have a code for that.
  bool lacks_its_end = zip_error_code_zip(&error) == ZIP_ER_NOZIP;
#ifdef ZIP_ER_TRUNCATED_ZIP
  lacks_its_end = lacks_its_end || zip_error_code_zip(&error) == ZIP_ER_TRUNCATED_ZIP;
#endif
  reject_as_damaged(lacks_its_end ? "it is cut short" : zip_error_strerror(&error));
}

}  // namespace

void reject_as_damaged(std::string_view why) {
  throw detail::Rejected("WORKBOOK", fmt::format("the workbook cannot be read: {}; save it again as ODS or XLSX", why));
}

Archive::Archive(std::string_view bytes, const Limits& limits)
    : zip_(open_archive(bytes), zip_discard),
      limits_(limits),
      most_bytes_(std::min<std::uint64_t>(limits.in_memory_size,
                                          std::max<std::uint64_t>(kAlwaysAllowed, bytes.size() * limits.expansion))) {
  limits_.size = UINT64_MAX;  // That limit is on the file; `charge` counts what comes out of it.
  if (zip_get_num_entries(zip_.get(), 0) > kMostMembers) {
    throw detail::Rejected("LIMIT", fmt::format("the workbook has more than {} parts", kMostMembers));
  }
}

std::int64_t Archive::find(const std::string& member) const {
  const zip_int64_t exact = zip_name_locate(zip_.get(), member.c_str(), 0);
  return exact >= 0 ? exact : zip_name_locate(zip_.get(), member.c_str(), ZIP_FL_NOCASE);
}

/// The sizes that an archive declares may be false, so only what really comes out is counted.
void Archive::charge(std::string_view inflated) {
  bytes_ += inflated.size();
  tags_ += static_cast<std::uint64_t>(std::ranges::count(inflated, '<'));
  if (bytes_ <= most_bytes_ && tags_ * kBytesForTag <= limits_.in_memory_size) return;
  const bool by_ratio = bytes_ > most_bytes_ && most_bytes_ < limits_.in_memory_size;
  throw detail::Rejected(
      "LIMIT",
      by_ratio
          ? fmt::format("the workbook expands to more than {} times its size; if it is genuine, save the sheet as CSV",
                        limits_.expansion)
          : fmt::format("the workbook expands to more XML than {} allows; if it is genuine, raise --max-memory",
                        detail::byte_count(limits_.in_memory_size)));
}

void Archive::parse(const std::string& member, detail::xml::Handler& handler) {
  const std::string name = detail::quote(member);
  const std::int64_t index = find(member);
  if (index < 0) reject_as_damaged(fmt::format("its part {} is missing", name));
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(zip_.get(), static_cast<zip_uint64_t>(index), 0), zip_fclose);
  if (!file) reject_as_damaged(fmt::format("{}: {}", name, zip_strerror(zip_.get())));

  const auto read = [&](char* buffer, std::size_t size) {
    const zip_int64_t got = zip_fread(file.get(), buffer, size);
    if (got < 0) reject_as_damaged(fmt::format("{}: {}", name, zip_file_strerror(file.get())));
    charge({buffer, static_cast<std::size_t>(got)});
    return static_cast<std::size_t>(got);
  };
  try {
    detail::xml::parse(Source(member, [&] { return detail::make_reader(read); }), handler, {.limits = limits_});
  } catch (detail::Rejected& rejected) {
    if (rejected.finding.rule == "XML") reject_as_damaged(fmt::format("{}: {}", name, rejected.finding.message));
    rejected.finding.position = {};  // A line of some part would pass for a row.
    throw;
  }
}

}  // namespace xhe::cva::workbook
