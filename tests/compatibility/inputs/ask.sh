#!/usr/bin/env bash
# Starts a service, makes one call, and prints the answer:  ask.sh STATUS ROUTE 'OPTIONS OF CURL' [OPTION OF SERVE...]
# Fails unless the answer has that HTTP status.
set -euo pipefail
folder=$(mktemp -d ask.XXXXXX)
echo a-token-for-these-tests-only-0123456789 >"$folder/token"
mkfifo "$folder/ready"
xhe serve --listen "unix:$folder/socket" --token-file "$folder/token" "${@:4}" >"$folder/ready" &
service=$!
trap 'kill $service; wait $service; rm -r "$folder"' EXIT
read -r <"$folder/ready"
read -ra options <<<"$3"
status=$(curl --silent --show-error --unix-socket "$folder/socket" --header "Authorization: Bearer $(<"$folder/token")" \
  --write-out '%{http_code}' --output "$folder/answer" "${options[@]}" "http://localhost/v1/$2")
[[ $status == "$1" ]] || { echo "The status is $status, and not $1." >&2 && exit 1; }
cat "$folder/answer"
