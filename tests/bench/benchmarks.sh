# shellcheck shell=bash
# The benchmarks, one function for each table. They run in a folder with throwaway keys, with xhe on PATH; `checkout`
# and `corpus` are set.
: "${checkout:?}" "${corpus:?}" "${runs:?}"

signing='--sign-key sender.key --sign-cert sender.pem'
published=$corpus/xhe/xsd/os/XHE-1.0.xsd

# make_payload binary|xml BYTES FILE. The XML is an invoice with as many lines as fit.
make_payload() {
  if [[ $1 == binary ]]; then
    head -c "$2" /dev/urandom >"$3"
    return
  fi
  bash "$checkout/tests/bench/values.sh" . 1000
  local lines=$(($2 * 1000 / $(stat -c %s invoice-1000.xml)))
  bash "$checkout/tests/bench/values.sh" . "$lines"
  mv "invoice-$lines.xml" "$3"
}

bench_memory() {
  printf '| 1 GiB payload | From | wrap | unwrap | Target: 64 MiB |\n|---|---|---|---|---|\n'
  local kind protection from send receive wrapped unwrapped
  for kind in binary xml; do
    make_payload "$kind" $((1 << 30)) "large.$kind"
    for protection in plain 'signed and encrypted'; do
      send='' receive=''
      [[ $protection == plain ]] || send="$signing --encrypt-to alice.pem" receive='--trust ca.pem --decrypt-key alice.key'
      for from in file pipe; do
        rm -f large.xhe
        if [[ $from == file ]]; then
          wrapped=$(run_once "@xhe wrap large.$kind --to b $send -o large.xhe")
          unwrapped=$(run_once "@xhe unwrap large.xhe $receive -o out")
        else
          wrapped=$(run_once "cat large.$kind | @xhe wrap - --to b $send | cat > large.xhe")
          unwrapped=$(run_once "cat large.xhe | @xhe unwrap - $receive -o - | cat > out")
        fi
        cmp out "large.$kind"
        awk -v work="$kind, $protection | $from" '{
          printf "| %s | %.1f s, %.0f MiB | %.1f s, %.0f MiB | %s |\n", work, $1, $2, $3, $4, $2 <= 64 && $4 <= 64 ? "met" : "MISSED"
        }' <<<"$wrapped $unwrapped"
      done
    done
    rm -f large.* out
  done
}

bench_held() {
  printf '| Work | Input | Takes |\n|---|---|---|\n'
  held_row() {
    local figures
    figures=$(run_once "$3")
    awk -v work="$1" -v bytes="$(stat -c %s "$2")" \
      '{ printf "| %s | %.0f MiB | %.1f s, %.0f MiB |\n", work, bytes / 2 ^ 20, $1, $2 }' <<<"$figures"
  }
  make_payload binary $((100 << 20)) held.bin
  make_payload xml $((10 << 20)) held.xml
  xhe wrap held.bin --to b --encryption cms --encrypt-to alice.pem -o held-cms.xml
  held_row 'unwrap, CMS' held.bin '@xhe unwrap held-cms.xml --decrypt-key alice.key -o out'
  xhe wrap held.xml --to b -o held-envelope.xml
  cat >held.cva <<'END'
<c:ContextValueAssociation name="held" xmlns:c="http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/">
  <ValueTests><ValueTest xml:id="t" test="../*[1]"/></ValueTests>
  <Contexts><Context address="*[local-name() = 'Item']" values="t"/></Contexts>
</c:ContextValueAssociation>
END
  held_row 'validate, with a rule that looks at siblings' held.xml '@xhe validate held-envelope.xml --cva held.cva'
  held_row 'wrap --embed-in' held.xml "@xhe wrap --embed-in held.xml --at '/*' --to b -o out"
  xhe wrap held.bin --to b | xhe convert - --as json -o held.json
  held_row 'convert from JSON, one binary payload' held.json '@xhe convert held.json --as xml -o out'
  rm -f held* out
}

ratio_heading() { printf '| Work | xhe | Beside | Which takes | Ratio | Target | |\n|---|---|---|---|---|---|---|\n'; }

# Rows on payload.xml, plain.xml and signed.xml.
beside_validate() {
  local validate='@xhe validate plain.xml'
  g++ -std=c++20 -O2 "$checkout/tests/bench/floors.cpp" -lexpat -lcrypto -o floors
  compare 'validate, 100 MiB of xml' 'xmllint --sax --schema' time 1.5 "$validate" \
    "@xmllint --sax --noout --nonet --schema $published plain.xml"
  compare 'wrap, 100 MiB of xml' validate time 1.3 '@xhe wrap payload.xml --to b -o out' "$validate"
  compare 'wrap, signed, 100 MiB of xml' validate time '' "@xhe wrap payload.xml --to b $signing -o out" "$validate"
  compare 'verify, 100 MiB of xml' validate time 1.15 '@xhe verify signed.xml --trust ca.pem' "$validate"
  compare 'validate, 100 MiB of xml' 'The floor: a bare Expat parse' time '' "$validate" '@./floors parse plain.xml'
  compare 'verify, 100 MiB of xml' 'The floor: a bare SHA-256' time '' '@xhe verify signed.xml --trust ca.pem' \
    '@./floors digest signed.xml'
}

