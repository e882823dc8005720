// A shop or a workshop, from the catalogue and data sheets.
/** @import { Answers, Question, Task } from './frame/types.js' */
/** @import { Part } from './premises/parts.js' */
import { businessCase, neighbourQuestions, occasion } from './premises/business.js';
import { carPark, trolleys } from './premises/car-park.js';
import { deliveries } from './premises/deliveries.js';
import { devices } from './premises/devices.js';
import { MONDAY_TO_SATURDAY, days, inWords, span } from './premises/hours.js';
import { indoors } from './premises/indoors.js';
import { onlyIf, partsQuestion, questionsOf } from './premises/parts.js';

/** @param {Answers} answers */
const isWorkshop = ({ kind }) => kind === 'workshop';

/** @param {Answers} answers */
const isShop = (answers) => answers.kind && !isWorkshop(answers);

const customers = carPark(({ kind }) => kind, { key: 'verkaufsflaeche', label: 'Wie groß ist die Verkaufsfläche?' });
const SHOP = [customers, trolleys(customers), deliveries, devices('Verflüssiger, Lüftung, Presscontainer')];
const WORKSHOP = [
  indoors('Arbeit im Gebäude', 'durch Tore, Fenster und Wände'),
  carPark(() => 'mitarbeiter'),
  deliveries,
  devices('Absaugung, Kompressor, Stapler, Arbeit im Hof'),
];

/** @type {(parts: Part[], id: string) => Question[]} Each kind keeps its own ticks, so that none of its parts starts unticked. */
const askAbout = (parts, id) => [{ ...partsQuestion(parts, 'Was gehört zum Betrieb?', parts), id }];

/** @type {Task} */
export default {
  id: 'betrieb',
  title: 'Laden oder Werkstatt',
  summary: 'Sind Parkplatz, Anlieferung und Geräte eines Betriebs zu laut?',
  intro: 'Sie brauchen den Lageplan, die Betriebsbeschreibung und die Datenblätter der Geräte. Die übrigen Pegel kommen aus dem Katalog.',
  questions: [
    {
      type: 'choice', id: 'kind', label: 'Was für ein Betrieb ist es?',
      options: [
        { value: 'verbrauchermarkt', label: 'Supermarkt', hint: 'auch ein anderer Laden' },
        { value: 'discounter', label: 'Discounter', hint: 'auch ein Getränkemarkt' },
        { value: 'baumarkt', label: 'Bau- oder Möbelmarkt' },
        { value: 'workshop', label: 'Werkstatt', hint: 'Handwerk, Lager, Produktion' },
      ],
    },
    occasion,
    {
      type: 'choice', id: 'permit', label: 'Braucht der Betrieb eine Genehmigung nach dem BImSchG?', unknown: true, when: isWorkshop,
      help: 'Das gilt nur für Anlagen, die in der 4. BImSchV stehen; sonst genügt die Baugenehmigung.',
      options: [{ value: 'no', label: 'Nein' }, { value: 'yes', label: 'Ja' }],
    },
    days(MONDAY_TO_SATURDAY, 'An welchen Tagen ist Betrieb?'),
    span('Von wann bis wann ist Betrieb?', 'Vom ersten bis zum letzten Pkw auf dem Grundstück, also länger als die Öffnungszeit; etwa 6:30-21:30.'),
    ...onlyIf(isShop, askAbout(SHOP, 'parts')),
    ...onlyIf(isWorkshop, askAbout(WORKSHOP, 'workshopParts')),
    ...neighbourQuestions,
    ...onlyIf(isShop, questionsOf(SHOP)),
    ...onlyIf(isWorkshop, questionsOf(WORKSHOP)),
  ],
  example: {
    kind: 'verbrauchermarkt', span: '6:30-21:30', address: 'Lindenweg 4', area: 'MI', otherPlants: 'none',
    spaces: '80', surface: 'asphalt', lotDistance: '45', customers: '700',
    deliveries: [{ span: '6-8', lorries: '2', pallets: '8', cooling: '15' }], route: '120', yardDistance: '70', yardPlacement: 'wand',
    devices: [{ name: 'Verflüssiger', power: '72', deviceDistance: '50', devicePlacement: 'wand', deviceSound: 'even' }],
  },

  build(answers) {
    const needsPermit = isWorkshop(answers) ? answers.permit && answers.permit === 'yes' : false;
    const { fall, notes } = businessCase(answers, isWorkshop(answers) ? WORKSHOP : SHOP, needsPermit);
    return { fall, notes: [notes[0], `Betrieb ist ${inWords(answers)}${answers.days.includes('so') ? '' : ', nicht an Feiertagen'}.`, ...notes.slice(1)] };
  },
};
