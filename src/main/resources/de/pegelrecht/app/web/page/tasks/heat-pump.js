// One device in the open, from its data sheet.
/** @import { Answers, Task } from './frame/types.js' */
import { address, area, neighbour, otherPlants } from './shared/neighbour.js';
import { hasScreen, layOut, onEveryFloor, screenQuestions } from './shared/screen.js';
import { impulses, placement, tones } from './shared/source.js';

const POWER = /** @type {const} */ ({ type: 'number', unit: 'dB(A)', min: 20, max: 130 });

/** @param {Answers} answers */
const isUneven = (answers) => answers.sound === 'other';

/** @param {Answers} answers */
const mayHum = ({ sound, tones: heard }) => sound !== 'even' && heard !== '0';

/** @param {Answers} answers One answer settles tones, impulses and peaks, since its words deny all three. */
function soundKeys(answers) {
  return answers.sound === 'even'
    ? { kt: 0, ki: 0, lwa_max: 'keine' }
    : { kt: answers.tones, ki: answers.impulses, lwa_max: answers.peaks === 'none' ? 'keine' : answers.peakPower };
}

/** @type {Task} */
export default {
  id: 'waermepumpe',
  title: 'Wärmepumpe oder Klimagerät',
  summary: 'Ist ein Gerät im Freien für den Nachbarn zu laut?',
  intro: 'Sie brauchen das Datenblatt des Geräts und den Abstand zum Nachbarhaus. Körperschall und tiefe Frequenzen im Haus prüft diese Aufgabe nicht.',
  questions: [
    {
      ...POWER, id: 'power', label: 'Welchen Schallleistungspegel hat das Gerät?',
      help: 'Nehmen Sie den höchsten Wert LWA aus dem Datenblatt, nicht den Schalldruckpegel und nicht den oft niedrigeren vom Energielabel.',
    },
    {
      ...POWER, id: 'nightPower', label: 'Hat es einen Nachtmodus? Dann dessen Schallleistungspegel', optional: true,
      help: 'Nur wenn er für die ganze Nacht fest eingestellt ist; sonst lassen Sie das Feld leer.',
      check: (night, { power }) => night > power && 'Der Nachtmodus ist lauter als der höchste Wert oben. Sind die beiden vertauscht?',
    },
    {
      ...placement,
      // Beside an obstacle the program takes the surroundings as described, and would try no wall behind the device.
      check: (value, answers) => !value && hasScreen(answers) && 'Mit einer Wand zum Nachbarn braucht die Rechnung diese Antwort. Im Zweifel wählen Sie die Ecke.',
    },
    {
      type: 'number', id: 'distance', label: 'Wie weit ist das nächste Fenster des Nachbarn entfernt?', unit: 'm', min: 0.5, max: 2000,
      help: 'Im Lageplan gemessen, bis 0,5 m vor das Fenster eines Wohn-, Schlaf- oder Büroraums; ist das Grundstück unbebaut, bis zur Baugrenze.',
    },
    area,
    {
      type: 'choice', id: 'sound', label: 'Wie klingt das Gerät beim Nachbarn?', unknown: true,
      help: 'Auskunft gibt der Hersteller oder ein Ortstermin; denken Sie auch an das Anlaufen und Abtauen.',
      options: [
        { value: 'even', label: 'Es rauscht gleichmäßig', hint: 'ohne Töne, Schläge und laute Spitzen' },
        { value: 'other', label: 'Anders, oder nur zum Teil bekannt', hint: 'es brummt, pfeift, klackt oder zischt' },
      ],
    },
    { ...tones, when: isUneven, help: 'Gemeint ist ein Brummen oder Pfeifen; manche Datenblätter nennen den Zuschlag für Tonhaltigkeit.' },
    { ...impulses, when: isUneven },
    {
      type: 'choice', id: 'peaks', label: 'Wird es kurz deutlich lauter?', unknown: true, when: isUneven,
      help: 'Solche Spitzen entstehen etwa beim Abtauen.',
      options: [{ value: 'none', label: 'Nein' }, { value: 'some', label: 'Ja' }],
    },
    {
      ...POWER, id: 'peakPower', label: 'Welchen Schallleistungspegel haben die Spitzen?', unknown: true, when: ({ peaks }) => peaks === 'some',
      help: 'Fehlt er im Datenblatt, fragen Sie den Hersteller.',
      check: (peak, { power }) => peak < power && 'Eine Spitze kann nicht leiser sein als das Gerät im Betrieb.',
    },
    ...otherPlants,
    ...screenQuestions('dem Gerät', ({ distance }) => distance),
    {
      type: 'number', id: 'height', label: 'Wie hoch liegt die Oberkante des Geräts?', unit: 'm', min: 0.1, max: 100, narrow: true, when: hasScreen,
      help: 'Über dem Boden, samt Sockel oder Konsole.',
    },
    address,
  ],
  example: { power: '58', nightPower: '52', placement: 'wand', distance: '6,5', area: 'WA', sound: 'even', otherPlants: 'none', address: 'Amselweg 7' },

  build(answers) {
    const { power, nightPower, distance } = answers;
    const site = layOut(answers, distance);
    const places = onEveryFloor(answers, { ...neighbour(answers), ...site.place });
    return {
      fall: {
        regelwerk: 'ta-laerm',
        anlass: 'genehmigung',
        ermittlung: 'prognose',
        anlage: { genehmigungsbeduerftig: false },
        immissionsorte: places,
        quellen: [{
          id: 'Gerät',
          lwa: nightPower === undefined ? power : { tag: power, nacht: nightPower },
          aufstellung: answers.placement,
          ...site.source(distance, answers.height),
          ...soundKeys(answers),
          betrieb: [{ tage: 'taeglich' }],
        }],
        ...site.keys,
        nicht_bekannt: { tieffrequent: mayHum(answers) || undefined },
      },
      notes: [
        'Geprüft wird nach der TA Lärm, als Prognose für die Zulassung einer Anlage, die keine Genehmigung nach dem BImSchG braucht.',
        ...site.notes,
        places.length > 1 && 'Auch in den Geschossen unter dem genannten Fenster ist je eines angenommen.',
        !answers.placement && 'Die Pegel gelten für ein frei stehendes Gerät. Fiele es in einer Ecke durch, sagt das ein Vorbehalt.',
        hasScreen(answers) && answers.placement !== 'frei' && 'Der Zuschlag für die Aufstellung an der Wand oder in der Ecke bleibt derselbe.',
        `Das Gerät läuft an allen Tagen rund um die Uhr, ${nightPower === undefined ? 'auch nachts mit voller Leistung' : 'nachts immer im Nachtmodus'}.`,
        answers.sound === 'even' && 'Nach Ihrer Antwort hat es weder Töne noch Impulse noch Spitzen.',
        'Körperschall und tiefe Frequenzen im Haus des Nachbarn sind nicht geprüft.',
      ],
    };
  },
};
