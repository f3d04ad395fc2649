// The page is built from these alone. A string always becomes a text node, so nothing in a document can be markup.

const LONGEST_TEXT = 2000;
const ITEMS_AT_A_TIME = 50;
// Control characters and those that change the direction of text, which could make a value look like another.
const UNSEEN = /[\0-\x08\x0b-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

function shown(text) {
  const start = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return start.replace(UNSEEN, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `name` is a tag with classes, as `p.faint`. Children that are absent, false or empty are left out. */
export function element(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.flat().filter(Boolean).map((child) => (typeof child === 'string' ? shown(child) : child)));
  return made;
}

export const card = (title, ...children) => element('section.card', element('h2', title), ...children);
export const tag = (tone, text) => element(`span.tag.${tone}`, text);
export const numeral = (number) => number.toLocaleString('en');
export const counted = (count, noun) => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

export function byteCount(bytes) {
  if (bytes < 1024) return counted(bytes, 'byte');
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(1)}\u00a0${['KiB', 'MiB', 'GiB'][power - 1]}`;
}

/** A list of the [term, value] pairs that have a value. */
export function facts(...pairs) {
  const known = pairs.filter(([, value]) => value);
  const cells = known.flatMap(([term, value]) => [element('dt', term), element('dd', value)]);
  return cells.length > 0 && element('dl', cells);
}

/** A list and its button for more. A report may have 100,000 items, and only those that are asked for are drawn. */
export function pagedList(items, draw) {
  const list = element('ol');
  const more = element('button');
  const extend = () => {
    const start = list.children.length;
    const added = items.slice(start, start + ITEMS_AT_A_TIME).map((item, i) => element('li', draw(item, start + i)));
    list.append(...added);
    more.textContent = `Show more (${numeral(items.length - list.children.length)} left)`;
    more.hidden = list.children.length === items.length;
    return added[0];
  };
  more.addEventListener('click', () => {
    const first = extend();
    first.tabIndex = -1;
    first.focus();
  });
  extend();
  return [list, more];
}
