# shellcheck shell=bash
# The service: its rate beside the batch command's, its memory on large bodies, and a soak. All traffic is on loopback.
# SERVE_SOAK is the number of requests in the soak, and SERVE_BYTES the size of the large payload.
: "${checkout:?}" "${runs:?}" "${signing:?}"

# with_service FUNCTION OPTION...: calls the function while a service runs, with `url` and `service_pid` set.
# Call it in a subshell, whose end stops the service.
with_service() {
  rm -f ready
  mkfifo ready
  echo bench >token
  xhe serve --listen 127.0.0.1:0 --token-file token "${@:2}" >ready 2>service.log &
  service_pid=$!
  trap 'kill "$service_pid"; wait "$service_pid"' EXIT
  read -r _ _ url <ready
  "$1"
}

# service_mib VmRSS|VmHWM
service_mib() { awk -v field="$1:" '$1 == field { printf "%.1f", $2 / 1024 }' "/proc/$service_pid/status"; }

# verify_load CONNECTIONS: prints the wrong or lost answers, the rate, and the median and 99th percentile in milliseconds.
verify_load() { wrk -t 1 -c "$1" -d 3 --timeout 60 -s "$checkout/tests/bench/serve.lua" "$url/v1/verify" | tail -n 1; }

serve_rate() {
  local connections run batch
  printf 'serve-signed.xml\n%.0s' {1..10000} >serve.list
  : >batch.runs
  for ((run = 0; run < runs; run++)); do
    run_once 'xargs -a serve.list -s 1000000 @xhe verify --trust ca.pem --jobs 2' >>batch.runs
  done
  batch=$(median batch.runs 1)
  printf '| Verifying %d KB envelopes, 2 jobs | A second | Median | 99th percentile | Share of the batch | Target: half |\n' \
    $(($(stat -c %s serve-signed.xml) / 1000))
  printf '|---|---|---|---|---|---|\n'
  awk -v seconds="$batch" 'BEGIN { printf "| xhe verify, a batch of 10,000 | %.0f | | | | |\n", 10000 / seconds }'
  for connections in 4 64; do
    for ((run = 0; run < runs; run++)); do verify_load "$connections"; done >load.runs
    awk -v connections="$connections" -v batch="$batch" -v rate="$(median load.runs 2)" -v middle="$(median load.runs 3)" \
      -v tail="$(median load.runs 4)" '{ wrong += $1 } END {
        share = rate * batch / 10000
        printf "| The service, %d kept-alive connections | %.0f | %.2f ms | %.2f ms | %.2f | %s |\n", connections, rate, middle,
          tail, share, (share >= 0.5 && wrong == 0 ? "met" : "MISSED")
      }' load.runs
  done
}

serve_large() {
  local call=(curl -sSf -X POST -H 'Authorization: Bearer bench')
  make_payload binary "${SERVE_BYTES:-$((1 << 30))}" large.bin
  "${call[@]}" -F file=@large.bin -F encrypt-to=@alice.pem "$url/v1/wrap?to=b" -o large.xhe
  "${call[@]}" -T large.xhe -H 'Accept: application/octet-stream' "$url/v1/unwrap" | cmp - large.bin
  "${call[@]}" -T - "$url/v1/unwrap" <large.xhe >/dev/null
  printf '| Wrapping and unwrapping, signed and encrypted | Peak memory | Target: 96 MiB |\n|---|---|---|\n'
  awk -v bytes="$(stat -c %s large.bin)" -v peak="$(service_mib VmHWM)" \
    'BEGIN { printf "| %.0f MiB in and out | %.0f MiB | %s |\n", bytes / 2 ^ 20, peak, (peak <= 96 ? "met" : "MISSED") }'
  rm large.bin large.xhe
}

serve_soak() {
  local quarter=$((${SERVE_SOAK:-200000} / 4)) part
  xhe encrypt serve-plain.xml --encrypt-to alice.pem | eval "xhe sign - $signing" >serve-encrypted.xml
  sed 's/>b</>c</' serve-signed.xml >serve-forged.xml
  head -c 4000 serve-signed.xml >serve-cut.xml
  local mix=(200:/v1/verify:serve-signed.xml 422:/v1/verify:serve-forged.xml 200:/v1/unwrap:serve-encrypted.xml
    422:/v1/validate:serve-cut.xml 200:/v1/inspect:serve-signed.xml '200:/v1/wrap?to=b:serve-invoice.xml'
    '400:/v1/unwrap?no-verify:serve-signed.xml' "422:/v1/validate:$checkout/val/fail-model.xml" 422:/v1/unwrap:serve-plain.xml)
  for part in 1 2 3 4; do
    echo "$part $(python3 "$checkout/tests/bench/soak.py" "$url" 64 "$quarter" "${mix[@]}") $(service_mib VmRSS)"
  done >soak.runs
  printf '| Soak: mixed requests from 64 connections | Wrong or lost | Memory after each quarter | Target: none, no growth |\n'
  printf '|---|---|---|---|\n'
  awk '{ sent += $2; wrong += $3; memory = memory (NR > 1 ? ", " : "") $4; if (NR == 1) first = $4; last = $4 } END {
    printf "| %d | %d | %s MiB | %s |\n", sent, wrong, memory, (wrong == 0 && last <= first * 1.1 ? "met" : "MISSED")
  }' soak.runs
}

bench_serve() {
  local keys
  read -ra keys <<<"--trust ca.pem --decrypt-key alice.key $signing"
  make_payload xml 5000 serve-invoice.xml
  xhe wrap serve-invoice.xml --from a --to b -o serve-plain.xml --force
  eval "xhe sign serve-plain.xml $signing -o serve-signed.xml --force"
  (with_service serve_rate --trust ca.pem --jobs 2)
  echo
  (with_service serve_large "${keys[@]}")
  echo
  (with_service serve_soak "${keys[@]}")
  rm -f serve-* service.log
}
