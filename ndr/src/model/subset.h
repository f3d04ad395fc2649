#pragma once

namespace xhe::ndr {

/// What a blank cell means in the column that marks a subset. `unsaid` keeps the row, with a note.
enum class BlankInSubset { unsaid, keep, omit };

}  // namespace xhe::ndr
