#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ndr/src/model/project.h"

namespace xhe::ndr {

/// One generated file. The path is relative to the output folder.
struct Artefact {
  std::string path;
  std::string bytes;
};
using Artefacts = std::vector<Artefact>;

enum class Annotations { without, with };

/// The XML Schemas of section 5. The core component types are left out if the published module is to be used.
void add_xml_schemas(const Project& project, Annotations annotations, Artefacts& artefacts);
/// The JSON schemas of section 6.
void add_json_schemas(const Project& project, Artefacts& artefacts);
/// The CVA file of 5.11.
void add_cva_file(const Project& project, Artefacts& artefacts, Report& report);

/// Everything that the project and the files it names give. Throws `Rejected` for a configuration that cannot work.
Artefacts make_artefacts(const Project& project, const Limits& limits, Report& report);

/// How the file `from` refers to `to`. Both are relative to the folder of their set, unless `to` is a URI.
std::string location_from(std::string_view from, std::string_view to);

}  // namespace xhe::ndr
