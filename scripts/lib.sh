# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# install_packages JOB...: installs what scripts/packages.txt lists for these jobs, where it is missing.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; scripts/packages.txt lists what to install for: $*" >&2
    return
  fi
  local job names package missing=() as_root=()
  while read -r job names; do
    [[ " $* " == *" $job "* ]] || continue
    for package in $names; do
      [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
  done <scripts/packages.txt
  ((${#missing[@]})) || return 0
  echo "Installing the missing packages: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "${missing[@]}" >/dev/null
}

# configure FOLDER [CMAKE OPTION...]: with Ninja, unless the folder was set up before.
# XHE_WERROR=ON in the environment makes warnings errors, whichever script builds.
configure() {
  CMAKE_GENERATOR=Ninja cmake -S . -B "$@" --log-level=WARNING ${XHE_WERROR:+"-DXHE_WERROR=$XHE_WERROR"}
}

# build FOLDER [TARGET...]
build() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$(nproc)" ${1:+--target} "$@"
}

# corpus_of FOLDER: where that build looks for the corpus.
corpus_of() {
  sed -n 's/^XHE_CORPUS_DIR:[A-Z]*=//p' "$1/CMakeCache.txt"
}

# run_tests FOLDER [CTEST OPTION...]: where CI has the corpus it has all that the tests need, so none may be skipped.
run_tests() {
  local log=$1/ctest.log corpus
  corpus=$(corpus_of "$1")
  ctest --test-dir "$@" --parallel "$(nproc)" --output-on-failure --no-tests=error --timeout 600 |
    tee "$log" | grep -Ev '^ +Start +[0-9]+: |\.\.\. +Passed +[0-9.]+ sec$'
  if [[ -n ${CI:-} && -d $corpus ]] && grep -q '(Skipped)' "$log"; then
    echo "Tests were skipped, although there is a corpus folder: $corpus" >&2
    return 1
  fi
}
