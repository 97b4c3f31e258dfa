// Text files as people save them.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "crossjoin/registers.hpp"

namespace crossjoin {

/// UTF-8 with plain line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32 with any.
std::string decode_text(std::string bytes);

/// Calls visit(number, line) for each line that holds more than white space and a # comment.
void for_each_line(std::string_view text,
                   const std::function<void(std::size_t, std::string_view)>& visit);

/// Reads a line of a list: an order, then a function.
Feedback parse_list_line(std::string_view line);

}  // namespace crossjoin
