#pragma once

#include <cstddef>
#include <cstdint>

namespace xhe {

/// Bounds on what one input may cost. A document that passes one gets a `LIMIT` error.
struct Limits {
  /// Bytes of one input.
  std::uint64_t size = std::uint64_t{4} << 30;
  /// Levels of nested elements.
  std::size_t depth = 256;
  /// Attributes on one element.
  std::size_t attributes = 1024;
  /// Namespace declarations on one element and its ancestors.
  std::size_t namespaces = 512;
  /// Bytes of one tag, comment or processing instruction. Text and CDATA sections are streamed and have no bound.
  std::size_t markup_size = std::size_t{8} << 20;
  /// Bytes of the XHE element apart from payload content: the part that is held in memory.
  std::size_t header_size = std::size_t{32} << 20;
  /// Elements and attributes in that part.
  std::size_t header_nodes = 500'000;
  /// Payloads in one envelope.
  std::size_t payloads = 50'000;
  /// Signatures on one envelope.
  std::size_t signatures = 100;
  /// References in one signature.
  std::size_t references = 32;
  /// Recipients of one encrypted payload.
  std::size_t recipients = 10'000;
  /// Findings in one report.
  std::size_t findings = 100'000;
  /// Files that one CVA file, code list or catalog draws in, directly or not.
  std::size_t includes = 1000;
  /// Bytes of plaintext for each byte of a compressed OpenPGP message.
  std::size_t expansion = 200;
  /// Bytes that a step which cannot stream may hold: CMS decryption, or value checks over a document.
  std::uint64_t in_memory_size = std::uint64_t{256} << 20;
  /// Bytes of the findings in one report: their messages, paths and file names.
  std::size_t report_size = std::size_t{32} << 20;
};

}  // namespace xhe
