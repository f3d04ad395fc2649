#include "net/src/smp/shelf.h"

#include "base/src/uri.h"
#include "xhe/error.h"

namespace xhe::net::smp {

Shelf::Shelf(const std::vector<Source>& sources) {
  for (const Source& source : sources) {
    std::error_code no_folder;
    if (std::filesystem::is_directory(source.path(), no_folder)) {
      folders_.push_back(std::make_shared<RecordFolder>(source.path()));
      continue;
    }
    Record record(source);
    if (detail::is_plain_file(source.path())) {
      files_.push_back(source);
    } else {
      kept_.push_back(std::move(record));
    }
  }
}

Candidates Shelf::candidates(const std::string& label) const {
  Candidates found{kept_};
  std::vector<Source> files = files_;
  for (const auto& folder : folders_) {
    for (const std::string& file : folder->files_of(label)) files.push_back(Source::file(file));
  }
  for (const Source& file : files) {
    try {
      found.records.emplace_back(file);
    } catch (const Error&) {
      if (!found.damage) found.damage = std::current_exception();
    }
  }
  return found;
}

void Shelf::refresh() const {
  for (const auto& folder : folders_) folder->refresh();
}

std::optional<std::string> Shelf::unread() const {
  for (const auto& folder : folders_) {
    if (std::optional<std::string> cause = folder->unread()) return cause;
  }
  return std::nullopt;
}

}  // namespace xhe::net::smp
