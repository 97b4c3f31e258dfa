// Builds segments of one level from the level before, on all threads.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "crossjoin/control.hpp"
#include "enumerate/sieve/expander.hpp"
#include "enumerate/store/level_reader.hpp"

namespace crossjoin {

class LevelBuilder {
 public:
  LevelBuilder(const TruthTable& start, bool all_pairs, Control control);
  ~LevelBuilder();

  /// Fills in a segment for each header, and hands it to `deliver`, in order.
  void build(std::span<const SegmentHeader> wanted, const StoredLevel& parents,
             const std::function<void(Segment)>& deliver);

 private:
  struct Job;
  struct Worker;

  void expand(Job& job, Worker& worker, const StoredLevel& parents) const;

  TruthTable start_;
  bool all_pairs_;
  Control control_;
  std::vector<Worker> workers_;
};

}  // namespace crossjoin
