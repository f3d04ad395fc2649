# shellcheck shell=bash
# Timing for the benchmarks. A command is a shell line; each run of it starts with no out or out.* in the folder.

runs=${RUNS:-5}

# run_once COMMAND: prints its seconds and its peak memory in MiB. STATUS is the exit status that it must have.
# The program named in TIMES_ITSELF prints its own seconds, which leave out its start.
run_once() {
  rm -rf out out.*
  local start=$EPOCHREALTIME status=0
  eval "${1/@/\/usr\/bin\/time -f %M -o peak }" >printed 2>log || status=$?
  local end=$EPOCHREALTIME
  if ((status != ${STATUS:-0})); then
    echo "status $status from: $1" >&2
    head -n 5 log >&2
    return 1
  fi
  if [[ $1 == "@${TIMES_ITSELF:-} "* ]]; then start=0 end=$(<printed); fi
  awk -v start="$start" -v end="$end" 'END { print end - start, $1 / 1024 }' peak
}

# median FILE COLUMN
median() { cut -d ' ' -f "$2" "$1" | sort -g | awk '{ value[NR] = $1 } END { print value[int((NR + 1) / 2)] }'; }

# fastest FILE: the least time. On a shared host a run can take nearly twice as long for seconds on end, which may
# spoil the median of one command and not of the other; such delays only ever add.
fastest() { cut -d ' ' -f 1 "$1" | sort -g | sed -n 1p; }

# in_turn FIRST SECOND: runs them alternately. Sets their fastest times, first_s and second_s, and their median memory,
# first_mib and second_mib. An @ in a command marks the process whose memory counts.
in_turn() {
  : >first.runs
  : >second.runs
  for ((run = 0; run < runs; run++)); do
    run_once "$1" >>first.runs
    run_once "$2" >>second.runs
  done
  first_s=$(fastest first.runs) first_mib=$(median first.runs 2)
  second_s=$(fastest second.runs) second_mib=$(median second.runs 2)
}

# print_ratio WORK PEER 'speed'|'time' TARGET: a row for the last figures. The target bounds how many times as fast
# the first is, or how many times as long it takes; it may be empty.
print_ratio() {
  awk -v work="$1" -v peer="$2" -v kind="$3" -v target="$4" -v a="$first_s" -v am="$first_mib" -v b="$second_s" \
    -v bm="$second_mib" '
    function cell(seconds, mib) { return sprintf("%.3g s", seconds) (mib ? sprintf(", %.0f MiB", mib) : "") }
    BEGIN {
      fast = kind == "speed"
      ratio = fast ? b / a : a / b
      verdict = (fast ? "at least " : "at most ") target " | " ((fast ? ratio >= target : ratio <= target) ? "met" : "MISSED")
      printf "| %s | %s | %s | %s | %.2f times as %s | %s |\n", work, cell(a, am), peer, cell(b, bm), ratio,
        fast ? "fast" : "long", target == "" ? "|" : verdict
    }'
}

# compare WORK PEER KIND TARGET OURS THEIRS
compare() {
  in_turn "$5" "$6"
  print_ratio "${@:1:4}"
}

# growth LARGE SMALL: prints how many times as long the first takes, marked if that is more than twelve.
growth() {
  in_turn "$1" "$2"
  awk -v a="$first_s" -v b="$second_s" 'BEGIN { printf "%.1f%s", a / b, (a / b > 12 ? " MISSED" : "") }'
}
