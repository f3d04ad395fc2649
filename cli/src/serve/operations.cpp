#include "cli/src/serve/operations.h"

#include "base/src/text.h"
#include "cli/src/options/response_options.h"
#include "cli/src/options/selection_options.h"
#include "cli/src/serve/parameters.h"
#include "net/src/response/inspection.h"
#include "serve/src/payloads.h"
#include "xhe/net/response.h"
#include "xhe/src/inspect.h"
#include "xhe/validate.h"

namespace xhe::cli {
namespace {

using serve::Answer;
using serve::Request;

Answer answer_validate(const Equipment& with, const Request& request) {
  return serve::report_answer(validate(request.source(), with.check));
}

Answer answer_inspect(const Equipment& with, const Request& request) {
  const net::Inspection inspection = net::inspect(request.source(), {.limits = with.check.limits});
  return serve::report_answer(inspection.result.report,
                              [&](Writer& writer) { detail::write_json(inspection, serve::kBodyName, writer); });
}

Answer answer_verify(const Equipment& with, const Request& request) {
  return serve::report_answer(verify(request.source(), *with.verifier, with.check));
}

Answer answer_unwrap(const Equipment& with, const Request& request) {
  const net::ResponseReader responses;
  UnwrapOptions options{.check = with.check,
                        .select = from_query<SelectionOptions>(request).selection(),
                        .verifier = with.verifier,
                        .decryptor = with.decryptor};
  options.observer = &responses;
  return request.head.prefers("application/octet-stream") ? serve::unwrap_as_bytes(request.source(), options)
                                                          : serve::unwrap_into_report(request.source(), options);
}

Answer answer_respond(const Equipment& with, const Request& request) {
  net::RespondOptions options = from_query<ResponseOptions>(request).options();
  options.signer = with.signer;
  options.limits = with.check.limits;
  const auto envelope = detail::Spool::create();
  const net::RespondResult result =
      net::respond(request.source(), *with.check.network, serve::sink_into(*envelope), options);
  if (result.response || !result.report.valid()) {
    return serve::document_answer(result.report, envelope->since(0), "application/xml");
  }
  Answer none{.status = serve::HttpStatus::no_content};
  for (const std::string& note : result.report.notes) none.headers.emplace_back("XHE-Note", detail::printable(note));
  return none;
}

}  // namespace

std::shared_ptr<const serve::Setup> setup_with(const std::shared_ptr<const Equipment>& equipment) {
  const auto bound = [&](Answer (*answer)(const Equipment&, const Request&)) {
    return [equipment, answer](const Request& request) { return answer(*equipment, request); };
  };
  const Network* const network = equipment->check.network;
  const char* const no_trust =
      "this service trusts nobody, and so cannot verify; start it with --trust and the signer's certificate or its CA";
  const char* const no_network = "this service follows no network, and so cannot respond; start it with --network NAME";
  auto setup = std::make_shared<serve::Setup>();
  setup->operations = {
      {"validate", {}, "", bound(answer_validate)},
      {"inspect", {}, "", bound(answer_inspect)},
      {"verify", {}, equipment->verifier == nullptr ? no_trust : "", bound(answer_verify)},
      {"unwrap", parameters_of<SelectionOptions>(), "", bound(answer_unwrap)},
      wrap_operation(equipment),
      {"respond", parameters_of<ResponseOptions>(), network == nullptr ? no_network : "", bound(answer_respond)}};
  setup->token = equipment->token;
  setup->max_size = equipment->check.limits.size;
  if (network != nullptr) setup->network = network->name();
  return setup;
}

}  // namespace xhe::cli
