// A car park under the TA Lärm, and the trolleys on it. Both follow the task's `days` and `span`.
/** @import { Answers, Question } from '../frame/types.js' */
/** @import { Part } from './parts.js' */
import { during, isAroundNoon, liesWithin, operation, outsideTheHours, spreadEvenly } from './hours.js';
import { count, has, ifKnown, onlyIf } from './parts.js';
import { spotKeys, spotNote, spotQuestions } from './site.js';

export const LOT = { id: 'lot', name: 'der Parkplatz samt Zufahrt', isArea: true, isOpen: true, hasOwnHeight: true };
const BOX = { id: 'box', name: 'die Sammelbox', isArea: true, heightHelp: 'Etwa die Höhe der Körbe.' };

export const spaces = count('spaces', 'Wie viele Stellplätze hat der Parkplatz?', 'Auch die der Beschäftigten.');

/** @type {Question} */
const surface = {
  type: 'choice', id: 'surface', label: 'Welchen Belag haben die Fahrgassen?', unknown: true,
  help: 'Wissen Sie es nicht, gilt der lauteste.',
  options: [
    { value: 'asphalt', label: 'Asphalt' },
    { value: 'betonpflaster', label: 'Betonpflaster', hint: 'enge Fugen' },
    { value: 'betonpflaster-breite-fugen', label: 'Betonpflaster', hint: 'breite Fugen' },
    { value: 'kies', label: 'Kies' },
    { value: 'natursteinpflaster', label: 'Natursteinpflaster' },
  ],
};

/** @type {(movements: number | undefined, units: number) => number | undefined} Cut off, so that the product never rounds up to one more. */
const perUnit = (movements, units) => movements && Math.floor(movements / units * 1e6) / 1e6;

/**
 * @param {(answers: Answers) => string} use the catalogue's `nutzung`
 * @param {{ key: string, label: string }} [measure] what the catalogue counts this use's movements by; without one, the user counts
 * @returns {Part}
 */
export const carPark = (use, measure) => ({
  option: { value: 'carPark', label: 'Parkplatz', hint: 'auf dem Grundstück' },
  questions: [
    spaces,
    measure ? {
      type: 'number', id: 'floorArea', label: measure.label, unit: 'm²', min: 1, max: 100000, optional: true, narrow: true,
      help: 'Aus ihr folgt die Zahl der Fahrten; sonst aus den Stellplätzen.',
    } : count('movements', 'Wie viele Pkw kommen oder fahren in einer Stunde?', 'Tags höchstens; An- und Abfahrt zählen einzeln.'),
    surface,
    ...spotQuestions(LOT),
    {
      type: 'number', id: 'nightMovements', label: 'Wie viele Pkw kommen oder fahren nachts in der lautesten Stunde?', integer: true, max: 50000, optional: true,
      help: `Reicht die Betriebszeit in die Nacht, ${measure ? 'gilt ohne Angabe der Katalog, oder die Nacht bleibt offen' : 'sind es ohne Angabe so viele wie tags'}.`,
    },
    {
      type: 'span', id: 'nightSpan', label: 'In welcher Stunde der Nacht?', when: ({ nightMovements }) => nightMovements > 0,
      help: 'Etwa 22-23; sie zählt auch dann, wenn die Betriebszeit oben früher endet.',
      check: (hours) => isAroundNoon(hours) && 'Diese Zeit liegt am Tag. Schreiben Sie für den späten Abend etwa 22-23.',
    },
  ],
  sources(answers) {
    const { floorArea, movements, nightMovements } = answers;
    const units = floorArea ?? answers.spaces;
    const bewegungen_nacht = perUnit(nightMovements, units);
    // A rate beside two sizes would be ambiguous.
    const stellplaetze = floorArea && nightMovements !== undefined ? undefined : answers.spaces;
    return [ifKnown(measure ? [units] : [units, movements], {
      id: 'Parkplatz',
      katalog: {
        art: 'parkplatz', nutzung: use(answers), belag: answers.surface, stellplaetze, ...measure && { [measure.key]: floorArea },
        bewegungen: perUnit(movements, units), bewegungen_nacht,
      },
      ...spotKeys(LOT, answers, answers),
      verkehr: 'betriebsgrundstueck',
      betrieb: [operation(answers), ...answers.nightSpan ? [operation({ days: answers.days, span: answers.nightSpan })] : []],
    })];
  },
  notes: (answers) => [
    `Auf dem Parkplatz wird nur in der Betriebszeit${answers.nightSpan ? ` und von ${answers.nightSpan.from} bis ${answers.nightSpan.to} Uhr` : ''} gefahren. `
      + 'Die Zufahrt zählt als Teil seiner Fläche; eine lange ergänzen Sie im Formular als eigene Quelle.',
    measure && answers.spaces && !answers.floorArea && 'Die Zahl der Fahrten folgt aus den Stellplätzen. Hat der Betrieb für seine Größe wenige, ist sie zu klein; nennen Sie dann die Fläche.',
    answers.spaces && answers.floorArea && answers.nightMovements !== undefined
      && `Neben eigenen Fahrten für die Nacht zählt als Größe des Parkplatzes nur die Fläche, nicht die Zahl von ${answers.spaces} Stellplätzen.`,
    spotNote(LOT, answers),
  ],
});

