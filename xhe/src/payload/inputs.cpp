
#include <fmt/format.h>

#include "xhe/error.h"
#include "xhe/src/payload/file_names.h"
#include "xhe/src/wrap.h"

namespace xhe::detail {

void add_payloads(const PayloadInputs& inputs, std::vector<Payload>& payloads) {
  const auto is_unfilled = [](const Payload& payload) { return !payload.content && !payload.external; };
  const std::size_t described = payloads.size();
  std::size_t next = inputs.has_host && described != 0 ? 1 : 0;
  const auto skip_filled = [&] {
    while (next < described && !is_unfilled(payloads[next])) ++next;
  };
  for (const Source& file : inputs.files) {
    skip_filled();
    Payload& payload = next < described ? payloads[next] : payloads.emplace_back();
    const std::string name = file_name_of(file, /*names_are_files=*/true);
    if (next >= described && !name.empty()) payload.id = Identifier{name};
    payload.content.emplace(file, inputs.form);
    if (inputs.content_type) payload.content_type = {*inputs.content_type};
  }
  skip_filled();
  if (next < described) {
    throw UsageError(fmt::format("payload {} of the manifest has no content; give a FILE for it", next + 1));
  }
  if (inputs.has_host && inputs.content_type && inputs.files.empty() && inputs.external.empty()) {
    if (payloads.empty() || !is_unfilled(payloads.front())) payloads.emplace(payloads.begin());
    payloads.front().content_type = {*inputs.content_type};
  }
  for (const std::string& url : inputs.external) {
    payloads.push_back(Payload::by_reference(url));
    if (inputs.content_type && inputs.files.empty()) payloads.back().content_type = {*inputs.content_type};
  }
}

}  // namespace xhe::detail
