#!/usr/bin/env bash
# Builds the Debian package from build/, unpacks it outside the checkout, and uses it as its users would.
# shellcheck source=scripts/lib.sh
source "$(dirname "$0")/../../scripts/lib.sh"

install_packages build package
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

echo "cmake --install"
cmake --install build --prefix "$work/installed" >/dev/null
"$work/installed/bin/xhe" --version >/dev/null
[[ -s $work/installed/share/man/man1/xhe.1.gz ]]

(cd build && cpack -B "$work/package" >/dev/null)
depends=$(dpkg-deb --field "$work"/package/xhe_*.deb Depends)
echo "Depends: $depends"
for library in libexpat1 libxerces-c libxml2 libxmlsec1-openssl libssl3 librnp0 libcsv3 libfmt libpcre2 libzip libmicrohttpd; do
  [[ $depends == *"$library"* ]] || { echo "The package does not depend on $library" >&2 && exit 1; }
done
# A licence and an address are the owner's to choose.
lintian --fail-on error,warning --suppress-tags no-copyright-file,malformed-contact,bogus-mail-host-in-debian-changelog \
  "$work"/package/xhe_*.deb
dpkg-deb --extract "$work"/package/xhe_*.deb "$work/root"
prefix=$work/root/usr
export PATH=$prefix/bin:$PATH

# in_new_folder COMMAND...: runs it beside the installed samples and throwaway keys.
sh "$prefix/share/xhe/val/make-keys.sh" "$work/keys"
in_new_folder() (
  cd "$(mktemp -d -p "$work")"
  cp -R "$prefix/share/xhe/val" "$work"/keys/* .
  "$@"
)

echo "The main job"
in_new_folder bash -ec 'xhe wrap val/invoice.xml --to b -o e.xml; xhe unwrap e.xml -o out.xml; cmp out.xml val/invoice.xml
  sh val/test.sh | tail -n 1'

echo "The manual page and completion"
MANWIDTH=120 man --warnings -l "$prefix/share/man/man1/xhe.1.gz" >"$work/manual" 2>"$work/warnings"
grep -q -e --encrypt-to "$work/manual"
diff /dev/null "$work/warnings"
# shellcheck disable=SC2016
bash -ec 'source "$1"; COMP_WORDS=(xhe wrap --edition c) COMP_CWORD=3; _xhe; [[ ${COMPREPLY[*]} == cs02 ]]' \
  - "$prefix/share/bash-completion/completions/xhe"
# shellcheck disable=SC2016
zsh -fec 'fpath=($1 $fpath); autoload _xhe; compadd() { print -- $@ }; words=(xhe codelist s) CURRENT=3; _xhe' \
  - "$prefix/share/zsh/vendor-completions" | grep -q show

mkdir "$work/examples" "$work/first"
for page in README.md docs/*.md; do
  awk -v stem="$work/examples/$(basename "$page" .md)" '
    /^```/ { file = $0 == "```cpp" ? stem "-" ++count ".cpp" : ""; next }
    file { print > file }' "$page"
done
cp "$work/examples/library-1.cpp" "$work/first"

# build_and_run NAME EXAMPLES CMAKE-OPTION...
build_and_run() {
  local folder=$work/$1 examples=$2 programs example
  mapfile -t programs < <(basename -s .cpp "$examples"/*.cpp)
  cmake -S "$checkout/tests/package" -B "$folder" -G Ninja --log-level=WARNING -DEXAMPLES="$examples" "${@:3}" >/dev/null
  build "$folder" "${programs[@]}"
  for example in "${programs[@]}"; do in_new_folder "$folder/$example" >/dev/null; done
}

echo "Every C++ example of the manual, by find_package"
build_and_run found "$work/examples" -DCMAKE_PREFIX_PATH="$prefix" -DLIBRARIES='xhe::sign;xhe::ndr'

echo "By pkg-config"
PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name xhe.pc)")
export PKG_CONFIG_PATH
pkg-config --exists xhe-ndr
# With the manual's own command line.
in_new_folder bash -ec "cp '$work/first/library-1.cpp' app.cpp; $(grep '^g++ ' docs/library.md); ./app" >/dev/null

echo "Network profiles, by the names of the library that had them first"
mkdir "$work/profile"
cat >"$work/profile/profile.cpp" <<'END'
#include <xhe/cva/network_profile.h>
int main() { return xhe::cva::NetworkProfile::built_in("dbnalliance").name() == "dbnalliance" ? 0 : 1; }
END
build_and_run by-cva "$work/profile" -DCMAKE_PREFIX_PATH="$prefix" -DLIBRARIES=xhe::cva
read -ra flags < <(pkg-config --cflags --libs xhe-cva)
g++ -std=c++20 "$work/profile/profile.cpp" "${flags[@]}" -o "$work/by-xhe-cva"
"$work/by-xhe-cva"

echo "By FetchContent, and without OpenPGP"
build_and_run fetched "$work/first" -DXHE_GIT_URL="file://$checkout" -DXHE_GIT_TAG="$(git rev-parse HEAD)" \
  -DXHE_OPENPGP=OFF -DLIBRARIES=xhe::sign