# Signed and encrypted, in the ciphers that xmlsec1 has.
bench_sealed() {
  ratio_heading
  local last="--node-xpath '/*/*[last()]'" sealing="$signing --encrypt-to alice.pem --key-transport rsa-oaep-mgf1p"
  make_payload xml 28000000 sealed-payload.xml
  eval "xhe wrap sealed-payload.xml --to b $sealing -o sealed.xml --force"
  # xmlsec1 fills in templates: our envelope with its signature and the plain payload, and our EncryptedData, emptied.
  eval "xhe wrap sealed-payload.xml --to b $signing -o sealed-plain.xml --force"
  echo '<a xmlns="urn:a"/>' | xhe wrap - --to b --encrypt-to alice.pem --key-transport rsa-oaep-mgf1p |
    xmllint --xpath '//*[local-name() = "EncryptedData"]' - | tr -d '\n' |
    sed -E 's#<xenc:CipherValue>[^<]*#<xenc:CipherValue>#g; s#<ds:KeyInfo><ds:X509Data>.*</ds:X509Data></ds:KeyInfo>##' >sealed-template.xml
  compare 'wrap, signed and encrypted, 28 MB of xml' 'xmlsec1: encrypt, then sign' speed 8 \
    "@xhe wrap sealed-payload.xml --to b $sealing -o out" \
    "@xmlsec1 --encrypt --pubkey-cert-pem alice.pem --session-key aes-256 --xml-data sealed-plain.xml \
      --node-xpath '/*/*/*/*[local-name() = \"PayloadContent\"]/*' --output out.encrypted sealed-template.xml &&
    xmlsec1 --sign --privkey-pem sender.key,sender.pem --trusted-pem ca.pem $last --output out out.encrypted"
  compare 'unwrap, the same' 'xmlsec1: verify, then decrypt' speed 8 \
    '@xhe unwrap sealed.xml --trust ca.pem --decrypt-key alice.key -o out' \
    "xmlsec1 --verify --trusted-pem ca.pem $last sealed.xml &&
    @xmlsec1 --decrypt --privkey-pem alice.key,alice.pem --trusted-pem ca.pem --output out sealed.xml"
  rm -f sealed* out out.*
}

bench_large() {
  ratio_heading
  local kind last="--node-xpath '/*/*[last()]'"
  for kind in xml binary; do
    make_payload "$kind" $((100 << 20)) "payload.$kind"
    xhe wrap "payload.$kind" --to b -o plain.xml --force
    eval "xhe sign plain.xml $signing -o signed.xml --force"
    # xmlsec1 fills in a template, and our signature serves as one.
    compare "sign, 100 MiB of $kind" xmlsec1 speed 3 "@xhe sign plain.xml $signing -o out" \
      "@xmlsec1 --sign --privkey-pem sender.key,sender.pem --trusted-pem ca.pem $last --output out signed.xml"
    compare "verify, 100 MiB of $kind" xmlsec1 speed "$([[ $kind == xml ]] && echo 9 || echo 3)" '@xhe verify signed.xml --trust ca.pem' \
      "@xmlsec1 --verify --trusted-pem ca.pem $last signed.xml"
    [[ $kind == binary ]] || beside_validate
  done
  rm -f payload.* plain.xml signed.xml out
}

