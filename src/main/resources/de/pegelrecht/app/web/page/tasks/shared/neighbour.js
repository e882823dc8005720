// Questions about the place that is to be protected, each with the keys that its answers give.
/** @import { Answers, Option, Question } from '../frame/types.js' */

/** @type {Option[]} */
export const AREAS = [
  { value: 'WR', label: 'Reines Wohngebiet', hint: 'nur Wohnhäuser' },
  { value: 'WA', label: 'Allgemeines Wohngebiet', hint: 'Wohnen, dazu Läden oder Praxen' },
  { value: 'MI', label: 'Mischgebiet', hint: 'Wohnen und Gewerbe gleichrangig' },
  { value: 'MD', label: 'Dorfgebiet', hint: 'Höfe, Wohnen und Handwerk' },
  { value: 'MK', label: 'Kerngebiet', hint: 'Innenstadt mit Handel und Büros' },
  { value: 'MU', label: 'Urbanes Gebiet', hint: 'nur laut Bebauungsplan' },
  { value: 'GE', label: 'Gewerbegebiet', hint: 'Betriebe und Büros' },
  { value: 'GI', label: 'Industriegebiet', hint: 'auch störende Betriebe' },
  { value: 'aussenbereich', label: 'Außenbereich', hint: 'einzelnes Haus außerhalb des Orts' },
  { value: 'kurgebiet', label: 'Kurgebiet' },
  { value: 'krankenhaus', label: 'Krankenhaus' },
  { value: 'pflegeanstalt', label: 'Pflegeheim' },
];

/** @type {Question} Its answer is the place's `gebiet`. Without one there is no verdict, and the full form asks for it. */
export const area = {
  type: 'choice', id: 'area', label: 'In welchem Gebiet liegt das Nachbarhaus?', options: AREAS,
  help: 'Es zählt der Bebauungsplan, und nur ohne einen solchen die tatsächliche Umgebung.',
  unknown: 'weiß ich nicht, oder ein anderes',
};

/** @type {(unnamed: string[], like: string[]) => Question} For areas that a regulation does not name. Its answer is `schutz_wie`. */
export const protectedLike = (unnamed, like) => ({
  type: 'choice', id: 'protectedLike', label: 'Wie welches Gebiet soll das Haus geschützt sein?', unknown: true,
  help: 'Für dieses Gebiet nennt die Vorschrift keinen Wert; die Behörde ordnet es nach seiner Nutzung zu.',
  options: AREAS.filter(({ value }) => like.includes(value)), when: (own) => unnamed.includes(own.area),
});

/** @type {Question} */
export const address = { type: 'text', id: 'address', label: 'Anschrift des Nachbarhauses', optional: true };

/** @type {(id: string, label: string) => Question} */
const otherLevel = (id, label) => ({
  type: 'number', id, label, unit: 'dB(A)', min: 1, max: 120, unknown: true, narrow: true, when: (own) => own.otherPlants === 'known',
});

/** @type {Question[]} For the TA Lärm. */
export const otherPlants = [
  {
    type: 'choice', id: 'otherPlants', label: 'Sind dort noch andere Anlagen zu hören?', unknown: true,
    help: 'Gemeint ist die Vorbelastung durch Betriebe, Wärmepumpen oder Lüfter anderer, nicht der Straßenverkehr.',
    options: [
      { value: 'none', label: 'Nein, keine' },
      { value: 'some', label: 'Ja', hint: 'Pegel unbekannt' },
      { value: 'known', label: 'Ja, mit bekanntem Pegel', hint: 'etwa aus einem Gutachten' },
    ],
  },
  otherLevel('otherDay', 'Beurteilungspegel der anderen Anlagen tags'),
  otherLevel('otherNight', 'Beurteilungspegel der anderen Anlagen nachts'),
];

/** @param {Answers} own The keys of a place. An operator without a level tells the rules that there is something to find out. */
export function otherPlantsKeys({ otherPlants: answer, otherDay, otherNight }) {
  if (answer === 'none' || answer === undefined) {
    return { vorbelastung: answer && 'keine' };
  }
  return { andere_betreiber: [{ betreiber: 'Andere Anlagen', beurteilungspegel: { tag: otherDay, nacht: otherNight } }] };
}

/** @param {Answers} own A place from the answers to `address`, `area` and `otherPlants`. */
export const neighbour = (own) => ({ id: own.address ?? 'Nachbarhaus', gebiet: own.area, ...otherPlantsKeys(own) });
