// The case as a tree of objects, lists and strings, and a cursor into it.

export const istBlock = (wert) => typeof wert === 'object' && wert !== null && !Array.isArray(wert);

export const istText = (wert) => typeof wert === 'string';

export const istLeer = (wert) => (istText(wert) ? wert.trim() === '' : Object.values(wert ?? {}).every(istLeer));

export const alsListe = (wert) => (Array.isArray(wert) ? wert : istLeer(wert) ? [] : [wert]);

// Users choose some keys, and "constructor" or "__proto__" must be names like any other.
export const hole = (behaelter, name) =>
  (typeof behaelter === 'object' && behaelter !== null && Object.hasOwn(behaelter, name) ? behaelter[name] : undefined);

export function lege(behaelter, name, value) {
  if (value === undefined) {
    delete behaelter[name];
  } else {
    Object.defineProperty(behaelter, name, { value, enumerable: true, writable: true, configurable: true });
  }
}

const nummern = new WeakMap();
let letzte = 0;

function nummer(objekt) {
  if (!nummern.has(objekt)) {
    nummern.set(objekt, ++letzte);
  }
  return nummern.get(objekt);
}

/** A place in the tree, which need not exist yet. `pfad` is the server's name for it; `marke` survives moves in a list. */
export class Stelle {
  #deute = (wert) => wert;

  constructor(eltern, name, pfad, marke) {
    Object.assign(this, { eltern, name, pfad, marke });
  }

  static wurzel(fall) {
    return new Stelle({ lies: () => ({ fall }), behaelter: () => ({ fall }) }, 'fall', '', `f${nummer(fall)}`);
  }

  kind(name) {
    if (typeof name !== 'number') {
      return new Stelle(this, name, this.pfad ? `${this.pfad}.${name}` : name, `${this.marke}.${name}`);
    }
    const eintrag = hole(this.lies(), name);
    return new Stelle(this, name, `${this.pfad}[${name}]`, istBlock(eintrag) ? `e${nummer(eintrag)}` : `${this.marke}[${name}]`);
  }

  /** The same place with a short notation spelled out. The tree keeps the short one until something in it is edited. */
  als(deute) {
    const stelle = new Stelle(this.eltern, this.name, this.pfad, this.marke);
    stelle.#deute = deute;
    return stelle;
  }

  lies() {
    return this.#deute(hole(this.eltern.lies(), this.name));
  }

  /** Returns the function that takes the change back. */
  setze(wert) {
    const behaelter = this.eltern.behaelter();
    const bisher = hole(behaelter, this.name);
    lege(behaelter, this.name, wert);
    return () => lege(behaelter, this.name, bisher);
  }

  behaelter() {
    const wert = this.lies();
    const behaelter = typeof wert === 'object' && wert !== null ? wert : {};
    this.setze(behaelter);
    return behaelter;
  }
}
