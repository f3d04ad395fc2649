#pragma once

#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "net/src/smp/folder.h"
#include "net/src/smp/record.h"

namespace xhe::net::smp {

/// What a shelf has that may concern one participant. None of it is verified.
struct Candidates {
  /// Those that the operator named one by one, whoever they are about, and those that folders file under the label.
  std::vector<Record> records{};
  /// Why a file with that label could not be read, if one could not.
  std::exception_ptr damage{};
};

/// Some files and folders of records. Copies share the folders' knowledge. Thread-safe.
class Shelf {
 public:
  /// Throws `Error` if a source that is not a folder holds no record.
  explicit Shelf(const std::vector<Source>& sources);

  [[nodiscard]] Candidates candidates(const std::string& label) const;
  /// Whether the shelf is one record, which is then surely the one that the operator meant.
  [[nodiscard]] bool is_one_record() const { return folders_.empty() && kept_.size() + files_.size() == 1; }
  /// Makes sure that the folders are known as they are now.
  void refresh() const;
  /// Why a file in a folder could not be read, if one could not.
  [[nodiscard]] std::optional<std::string> unread() const;

 private:
  /// From sources that can be read only once.
  std::vector<Record> kept_;
  std::vector<Source> files_;
  std::vector<std::shared_ptr<RecordFolder>> folders_;
};

}  // namespace xhe::net::smp
