// How much memory this process may use.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace crossjoin {

/// The tightest limit of the process's control groups, version 1 or 2. Tests pass their own root.
std::optional<std::uint64_t> cgroup_memory_limit(const std::filesystem::path& root = "/");

/// Half of the least of the machine's memory, the cgroup's limit and the address-space limit.
std::uint64_t default_memory_budget();

}  // namespace crossjoin
