#include "enumerate/memory_limit.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>

namespace crossjoin {

namespace fs = std::filesystem;

std::optional<std::uint64_t> cgroup_memory_limit(const fs::path& root) {
  std::optional<std::uint64_t> least;
  std::ifstream groups(root / "proc/self/cgroup");
  // Each line is ID:CONTROLLERS:PATH, where version 2 names no controllers.
  for (std::string id, controllers, group; std::getline(groups, id, ':') &&
                                           std::getline(groups, controllers, ':') &&
                                           std::getline(groups, group);) {
    if (!controllers.empty() && controllers.find("memory") == std::string::npos) continue;
    const fs::path mount = root / "sys/fs/cgroup" / controllers;
    const char* const name = controllers.empty() ? "memory.max" : "memory.limit_in_bytes";
    for (fs::path folder = fs::path(group).relative_path();; folder = folder.parent_path()) {
      if (std::uint64_t limit = 0; std::ifstream(mount / folder / name) >> limit) {
        least = std::min(least.value_or(limit), limit);
      }
      if (folder.empty()) break;
    }
  }
  return least;
}

std::uint64_t default_memory_budget() {
  auto bytes = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  bytes = std::min(bytes, cgroup_memory_limit().value_or(bytes));
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
    bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur);
  }
  return bytes / 2;
}

}  // namespace crossjoin
