#include "serve/src/payloads.h"

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

#include "xhe/src/payload/file_names.h"

namespace xhe::serve {
namespace {

/// Puts each payload's content into the report's own text, so that the two fronts cannot come to differ. Quotes
/// inside a JSON string are escaped, so what is searched for can only be the start of that payload's object.
Body with_contents(std::string_view json, const Report& report, detail::Slice contents) {
  Body body;
  for (const PayloadOutcome& payload : report.payloads) {
    if (payload.withheld || !payload.external.empty()) continue;
    const std::size_t object = json.find(fmt::format(R"({{"position":{},)", payload.position));
    const std::size_t size = json.find(R"("size":)", object);
    if (size == std::string_view::npos) throw std::logic_error("a payload is missing from its report");
    const std::size_t end = json.find_first_of(",}", size);
    body.add(fmt::format(R"({},"content_base64":")", json.substr(0, end)));
    body.add_base64(contents.part(0, payload.size));
    body.add("\"");
    contents = contents.part(payload.size, contents.size());
    json.remove_prefix(end);
  }
  body.add(json);
  return body;
}

}  // namespace

Sink sink_into(detail::Spool& spool, std::string name) {
  return {std::move(name), [&spool](std::string_view bytes) { spool.write(bytes); }};
}

Answer unwrap_into_report(const Source& envelope, const UnwrapOptions& options) {
  // The payloads are delivered one after another, in the order of the report.
  const auto contents = detail::Spool::create();
  std::vector<std::string> names;
  const SinkChooser choose = [&](const Envelope& read, std::size_t position) {
    if (names.empty()) names = detail::payload_file_names(read.payloads, false);
    return sink_into(*contents, names.at(position - 1));
  };
  const Report report = unwrap(envelope, choose, options);
  Answer answer = report_answer(report);
  if (report.valid()) answer.body = with_contents(std::move(answer.body).string(), report, contents->since(0));
  return answer;
}

Answer unwrap_as_bytes(const Source& envelope, const UnwrapOptions& options) {
  const auto content = detail::Spool::create();
  const Report report = unwrap(envelope, sink_into(*content), options);
  return document_answer(report, content->since(0), "application/octet-stream");
}

}  // namespace xhe::serve
