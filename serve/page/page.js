// Takes a file, asks the service about it, and shows the answer. It calls no route that decrypts.

import {envelopeCard, findingsCard, notesCard, payloadsCard, responseCard, signaturesCard} from './cards.js';
import {byteCount, counted, element} from './elements.js';
import {SourceText} from './source.js';

const [fileInput, tokenForm, tokenInput, verdict, result] =
    ['file', 'token-form', 'token', 'verdict', 'result'].map((id) => document.getElementById(id));
const SIGNS = {good: '✓', bad: '✕', warn: '!', plain: '…'};

let chosen = null;
let running = null;

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

function announce(tone, title, detail) {
  const sign = element('span.sign', SIGNS[tone]);
  sign.setAttribute('aria-hidden', 'true');
  const words = element('div', element('h2', title), element('p', detail));
  verdict.replaceChildren(element(`div.banner.${tone}`, sign, words));
}

/** A route's JSON. Throws a `Refusal` unless that is a report on the file, or the service's health. */
async function ask(route, signal, file) {
  const token = tokenInput.value.trim().replace(/[^ -~]/g, '?');
  const answer = await fetch(`v1/${route}`,
      {method: file ? 'POST' : 'GET', body: file, signal, headers: token ? {Authorization: `Bearer ${token}`} : {}});
  const json = await answer.json().catch(() => ({error: `the answer has status ${answer.status}, and no report`}));
  if (json.error) throw new Refusal(answer.status, json.error);
  return json;
}

/** The most that the service can check. `notes` gains what it could not. */
async function runChecks(file, canVerify, signal, notes) {
  try {
    if (canVerify) return await ask('verify', signal, file);
  } catch (failure) {
    if (failure.status !== 400) throw failure;
    notes.push(`The signatures could not be checked: ${failure.message}`);
  }
  return ask('validate', signal, file);
}

/** What "valid" does not cover for this envelope. */
function uncheckedParts(seen, report, health) {
  return [
    seen.signature_count > 0 && !report.signatures && 'the signatures',
    seen.payloads?.some((payload) => payload.encrypted) && 'what is encrypted',
    seen.payloads?.some((payload) => payload.hash) && 'the hashes of payloads',
    seen.network && !health.network && `the rules of the network ${seen.network}`,
  ].filter(Boolean);
}

function announceVerdict(file, seen, report, unchecked) {
  const errors = report.findings.filter((finding) => finding.severity === 'error');
  const warnings = report.findings.length - errors.length;
  const detail = [file.name, byteCount(file.size), errors.length && counted(errors.length, 'error'),
    warnings && counted(warnings, 'warning'), unchecked.length && `not checked: ${unchecked.join(', ')}`,
  ].filter(Boolean).join(' · ');
  if (errors.some((finding) => finding.operators_fault)) {
    announce('warn', 'The service could not judge this envelope', detail);
  } else if (!report.valid) {
    announce('bad', 'This envelope is not valid', detail);
  } else if (seen.response?.accepted === false) {
    announce('warn', 'This is a valid response, and it says: rejected', detail);
  } else {
    announce('good', `This envelope is valid${unchecked.length ? ', as far as it was checked' : ''}`, detail);
  }
}

async function examine(file, signal) {
  const health = await ask('health', signal);
  if (health.needs_token && !tokenInput.value) throw new Refusal(401, '');
  const canVerify = health.operations.includes('verify');
  const notes = [];
  const [seen, report] = await Promise.all([ask('inspect', signal, file), runChecks(file, canVerify, signal, notes)]);
  const source = report.findings.some((finding) => finding.line) ? await SourceText.of(file) : null;
  signal.throwIfAborted();
  if (seen.network && !health.network) {
    notes.push(`To check the rules of its network too, start the service with --network ${seen.network}.`);
  }
  notes.push(...report.notes ?? []);
  announceVerdict(file, seen, report, uncheckedParts(seen, report, health));
  const reasons = [responseCard(seen), findingsCard(report, source)].filter(Boolean);
  const contents = [envelopeCard(seen, report), payloadsCard(seen), signaturesCard(seen, report, canVerify)];
  // The wide column has the reasons; where there are none, it takes the envelope and its payloads.
  const wide = reasons.length > 0 ? reasons : contents.splice(0, 2);
  result.replaceChildren(element('div.column', wide, notesCard(notes)), element('div.column', contents));
}

async function check(file) {
  running?.abort();
  running = new AbortController();
  const {signal} = running;
  chosen = file;
  document.body.classList.add('used');
  tokenForm.hidden = true;
  result.replaceChildren();
  announce('plain', 'Checking', `${file.name} · ${byteCount(file.size)}`);
  try {
    await examine(file, signal);
    verdict.focus();
  } catch (failure) {
    if (signal.aborted) return;
    if (failure.status === 401) {
      const title = tokenInput.value ? 'That is not the token' : 'The token is needed';
      announce('warn', title, `${file.name} is not checked yet.`);
      tokenForm.hidden = false;
      tokenInput.focus();
      tokenInput.select();
    } else {
      announce('warn', 'The file could not be checked',
          failure instanceof Refusal ? failure.message : 'The file could not be read, or the service did not answer.');
    }
  }
}

fileInput.addEventListener('change', () => {
  if (fileInput.files.length > 0) check(fileInput.files[0]);
  // So that the same file can be chosen again once it is mended.
  fileInput.value = '';
});
tokenForm.addEventListener('submit', (event) => {
  event.preventDefault();
  check(chosen);
});
for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop' && event.dataTransfer.files.length > 0) check(event.dataTransfer.files[0]);
  });
}
