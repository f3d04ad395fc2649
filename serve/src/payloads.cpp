#include "serve/src/payloads.h"

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "xhe/src/unwrap.h"

namespace xhe::serve {
namespace {

/// On one line.
void write_base64(const detail::Slice& bytes, Writer& writer) {
  // A multiple of three, so that only the last piece is padded.
  constexpr std::size_t kPiece = detail::kChunkSize / 4 * 3;
  for (std::uint64_t at = 0; at < bytes.size(); at += kPiece) {
    writer.write(detail::to_base64(bytes.part(at, bytes.size()).head(kPiece)));
  }
}

/// Puts each payload's content into the report's own text, so that the two fronts cannot come to differ. Quotes
/// inside a JSON string are escaped, so what is searched for can only be the start of that payload's object.
void write_with_contents(const Report& report, detail::Slice contents, Writer& writer) {
  const std::string whole = to_json(report, kBodyName);
  std::string_view json = whole;
  for (const PayloadOutcome& payload : report.payloads) {
    if (payload.withheld || !payload.external.empty()) continue;
    const std::size_t object = json.find(fmt::format(R"({{"position":{},)", payload.position));
    const std::size_t size = json.find(R"("size":)", object);
    if (size == std::string_view::npos) throw std::logic_error("a payload is missing from its report");
    const std::size_t end = json.find_first_of(",}", size);
    writer.write(json.substr(0, end));
    writer.write(R"(,"content_base64":")");
    write_base64(contents.part(0, payload.size), writer);
    writer.write("\"");
    contents = contents.part(payload.size, contents.size());
    json.remove_prefix(end);
  }
  writer.write(json);
}

}  // namespace

Sink sink_into(detail::Spool& spool, std::string name) {
  return {std::move(name), [&spool](std::string_view bytes) { spool.write(bytes); }};
}

Answer unwrap_into_report(const Source& envelope, const UnwrapOptions& options) {
  // The payloads are delivered one after another, in the order of the report.
  const auto contents = detail::Spool::create();
  const auto sink_for = [&](const std::string& file_name) { return sink_into(*contents, file_name); };
  const Report report = detail::unwrap_by_name(envelope, sink_for, options);
  if (!report.valid()) return report_answer(report);
  return report_answer(report, [&](Writer& writer) { write_with_contents(report, contents->since(0), writer); });
}

Answer unwrap_as_bytes(const Source& envelope, const UnwrapOptions& options) {
  const auto content = detail::Spool::create();
  const Report report = unwrap(envelope, sink_into(*content), options);
  return document_answer(report, content->since(0), "application/octet-stream");
}

}  // namespace xhe::serve
