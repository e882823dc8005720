// Label, help and the room for messages around a control or a group of them.
import { verzeichne } from '../ansicht.js';
import { el, neueId, unsichtbar } from '../dom.js';

const titel = (form, einheit) => [
  form.titel,
  einheit && unsichtbar(` in ${einheit}`),
  form.pflicht && el('span', { class: 'pflicht', 'aria-hidden': 'true' }, ' Pflicht'),
];

export const hilfe = (form, id) => form.hilfe && el('p', { class: 'hilfe', id }, form.hilfe,
  form.vorgabe && el('span', { class: 'vorgabe' }, el('span', {}, ' Ohne Angabe: '), form.vorgabe));

export const hinweise = () => el('div', { class: 'hinweise', id: neueId() });

export function beschreibe(element, id, gilt = true) {
  const ids = (element.getAttribute('aria-describedby') ?? '').split(' ').filter((eine) => eine && eine !== id);
  element.setAttribute('aria-describedby', [...(gilt ? [id] : []), ...ids].join(' '));
}

export function einzelfeld(form, stelle, eingabe, { zusatz, klasse = '' } = {}) {
  const hilfeId = neueId();
  eingabe.id = neueId();
  eingabe.dataset.marke = stelle.marke;
  eingabe.setAttribute('aria-required', form.pflicht === true);
  beschreibe(eingabe, hilfeId, Boolean(form.hilfe));
  return verzeichne(stelle, el('div', { class: `angabe ${klasse}` },
    el('label', { for: eingabe.id, class: 'schild' }, titel(form, form.einheit)),
    el('div', { class: 'eingabezeile' },
      eingabe, form.einheit && el('span', { class: 'einheit', 'aria-hidden': 'true' }, form.einheit), zusatz),
    hinweise(), hilfe(form, hilfeId)));
}

export function gruppe(form, stelle, inhalt, klasse = '') {
  const hilfeId = neueId();
  return verzeichne(stelle, el('fieldset', { class: `angabe verbund ${klasse}`, 'aria-describedby': form.hilfe && hilfeId },
    el('legend', { class: 'schild' }, titel(form)), el('div', { class: 'teile' }, inhalt), hinweise(), hilfe(form, hilfeId)));
}

export function haken(text, gesetzt, marke, beiWahl) {
  const kaestchen = el('input', { type: 'checkbox', checked: gesetzt, 'data-marke': marke, onchange: () => beiWahl(kaestchen.checked) });
  return el('label', { class: 'haken' }, kaestchen, text);
}
