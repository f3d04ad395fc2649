#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "xhe/io.h"

namespace xhe::detail {

/// The outputs of one operation, released together or not at all. Until `commit`, a file has no name that a user
/// would see and any other sink has had no byte. Destruction without `commit` undoes everything, folders included.
class Outputs {
 public:
  /// `inputs` are files that no output may replace.
  explicit Outputs(std::vector<std::filesystem::path> inputs = {});
  Outputs(const Outputs&) = delete;
  Outputs& operator=(const Outputs&) = delete;
  ~Outputs();

  /// Adds to the inputs.
  void keep(const std::vector<std::filesystem::path>& inputs);
  /// Throws `Error` now if `sink` exists and may not be replaced, so that no work is wasted.
  void check(const Sink& sink) const;
  /// Makes a folder and its missing parents.
  void make_folder(const std::filesystem::path& path);
  /// Starts the next output. The writer is good until the next call on this object.
  Writer& add(const Sink& sink);
  /// Flushes every file to disk and gives it its name.
  void commit();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace xhe::detail
