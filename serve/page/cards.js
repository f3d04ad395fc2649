// Draws the parts of the result. `seen` is the report of /v1/inspect, and `report` that of the checks.

import {byteCount, card, counted, element, facts, numeral, pagedList, tag} from './elements.js';

const MOST_VALUES = 20;

function lines(items, textOf) {
  const rest = items.length - MOST_VALUES;
  return items.slice(0, MOST_VALUES).map(textOf).concat(rest > 0 ? [`and ${numeral(rest)} more`] : []).join('\n');
}

/** Spaces around a value break routing and cannot be seen, so such a value stands in quotes. */
const exact = (value) => (value === value.trim() ? value : JSON.stringify(value));
const identifier = (id) => (id.scheme_id ? `${id.scheme_id}::` : '') + exact(id.value);
const party = (one) => one && lines(one.ids, identifier);

function excerpt(place, line, tone) {
  const texts = [place.previous, place.before + place.marked, place.next].filter((text) => text?.trim());
  const indent = Math.min(place.before.length, ...texts.map((text) => text.search(/\S/)));
  const row = (name, number, ...text) =>
    element(name, element('span.number', String(number)), element('span.text', ...text));
  const neighbour = (number, text) => text !== null && row('div', number, text.slice(indent));
  return element(`div.source.${tone}`,
      neighbour(line - 1, place.previous),
      row('div.at', line, place.before.slice(indent), element('mark', place.marked || '¶'), place.after),
      neighbour(line + 1, place.next));
}

function finding(one, source) {
  const tone = one.severity === 'error' ? 'bad' : 'warn';
  const payload = /^-#payload-(\d+)$/.exec(one.file ?? '')?.[1];
  const where = [payload ? `payload ${payload}, once decoded` : one.file,
    one.line && `line ${numeral(one.line)}, column ${numeral(one.column)}`];
  const place = one.line && !one.file && source?.around(one.line, one.column);
  return [
    element('div.row', tag(tone, one.severity === 'error' ? 'Error' : 'Warning'), element('code', one.rule),
        element('span.place.faint', where.filter(Boolean).join(', '))),
    element('p.message', one.message),
    one.operators_fault && element('p.faint', 'The cause is in the set-up of this service, not in the envelope.'),
    place && excerpt(place, one.line, tone),
    one.path && element('code.faint', one.path),
  ];
}

export function findingsCard(report, source) {
  if (report.findings.length === 0) return null;
  const errorsFirst = ['error', 'warning'].flatMap((kind) => report.findings.filter((one) => one.severity === kind));
  return card('Findings', pagedList(errorsFirst, (one) => finding(one, source)));
}

export function notesCard(notes) {
  return notes.length > 0 && card('Good to know', pagedList(notes, (note) => element('p', note)));
}

export function responseCard({response}) {
  if (!response) return null;
  const reason = (one) => [
    element('div.row', tag('bad', one.code), one.detail && element('code', one.detail)),
    element('p.message', one.text),
    one.path && element('code.faint', one.path),
  ];
  return card('This is a response',
      element('p', 'Its sender ', response.accepted ? tag('good', 'accepted') : tag('bad', 'rejected'), ' ',
          response.refers_to ? ['the envelope ', element('code', response.refers_to)] : 'an envelope'),
      response.reasons?.length > 0 && pagedList(response.reasons, reason));
}

export function envelopeCard(seen, report) {
  const header = seen.header ?? report.header;
  if (!header) return card('Envelope', element('p.faint', 'It cannot be read until its errors are mended.'));
  const criteria = header.scope?.criteria ?? [];
  return card('Envelope', facts(
      ['From', header.from ? element('strong', party(header.from)) : 'not stated'],
      ['To', element('strong', lines(header.to, party))],
      ['ID', exact(header.id.value)],
      ['Created', header.created],
      ['Network', seen.network],
      ['Profile', seen.profile_id?.value],
      ['Inside', seen.host],
      ['Scope', lines(criteria, (one) => `${one.type.value} = ${one.value.value}`)]));
}

function payloadName({id}, position) {
  return id && id.value !== String(position) ? id.value : `Payload ${position}`;
}

export function payloadsCard({header, payloads = [], encrypted_to: encrypted = []}) {
  if (!header) return null;
  const readers = new Map(encrypted.map((one) => [one.position, one.recipients]));
  const payload = (one, index) => [
    element('div.row', element('strong.value', payloadName(one, index + 1)),
        one.encrypted && tag('plain', 'encrypted'), one.external && tag('plain', 'by reference')),
    element('p.faint', [one.content_type?.value, !one.encrypted && one.content?.root?.replace(/^\{.*\}(.*)/, '<$1>'),
      one.content && byteCount(one.content.size), one.external?.id.value].filter(Boolean).join(' · ')),
    facts(['About', one.descriptions?.[0]?.value], ['Document', one.document_type?.value],
        ['Handled by', one.handling_service_id?.value],
        ['Readable by', lines(readers.get(index + 1) ?? [], (key) => key.subject ?? key.text)]),
  ];
  return card('Payloads', payloads.length > 0 ? pagedList(payloads, payload) : element('p', 'None.'));
}

export function signaturesCard(seen, {signatures = []}, canVerify) {
  const signature = (one, index) => [
    element('div.row', element('strong', `Signature ${index + 1}`),
        one.valid ? tag('good', 'good') : tag('bad', 'not good'), one.xades && tag('plain', 'XAdES')),
    facts(['Signer', one.signer], ['Issuer', one.issuer],
        ['Certificate', one.not_after && `${one.not_before.slice(0, 10)} to ${one.not_after.slice(0, 10)}`],
        ['Algorithm', one.signature_algorithm.replace(/.*#/, '')], ['Signed at', one.signing_time]),
  ];
  if (signatures.length > 0) return card('Signatures', pagedList(signatures, signature));
  if (!seen.header) return null;
  if (seen.signature_count === 0) return card('Signatures', element('p', 'The envelope is not signed.'));
  return card('Signatures',
      element('div.row', element('strong', counted(seen.signature_count, 'signature')), tag('warn', 'not checked')),
      element('p.faint', canVerify ? 'The checks stopped before the signatures.' :
          'Start the service with --trust and the signer’s CA to have them checked.'));
}
