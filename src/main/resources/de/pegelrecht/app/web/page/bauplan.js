// Turns the JSON Schema into forms: { art, titel, hilfe, vorgabe, haupt, pflicht, einheit, beispiele, namen, felder, element }.

const JA_NEIN = { ja: 'ja', nein: 'nein' };

export function regelwerke(schema) {
  const tabelle = { ...form(schema.definitions.tabelle.anyOf[1]), geodaten: form(schema.definitions.geodaten.anyOf[1]) };
  return new Map(schema.properties.regelwerk.enum.map((name) =>
    [name, { ...form(schema.definitions[name], tabelle), name, format: String(schema.properties.format.const) }]));
}

function form(knoten, tabelle) {
  return {
    ...gestalt(knoten, tabelle),
    titel: knoten.title,
    hilfe: knoten.description,
    vorgabe: knoten['x-vorgabe'],
    nie: knoten['x-nie'] === true,
    nurWenn: knoten['x-nur-wenn'] ?? [],
    schirmtWenn: knoten['x-schirmt-wenn'],
    haupt: knoten['x-haupt'] === true,
    beispiele: knoten.examples,
    katalog: knoten['x-katalog'],
  };
}

function gestalt(knoten, tabelle) {
  const art = knoten['x-art'];
  const einheit = knoten['x-einheit'];
  if (art === 'je-ort') {
    return { art, element: form(knoten.anyOf[0], tabelle) };
  } else if (art === 'pegel-je-zeit') {
    return { ...gestalt(knoten.anyOf[0], tabelle), ...gestalt(knoten.anyOf[1], tabelle), art };
  } else if (art === 'zahl-je-oktave') {
    return { art, element: form(knoten.anyOf[0], tabelle) };
  } else if (art === 'tabelle') {
    return { art, tabelle };
  } else if (knoten.enum) {
    return { art: 'wahl', namen: knoten['x-namen'] ?? JA_NEIN };
  } else if (knoten.properties) {
    return { art: art ?? 'block', felder: felder(knoten, tabelle), arten: knoten['x-arten'] };
  } else if (art) {
    return { art, einheit };
  } else if (knoten.anyOf) {
    return gestalt(knoten.anyOf[0], tabelle);
  } else if (knoten.items) {
    const mitGeodaten = knoten.items.anyOf?.[1]?.$ref === '#/definitions/geodaten';
    return liste(form(knoten.items, tabelle), mitGeodaten ? tabelle.geodaten : tabelle);
  } else if (knoten.additionalProperties) {
    return { art: 'je-name', element: form(knoten.additionalProperties, tabelle) };
  }
  return { art: 'minimum' in knoten ? 'zahl' : 'text', einheit };
}

function liste(element, tabelle) {
  const art = { zahl: 'werte', datum: 'werte', text: 'werte', wahl: 'mehrfach', punkt: 'linie' }[element.art] ?? 'liste';
  return { art, element, einheit: element.einheit, tabelle: element.art === 'block' ? tabelle : undefined };
}

function felder(knoten, tabelle) {
  return new Map(Object.entries(knoten.properties).map(([name, kind]) => {
    const feld = form(kind, tabelle);
    return [name, { ...feld, name, titel: feld.titel ?? name, pflicht: knoten.required?.includes(name) ?? false }];
  }));
}

/** Whether a list entry names a table. A meter file's entry has a `datei` of its own. */
export const istVerweis = (listenform, eintrag) => listenform.tabelle !== undefined
  && (typeof eintrag === 'string' ? eintrag !== '' : eintrag?.datei !== undefined && !listenform.element.felder.has('datei'));
