// Taking a folder for one process, without harming one that is not ours.
#pragma once

#include <filesystem>
#include <functional>
#include <string_view>

#include "engine/files.hpp"

namespace crossjoin {

inline constexpr std::string_view lock_file_name = ".lock";

using NameTest = std::function<bool(std::string_view)>;

/// Throws InputError unless the folder is absent, or each name in it passes `is_ours`, or is a lock
/// or an unfinished file of ours.
void require_only_our_files(const std::filesystem::path& folder, const NameTest& is_ours);

/// Creates the folder if need be, and locks it until the result is destroyed or the process ends.
/// Throws InputError if another process has it. `require_ours` throws to refuse the folder.
File lock_folder(const std::filesystem::path& folder, const std::function<void()>& require_ours);

/// Removes what a killed process left half written. Call it with the lock held.
void remove_unfinished_files(const std::filesystem::path& folder);

}  // namespace crossjoin
