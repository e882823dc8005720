// Label, help and the room for messages around a control or a group of them.
import { verzeichne } from '../ansicht.js';
import { istLeer } from '../baum.js';
import { el, neueId, unsichtbar } from '../dom.js';

const titel = (form, einheit) => [
  form.titel,
  einheit && unsichtbar(` in ${einheit}`),
  form.pflicht && el('span', { class: 'pflicht', 'aria-hidden': 'true' }, ' Pflicht'),
];

/** The default of a field that is drawn with a value waits until it is emptied. */
export const hilfe = (form, stelle, id) => form.hilfe && el('p', { class: 'hilfe', id }, form.hilfe,
  form.vorgabe && el('span', { class: 'vorgabe', hidden: !istLeer(stelle.lies()) }, el('span', {}, ' Ohne Angabe: '), form.vorgabe));

const zeigeVorgabe = (stelle) => ({ currentTarget }) => {
  const vorgabe = currentTarget.querySelector(':scope > .hilfe > .vorgabe');
  if (vorgabe && istLeer(stelle.lies())) {
    vorgabe.hidden = false;
  }
};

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
  return verzeichne(stelle, el('div', { class: `angabe ${klasse}`, oninput: zeigeVorgabe(stelle), onchange: zeigeVorgabe(stelle) },
    el('label', { for: eingabe.id, class: 'schild' }, titel(form, form.einheit)),
    el('div', { class: 'eingabezeile' },
      eingabe, form.einheit && el('span', { class: 'einheit', 'aria-hidden': 'true' }, form.einheit), zusatz),
    hinweise(), hilfe(form, stelle, hilfeId)));
}

export function gruppe(form, stelle, inhalt, klasse = '') {
  const hilfeId = neueId();
  return verzeichne(stelle, el('fieldset', {
    class: `angabe verbund ${klasse}`, 'aria-describedby': form.hilfe && hilfeId, oninput: zeigeVorgabe(stelle), onchange: zeigeVorgabe(stelle),
  },
    el('legend', { class: 'schild' }, titel(form)), el('div', { class: 'teile' }, inhalt), hinweise(), hilfe(form, stelle, hilfeId)));
}

export function haken(text, gesetzt, marke, beiWahl) {
  const kaestchen = el('input', { type: 'checkbox', checked: gesetzt, 'data-marke': marke, onchange: () => beiWahl(kaestchen.checked) });
  return el('label', { class: 'haken' }, kaestchen, text);
}
