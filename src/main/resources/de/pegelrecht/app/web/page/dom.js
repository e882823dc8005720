// Builds elements. Strings become text nodes, so that no user text is ever read as markup.

let zaehler = 0;

export const neueId = () => `seite-${++zaehler}`;

export const mitId = (id) => document.getElementById(id);

/** Attributes that start with "on" are listeners; false and undefined leave out an attribute or a child. */
export function el(name, attribute = {}, ...kinder) {
  const element = document.createElement(name);
  for (const [schluessel, wert] of Object.entries(attribute)) {
    if (schluessel.startsWith('on')) {
      element.addEventListener(schluessel.slice(2), wert);
    } else if (wert !== false && wert !== undefined) {
      element.setAttribute(schluessel, wert === true ? '' : wert);
    }
  }
  return fuelle(element, kinder);
}

export function fuelle(element, ...kinder) {
  element.replaceChildren();
  kinder.flat(Infinity).filter(Boolean).forEach((kind) => element.append(kind));
  return element;
}

export const knopf = (text, onclick, attribute = {}) =>
  el('button', { type: 'button', class: 'textknopf', onclick, ...attribute }, text);

export const unsichtbar = (text) => el('span', { class: 'unsichtbar' }, text);

export const anzahl = (zahl, eins, mehrere) => `${zahl.toLocaleString('de')} ${zahl === 1 ? eins : mehrere}`;
