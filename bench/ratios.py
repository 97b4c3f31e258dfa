"""Prints each speed as a ratio to a baseline measured in the same run.

The two sides of a ratio take turns, and each counts by its best round: noise only ever adds time.
"""

import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

Cost = namedtuple("Cost", "wall cpu megabytes")
BUILD = Path(sys.argv[1]).resolve()
SCRATCH = Path(tempfile.mkdtemp(prefix="bench-", dir=BUILD))
misses = []


def measure(command):
    """Runs one command in an empty folder, with its output thrown away."""
    shutil.rmtree(SCRATCH / "run", ignore_errors=True)
    path = f"{BUILD}:{BUILD / 'bench'}:{os.environ['PATH']}"
    # A child of Python would inherit its peak memory, so GNU time reads that.
    words = ["/usr/bin/time", "-f", "%M", "-o", "peak", *shlex.split(command)]
    started = time.perf_counter()
    child = subprocess.Popen(words, cwd=SCRATCH, env={**os.environ, "PATH": path},
                             stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                             stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    wall = time.perf_counter() - started
    if status != 0:
        raise RuntimeError(f"{command} failed")
    return Cost(wall, usage.ru_utime + usage.ru_stime, int((SCRATCH / "peak").read_text()) / 1024)


def best(*commands, rounds=3):
    costs = zip(*([measure(command) for command in commands] for _ in range(rounds)))
    return [Cost(min(c.wall for c in runs), min(c.cpu for c in runs), max(c.megabytes for c in runs))
            for runs in costs]


def row(work, value, least=None, most=None, detail=""):
    met = (least is None or value >= least) and (most is None or value <= most)
    target = f">= {least}" if least else f"<= {most}" if most else ""
    verdict = "" if not target else "ok" if met else "MISSED"
    print(f"{work:<68}{value:>8.2f} {target:<8}{verdict:<7}{detail}", flush=True)
    if not met:
        misses.append(work)


def ratio(work, above, below, **target):
    row(work, above / below, detail=f"{above:.3f} s / {below:.3f} s", **target)


def ours(arguments, threads=2):
    return f"crossjoin {arguments} --threads {threads}"


def with_kernel(kernel, command):
    return f"env CROSSJOIN_KERNEL={kernel} {command}"


def sieve():
    six = ours("enumerate 6")
    backtrack, two, portable = best("backtrack 6", six, with_kernel("portable", six))
    ratio("enumerate 6: speed-up over backtrack 6", backtrack.wall, two.wall, least=5)
    row("enumerate 6: peak MB", two.megabytes, most=256)
    one, two = best(ours("enumerate 6", 1), six, rounds=9)
    ratio("enumerate 6: 2 threads over 1", one.wall, two.wall, least=1.8)
    if "avx2" in Path("/proc/cpuinfo").read_text():
        (avx2,) = best(with_kernel("avx2", six))
        ratio("enumerate 6, AVX2: speed-up over backtrack 6", backtrack.wall, avx2.wall, least=2)
    ratio("enumerate 6, portable: speed-up over backtrack 6", backtrack.wall, portable.wall)
    literal, all_pairs = best("literal 6 3 9 2", ours("enumerate 6 --all-pairs --max-k 9"))
    ratio("enumerate 6 --all-pairs --max-k 9: CPU saved over literal 6 3 9 2",
          literal.cpu, all_pairs.cpu, least=150)


def folders():
    backtrack, nine, seven = best("backtrack 6", ours("enumerate 7 --max-k 9 --memory 1G --out run"),
                                  ours("enumerate 7 --max-k 7 --memory 1G --out run"))
    ratio("enumerate 7 --max-k 9 --out: time over backtrack 6", nine.wall, backtrack.wall, most=4)
    row("enumerate 7 --max-k 9 --out: peak MB", nine.megabytes, most=1000)
    per_seven, per_nine = seven.cpu / 9_826_288, nine.cpu / 440_147_921
    row("CPU for each function, k = 9 over k = 7", per_nine / per_seven, most=2,
        detail=f"{per_nine * 1e9:.0f} ns / {per_seven * 1e9:.0f} ns")
    stored, plain = best(ours("enumerate 6 --out run"), ours("enumerate 6"), rounds=5)
    ratio("enumerate 6: time with --out over without", stored.wall, plain.wall, most=1.5)


def walk():
    targets = {"enumerate 6 --method direct": 40, "list 6 --format raw": 15,
               "census 6 --by linear-complexity": 8, "count 7 --method diagram": 5,
               "enumerate 7 --max-k 9 --method direct": 4}
    backtrack, *costs = best("backtrack 6", *map(ours, targets))
    for (work, least), cost in zip(targets.items(), costs):
        ratio(f"{work}: speed-up over backtrack 6", backtrack.wall, cost.wall, least=least)
        row(f"{work}: peak MB", cost.megabytes, most=400 if "diagram" in work else 64)


def registers():
    def product(one):
        return "*".join(f"x{i}" if i == one else f"(x{i}+1)" for i in range(1, 31))

    functions = {"linear": "x0+x3", "paper": f"x0+x3+{product(28)}+{product(25)}"}
    for name, function in functions.items():
        scalar, sliced = best(f"scalar_period {name}", ours(f"check --order 31 '{function}'"))
        ratio(f"check, {name} register of order 31: speed-up over a scalar loop",
              scalar.wall, sliced.wall, least=30)
    for polynomial in ("x^430+x^15+x^13+x^11+1", "x^19937+x^881+1"):
        (cost,) = best(ours(f"construct --poly {polynomial} --count 100"))
        row(f"construct --count 100, {polynomial}: seconds", cost.wall, most=1)


def gp(script):
    return subprocess.run(["gp", "-q", "-f", "-D", "colors=no"], input=script, text=True,
                          capture_output=True, check=True).stdout.strip()


def zech_costs(polynomial, rounds):
    """gp is given the factored group order, as crossjoin has it from its table."""
    order = gp(f"n = 2^poldegree({polynomial}) - 1; print([n, factor(n)])")
    (SCRATCH / "log.gp").write_text(
        f"a = ffgen(Mod(1, 2) * ({polynomial})); print(fflog(1 + a^12345, a, {order})); quit")
    return best("gp -q -f -D nbthreads=2 -D parisize=256M -D threadsizemax=1G log.gp",
                ours(f"zech --poly {polynomial} 12345"), rounds=rounds)


def zech():
    slowdowns = {}
    for n in range(89, 128):
        polynomial = gp(f"""forstep(v = 2^{n} + 1, 2^{n + 1}, 2, p = Pol(binary(v)); \
            if(polisirreducible(Mod(1, 2) * p) && fforder(ffgen(Mod(1, 2) * p)) == 2^{n} - 1, \
            print(p); break))""").replace(" ", "")
        theirs, mine = zech_costs(polynomial, rounds=2)
        slowdowns[n] = mine.wall / theirs.wall
        print(f"  n = {n}: {mine.wall:.3f} s / {theirs.wall:.3f} s", file=sys.stderr)
    worst = max(slowdowns, key=slowdowns.get)
    row(f"zech, n = 89 to 127: time over fflog, at worst (n = {worst})", slowdowns[worst], most=1.2)
    row("zech, n = 89 to 127: time over fflog, median", statistics.median(slowdowns.values()))
    theirs, mine = zech_costs("x^128+x^7+x^2+x+1", rounds=3)
    ratio("zech, x^128+x^7+x^2+x+1: speed-up over fflog", theirs.wall, mine.wall, least=10)


def main():
    groups = {group.__name__: group for group in (sieve, folders, walk, registers, zech)}
    try:
        subprocess.run([BUILD / "crossjoin", "--version"], check=True)
        for name in sys.argv[2:] or groups:
            if name not in groups:
                sys.exit(f"there is no group {name}; choose from {', '.join(groups)}")
            groups[name]()
    finally:
        shutil.rmtree(SCRATCH)
    sys.exit(1 if misses else 0)


main()
