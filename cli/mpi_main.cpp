// crossjoin-mpi: the same `enumerate`, with the segments of each level shared among the ranks. They
// exchange functions through the run folder, and only tallies through MPI.
#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <thread>

#include "cli/program.hpp"
#include "cli/terminal.hpp"
#include "enumerate/sieve/team.hpp"

namespace crossjoin::cli {
namespace {

class MpiTeam final : public Team {
 public:
  MpiTeam() {
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  }

  [[nodiscard]] unsigned size() const override { return static_cast<unsigned>(size_); }
  [[nodiscard]] unsigned member() const override { return static_cast<unsigned>(rank_); }

  // A blocking call would spin, and take a core from the ranks that are still working.
  void sum(std::span<std::uint64_t> values, const Control& control) const override {
    sums_.assign(values.begin(), values.end());
    MPI_Request request{};
    MPI_Iallreduce(MPI_IN_PLACE, sums_.data(), static_cast<int>(sums_.size()), MPI_UINT64_T,
                   MPI_SUM, MPI_COMM_WORLD, &request);
    for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE) == MPI_SUCCESS && done == 0;) {
      control.throw_if_stopped();
      std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
    std::ranges::copy(sums_, values.begin());
  }

 private:
  int size_ = 1;
  int rank_ = 0;
  mutable std::vector<std::uint64_t> sums_;  // Outlives a sum that a stop cuts short.
};

int run_rank(int argc, char** argv) {
  const MpiTeam team;
  if (!team.leads()) mute_output();
  Command command = enumerate_command();
  command.example = "mpirun -n 4 crossjoin-mpi enumerate 7 --max-k 11 --out run7";
  std::ranges::find(command.options, "--out", &Option::name)->occurs = Option::required;
  const Outcome outcome = run_program({&command, 1}, argc, argv, team);
  if (outcome.message.empty()) return outcome.code;
  // The others may be waiting for this rank, so end them all. Most failures strike every rank
  // alike: give the first one the time to speak for them.
  if (!team.leads()) std::this_thread::sleep_for(std::chrono::seconds(2));
  std::fflush(stdout);
  print_message(outcome.message);
  return MPI_Abort(MPI_COMM_WORLD, outcome.code);
}

}  // namespace
}  // namespace crossjoin::cli

int main(int argc, char** argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  const int code = crossjoin::cli::run_rank(argc, argv);
  MPI_Finalize();
  return code;
}
