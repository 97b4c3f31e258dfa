// One function for each parser. It returns if the parser accepts or refuses the bytes properly.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace crossjoin {

using FuzzTarget = void (*)(std::string_view bytes);

const std::map<std::string, FuzzTarget>& fuzz_targets();

}  // namespace crossjoin