/** @param {Answers} answers */
const standsOnTheLot = (answers) => answers.box === 'lot';

/** @type {(lot: Part) => Part} */
export const trolleys = (lot) => ({
  option: { value: 'trolleys', label: 'Einkaufswagen', hint: 'im Freien gestapelt' },
  questions: [
    count('customers', 'Wie viele Kunden nehmen am Tag einen Wagen?', 'An einem starken Tag.'),
    {
      type: 'choice', id: 'baskets', label: 'Woraus sind die Körbe?', preset: 'metall',
      options: [{ value: 'metall', label: 'Metall, oder ich weiß es nicht' }, { value: 'kunststoff', label: 'Kunststoff' }],
    },
    {
      type: 'choice', id: 'box', label: 'Wo werden die Wagen gestapelt?', preset: 'lot', when: (answers) => has(answers, lot) && answers.lotBehind !== 'yes',
      options: [
        { value: 'lot', label: 'Irgendwo auf dem Parkplatz', hint: 'gerechnet an seinem nächsten Rand' },
        { value: 'own', label: 'An einer bestimmten Stelle' },
      ],
    },
    ...onlyIf((answers) => !standsOnTheLot(answers), spotQuestions(BOX)),
    {
      type: 'number', id: 'boxHeight', label: 'Wie hoch liegen die Körbe über dem Boden?', unit: 'm', min: 0.1, max: 100, narrow: true,
      when: (answers) => standsOnTheLot(answers) && answers.screen === 'yes',
    },
    {
      type: 'span', id: 'openingHours', label: 'Wann ist geöffnet?', help: 'Ohne Angabe in der ganzen Betriebszeit.', optional: true,
      check: (hours, all) => outsideTheHours(hours, all) || (has(all, lot) && all.span && !liesWithin(hours, [all.span, all.nightSpan], 1)
        && 'Die ersten Pkw kommen vor der Öffnung, die letzten fahren nach Ladenschluss. Lassen Sie die Betriebszeit oben früher beginnen und später enden.'),
    },
  ],
  sources(answers) {
    const hours = during(answers, answers.openingHours);
    const where = standsOnTheLot(answers) ? { ...answers, boxDistance: answers.lotDistance, boxPlacement: answers.lotPlacement } : answers;
    return [ifKnown([answers.customers], {
      id: 'Einkaufswagen',
      katalog: { art: 'einkaufswagen', ausfuehrung: answers.baskets },
      ...spotKeys(BOX, where, answers),
      betrieb: answers.customers ? spreadEvenly(hours, 2 * answers.customers) : [operation(hours)],
    })];
  },
  notes: (answers) => [
    `Jeder Einkaufswagen wird einmal aus- und einmal eingestapelt, gleichmäßig über die Öffnungszeit verteilt${standsOnTheLot(answers) ? ' und am nächsten Rand des Parkplatzes' : ''}.`,
  ],
});
