# shellcheck shell=bash
# What a large folder of SMP records adds to one verification.
: "${checkout:?}"

bench_records() {
  local verify='@xhe verify published.xml --trust ca.pem --smp-trust smp.pem --smp' record number
  mkdir -p one-record many-records
  record=$(sh "$checkout/val/make-record.sh" sweden 0203:alice.example receipt alice.pem)
  printf '%s\n' "$record" | tee one-record/alice >many-records/alice
  for ((number = 1; number < 10000; number++)); do
    printf '%s\n' "${record/0203:alice/0203:$number}" >"many-records/$number"
  done
  xhe wrap "$checkout/val/invoice.xml" --network sweden-sdk --from 0203:alice.example --to 0203:bob.example \
    --scope DOCUMENTID=urn:example:invoice --scope FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test \
    --sign-key alice.key --sign-cert alice.pem --force -o published.xml
  printf '| Work | xhe | Peer | Peer | Ratio | Target | |\n|---|---|---|---|---|---|---|\n'
  compare 'Verify with a folder of 10,000 records' 'reading those files with cat' time 2 \
    "$verify many-records" 'cat many-records/* | wc -c'
  compare 'Verify 1,000 envelopes with that folder' 'the same with one record' time 1.5 \
    "$verify many-records $(printf 'published.xml %.0s' {2..1000})" "$verify one-record $(printf 'published.xml %.0s' {2..1000})"
  rm -rf one-record many-records
}
