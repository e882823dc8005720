// Reads what Excel puts on the clipboard: cells between tabs, in quotes if they hold a tab, a line end or a quote.

const ZELLE = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/y;

/** Rows of equal length, without the empty ones. */
export function liesZeilen(eingabe) {
  const text = eingabe.replace(/\r\n?/g, '\n');
  const zeilen = [[]];
  ZELLE.lastIndex = 0;
  while (ZELLE.lastIndex < text.length) {
    const [, zitiert, roh, ende] = ZELLE.exec(text);
    zeilen.at(-1).push((zitiert?.replaceAll('""', '"') ?? roh).trim());
    if (ende === '\n') {
      zeilen.push([]);
    }
  }
  const gefuellte = zeilen.filter((zeile) => zeile.some(Boolean));
  const breite = gefuellte.reduce((bisher, zeile) => Math.max(bisher, zeile.findLastIndex(Boolean) + 1), 0);
  return gefuellte.map((zeile) => Array.from({ length: breite }, (_, i) => zeile[i] ?? ''));
}