bench_small() {
  ratio_heading
  make_payload xml 5000 small-invoice.xml
  mkdir -p small
  # A hundred different envelopes, a hundred times each.
  local i
  for ((i = 0; i < 100; i++)); do
    eval "xhe wrap small-invoice.xml --from a --to b $signing -o small/$i-0.xml --force"
    tee "small/$i"-{1..99}.xml <"small/$i-0.xml" >/dev/null
  done
  runs=$((runs * 5)) compare "verify, one $(($(stat -c %s small/0-0.xml) / 1000)) KB envelope, new process" \
    'xmllint --schema, then xmlsec1' speed 1.5 '@xhe verify small/0-0.xml --trust ca.pem' \
    "xmllint --noout --nonet --schema $published small/0-0.xml && @xmlsec1 --verify --trusted-pem ca.pem small/0-0.xml"

  # The list is in a file, so that the shell's sorting of it is not timed.
  printf '%s\n' small/*.xml >small.list
  local batch='xargs -a small.list -s 1000000 @xhe verify --trust ca.pem --jobs'
  compare 'verify, 10,000 of them, --jobs 2' '--jobs 1' speed 1.7 "$batch 2" "$batch 1"
  TIMES_ITSELF=java compare 'verify, 10,000 of them, --jobs 1' 'A warm JDK' speed 1.5 "$batch 1" \
    "@java $checkout/tests/interop/Signatures.java bench $published sender.pem small"
  rm -r small
}

bench_rules() {
  ratio_heading
  bash "$checkout/tests/bench/values.sh" . 10000 100000
  local check="@xhe values check --cva $corpus/ubl/os-UBL-2.1/cva/UBL-DefaultDTQ-2.1.cva"
  compare "values check, UBL 2.1's CVA file, 10,000 lines" 'xmllint --noout' time 2 "$check invoice-10000.xml" \
    '@xmllint --noout invoice-10000.xml'
  compare 'The same, 100,000 lines' '10,000 lines' time 12 "$check invoice-100000.xml" "$check invoice-10000.xml"
  xz --decompress --stdout "$corpus/bdndr/ubl-2.3/mod/UBL-Entities-2.3.gc.xz" >ubl.gc
  compare 'model generate, all of UBL 2.3' 'xmllint --noout' time 10 \
    "@xhe model generate ubl.gc --config $checkout/val/model/ubl-2.3.json -d out" '@xmllint --noout ubl.gc'
}

# make_stages NAME FILE...: NAME.list, and NAME.xml as plain, signed and encrypted.
make_stages() {
  printf '%s\n' "${@:2}" >"$1.list"
  xhe wrap "${@:2}" --to b -o "$1.xml" --force
  eval "xhe sign $1.xml $signing -o $1-signed.xml --force"
  xhe encrypt "$1.xml" --encrypt-to alice.pem -o "$1-encrypted.xml" --force
}

bench_growth() {
  printf '| Times as long, for ten times the | Bytes: 10 to 100 MiB | Payloads: 1,000 to 10,000 |\n|---|---|---|\n'
  local size i command findings recipients
  for size in 10 100; do
    make_payload xml $((size << 19)) "$size.x.xml"
    make_payload binary $((size << 19)) "$size.bin"
    make_stages "bytes$size" "$size.x.xml" "$size.bin"
    mkdir -p "p$size"
    for ((i = 0; i < size * 100; i++)); do echo "payload $i" >"p$size/$i.txt"; done
    make_stages "payloads$size" "p$size"/*
  done
  for command in 'xargs -a IN.list -s 1000000 @xhe wrap --to b -o out' '@xhe unwrap IN.xml -d out' '@xhe validate IN.xml' \
    '@xhe inspect IN.xml' "@xhe sign IN.xml $signing -o out" '@xhe verify IN-signed.xml --trust ca.pem' \
    '@xhe encrypt IN.xml --encrypt-to alice.pem -o out' '@xhe decrypt IN-encrypted.xml --decrypt-key alice.key -o out' \
    '@xhe convert IN.xml --as cs02 -o out'; do
    printf '| %s | %s | %s |\n' "$(cut -d ' ' -f 2 <<<"${command#*@}")" \
      "$(growth "${command/IN/bytes100}" "${command/IN/bytes10}")" "$(growth "${command/IN/payloads100}" "${command/IN/payloads10}")"
  done

  for size in 10 100; do
    # Certificates for one key are all that the sender's work depends on; the key that opens comes last.
    for ((i = 1; i < size * 10; i++)); do
      openssl req -x509 -key bob.key -subj "/CN=recipient $i" -days 2 -addext basicConstraints=CA:FALSE
    done | cat - alice.pem >"recipients$size.pem"
    xhe wrap "$checkout/val/invoice.xml" --to b --encrypt-to "recipients$size.pem" -o "recipients$size.xml" --force
    awk -v count=$((size * 500)) '{ print } /<xha:Payloads>/ {
      while (count--) print "<xha:Payload><xhb:InstanceEncryptionIndicator>maybe</xhb:InstanceEncryptionIndicator>" \
        "<xha:PayloadContent>a</xha:PayloadContent></xha:Payload>"
    }' "$checkout/val/typed.xml" >"findings$size.xml"
  done
  recipients="@xhe wrap $checkout/val/invoice.xml --to b --encrypt-to recipientsN.pem -o out"
  printf '\n| Times as long, for ten times the | |\n|---|---|\n'
  echo "| Recipients, 100 to 1,000: wrap | $(growth "${recipients/N.pem/100.pem}" "${recipients/N.pem/10.pem}") |"
  recipients='@xhe unwrap recipientsN.xml --decrypt-key alice.key -o out'
  echo "| The same: unwrap, as the last | $(growth "${recipients/N/100}" "${recipients/N/10}") |"
  findings='@xhe validate findingsN.xml'
  echo "| Findings, 5,000 to 50,000: validate | $(STATUS=1 growth "${findings/N/100}" "${findings/N/10}") |"
}
