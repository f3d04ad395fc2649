#include "base/src/io/outputs.h"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/io/spool.h"
#include "base/src/io/staged_files.h"
#include "base/src/io/streams.h"
#include "base/src/io/text_sniffer.h"
#include "base/src/text.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

/// A pipe or a device, such as /dev/null, is written to and never replaced.
bool is_stream(const std::filesystem::path& path) {
  const std::string& name = path.native();
  std::error_code ignored;
  const auto status = std::filesystem::status(path, ignored);
  return is_character_file(status) || is_fifo(status) || name == "/dev/stdout" || name == "/dev/stderr" ||
         name.starts_with("/dev/fd/") || name.starts_with("/proc/self/fd/");
}

void deliver(const Sink& sink, const Slice& bytes) {
  if (sink.path().empty()) {
    FunctionWriter writer(sink.consumer());
    bytes.copy_to(writer);
    return;
  }
  const Descriptor stream(::open(sink.path().c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY));
  if (!stream) throw_system_error("open", sink.name());
  FunctionWriter writer([&](std::string_view piece) { write_fully(stream.get(), piece, sink.name()); });
  bytes.copy_to(writer);
}

void refuse_binary(const Slice& bytes) {
  TextSniffer sniffer;
  bytes.copy_to(sniffer);
  if (!sniffer.fits_terminal()) {
    throw UsageError("the output is not plain text and would garble the terminal; give -o FILE, or redirect it");
  }
}

}  // namespace

class Outputs::State {
 public:
  struct Held {
    Sink sink;
    std::uint64_t begin;
  };

  [[nodiscard]] Slice bytes_of(std::size_t index) const {
    return spool->since(0).part(held[index].begin, index + 1 < held.size() ? held[index + 1].begin : spool->size());
  }

  std::vector<std::filesystem::path> inputs;
  std::set<std::string> destinations;
  StagedFiles files;
  std::shared_ptr<Spool> spool = Spool::create();
  std::vector<Held> held;
};

Outputs::Outputs(std::vector<std::filesystem::path> inputs) : state_(std::make_unique<State>()) {
  state_->inputs = std::move(inputs);
}

Outputs::~Outputs() = default;

void Outputs::keep(const std::vector<std::filesystem::path>& inputs) {
  state_->inputs.insert(state_->inputs.end(), inputs.begin(), inputs.end());
}

void Outputs::check(const Sink& sink) const {
  const std::filesystem::path& path = sink.path();
  std::error_code ignored;
  const auto status = std::filesystem::symlink_status(path, ignored);
  if (path.empty() || !exists(status) || is_stream(path)) return;
  if (is_directory(status)) throw Error(printable(path.string()) + " is a folder; name a file");
  if (std::ranges::any_of(state_->inputs, [&](const auto& input) { return equivalent(input, path, ignored); })) {
    throw Error(fmt::format("{} is an input of this run, and is not replaced even with --force; write to another file",
                            printable(path.string())));
  }
  if (sink.existing() == Existing::refuse) throw_exists(path);
}

void Outputs::make_folder(const std::filesystem::path& path) { state_->files.make_folder(path); }

Writer& Outputs::add(const Sink& sink) {
  check(sink);
  if (sink.path().empty() || is_stream(sink.path())) {
    state_->held.push_back({sink, state_->spool->size()});
    return *state_->spool;
  }
  if (!state_->destinations.insert(sink.path().lexically_normal().string()).second) {
    throw UsageError(printable(sink.name()) + " would be written twice; give each output its own name");
  }
  state_->files.add(sink.path(), sink.existing());
  return state_->files;
}

void Outputs::commit() {
  for (std::size_t i = 0; i < state_->held.size(); ++i) {
    if (state_->held[i].sink.is_terminal()) refuse_binary(state_->bytes_of(i));
  }
  for (std::size_t i = 0; i < state_->held.size(); ++i) deliver(state_->held[i].sink, state_->bytes_of(i));
  state_->files.commit();
}

}  // namespace xhe::detail
