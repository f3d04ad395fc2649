#!/bin/sh
# Makes throwaway keys to try xhe with, in a folder (default: this one): ca.pem, and NAME.key with NAME.pem for sender,
# alice and bob; and smp.key with smp.pem, which signs the records of make-record.sh.
# They have no password and last 30 days. Files that exist are kept.
set -eu
mkdir -p "${1:-.}"
cd "${1:-.}"

make_key() {
  name=$1
  shift
  if [ -e "$name.key" ] || [ -e "$name.pem" ]; then return; fi
  log=$(openssl req -x509 -newkey rsa:2048 -noenc -days 30 -subj "/O=Example/CN=$name" \
    -keyout "$name.key" -out "$name.pem" "$@" 2>&1) || {
    echo "$log" >&2
    exit 1
  }
}

make_key smp -addext basicConstraints=critical,CA:FALSE -addext keyUsage=critical,digitalSignature
make_key ca -addext keyUsage=critical,keyCertSign,cRLSign
for member in sender alice bob; do
  make_key "$member" -CA ca.pem -CAkey ca.key \
    -addext basicConstraints=critical,CA:FALSE -addext keyUsage=critical,digitalSignature,keyEncipherment
done
