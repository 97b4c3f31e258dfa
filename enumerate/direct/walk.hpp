// The direct walk: every function once, with no sieve and no stored level.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "crossjoin/control.hpp"
#include "engine/tables.hpp"

namespace crossjoin {

/// Share `index` of `count`, from 0. Users rely on shards to be the same in every release.
struct Shard {
  unsigned index = 0;
  unsigned count = 1;
};

struct WalkRequest {
  TruthTable start;
  unsigned min_k = 0;
  unsigned max_k = ~0U;
  Shard shard{};
};

/// One level, or all of them.
WalkRequest request_levels(const TruthTable& start, std::optional<unsigned> k);

/// Throws InputError unless the start has full period, and an order that can be enumerated.
void require_enumerable(const TruthTable& start);

/// Calls visit(tables, worker) from all workers at once, with de Bruijn tables in no fixed order.
void walk_in_parallel(const WalkRequest& request,
                      const std::function<void(const TableBatch&, unsigned)>& visit,
                      const Control& control);

/// Workers append to a buffer with render(tables, buffer). deliver(buffer) then gets the buffers
/// one at a time, until it returns false, in an order that depends on nothing but the request.
void walk_in_order(const WalkRequest& request,
                   const std::function<void(const TableBatch&, std::string&)>& render,
                   const std::function<bool(std::string_view)>& deliver, const Control& control);

}  // namespace crossjoin
