// Draws the questions that apply, and keeps them and their messages up to date while the user answers.
/** @import { Answers, Item, Question } from './types.js' */
import { el, knopf, neueId } from '../../dom.js';
import { fewestEntries, flatten, read } from './answers.js';
import { CONTROLS, picture } from './controls.js';

const INPUTS = 'input, select, button';

/** @type {(parent: Element, children: Element[]) => void} Never moves an element, which would cost it the focus. */
function arrange(parent, children) {
  for (const child of [...parent.children].filter((one) => !children.includes(one))) {
    child.remove();
  }
  children.forEach((child, i) => {
    if (parent.children[i] !== child) {
      parent.insertBefore(child, parent.children[i] ?? null);
    }
  });
}

export class Sheet {
  /** @type {HTMLElement} */
  element = el('div', { class: 'questions' });
  /** @type {Map<string, HTMLElement>} */
  #drawn = new Map();
  /** @type {Set<string>} The paths whose faults are shown: none while a first answer is still being typed. */
  #judged = new Set();
  #pointerIsDown = false;
  #questions;
  #typed;
  #onChange;
  #openForm;

  /**
   * @param {Question[]} questions
   * @param {Answers} typed
   * @param {() => void} onChange
   * @param {(regelwerk: string) => void} openForm
   */
  constructor(questions, typed, onChange, openForm) {
    this.#questions = questions;
    this.#typed = typed;
    this.#onChange = onChange;
    this.#openForm = openForm;
    this.#update();
  }

  /** The answers if they have no fault. Otherwise shows all faults and goes to the first. */
  submit() {
    const reading = read(this.#questions, this.#typed);
    const faulty = flatten(reading.items).filter((item) => item.fault);
    this.#judged = new Set(faulty.map((item) => item.path));
    this.#update();
    if (faulty.length > 0) {
      this.#focus(faulty[0].path);
    }
    return { ...reading, faults: faulty.length };
  }

  /** @param {boolean} down A message that appears under a pressed pointer would move its target away. */
  pointer(down) {
    this.#pointerIsDown = down;
    if (!down) {
      setTimeout(() => this.#update());
    }
  }

  /** @type {(path: string, selector?: string) => void} A path that ends in a dot means an entry's first question. */
  #focus(path, selector = INPUTS) {
    const question = this.element.querySelector(`[data-question${path.endsWith('.') ? '^' : ''}="${CSS.escape(path)}"]`);
    /** @type {HTMLElement | null | undefined} */ (question?.querySelector(selector))?.focus();
    question?.scrollIntoView({ block: 'nearest' });
  }

  #changed = () => {
    this.#update();
    this.#onChange();
  };

  #update() {
    const before = this.#drawn;
    this.#drawn = new Map();
    this.#fill(this.element, read(this.#questions, this.#typed).items, before);
  }

  /** @type {(parent: Element, items: Item[], before: Map<string, HTMLElement>) => void} */
  #fill(parent, items, before) {
    arrange(parent, items.map((item) => {
      const key = `${item.path} ${item.question.label}`;
      const element = before.get(key) ?? this.#draw(item);
      this.#drawn.set(key, element);
      element.querySelectorAll(':scope > .entry > .questions').forEach((entry, i) => {
        this.#fill(entry, item.entries[i], before);
      });
      this.#showFault(element, item);
      return element;
    }));
  }

  /** @type {(element: HTMLElement, item: Item) => void} */
  #showFault(element, item) {
    const message = element.querySelector(':scope > .fault');
    const text = (this.#judged.has(item.path) && item.fault) || '';
    if (message && message.textContent !== text) {
      message.textContent = text;
      element.querySelector(':scope > .line > [type="text"], :scope > select')?.setAttribute('aria-invalid', String(text !== ''));
    }
  }

  /** @type {(item: Item) => HTMLElement} */
  #draw(item) {
    const { question, path } = item;
    const [id, helpId, faultId] = [neueId(), neueId(), neueId()];
    const help = el('p', { class: 'hilfe', id: helpId }, question.help);
    if (question.type === 'heading') {
      return el('div', { class: 'heading' }, el('h2', {}, question.label), help);
    }
    if (question.type === 'signpost') {
      const { form } = question;
      return el('div', { class: 'signpost', role: 'status', 'data-question': path }, el('h2', {}, question.label), el('p', {}, question.help),
        form && knopf(form.label, () => this.#openForm(form.regelwerk), { class: 'knopf wichtig' }));
    }
    const single = question.dropdown || ['number', 'text', 'time', 'span', 'date'].includes(question.type);
    const element = el(single ? 'div' : 'fieldset', { class: `question ${question.type}${question.narrow ? ' narrow' : ''}`, 'data-question': path },
      el(single ? 'label' : 'legend', { class: 'ask', for: single && id },
        question.label, question.optional && el('span', { class: 'pflicht' }, ' (freiwillig)')),
      help,
      picture(question.picture),
      question.type === 'list' ? this.#entries(item) : CONTROLS[question.type](item, this.#changed, id),
      el('p', { class: 'fault', id: faultId, 'aria-live': 'polite' }));
    const described = single ? element.querySelector(`#${id}`) : element;
    described.setAttribute('aria-describedby', `${described.getAttribute('aria-describedby') ?? ''} ${helpId} ${faultId}`.trim());
    element.addEventListener('change', () => {
      this.#judged.add(path);
      if (!this.#pointerIsDown) {
        this.#update();
      }
    });
    return element;
  }

  /** @param {Item} list */
  #entries({ question, typed, path }) {
    /** @type {Answers[]} */
    const entries = typed[question.id];
    // The paths of the entries shift, so everything is drawn anew.
    const redraw = () => {
      this.#drawn.clear();
      this.#judged.clear();
      this.#changed();
    };
    const add = () => {
      entries.push({});
      redraw();
      this.#focus(`${path}[${entries.length - 1}].`);
    };
    const remove = (/** @type {number} */ i) => {
      entries.splice(i, 1);
      redraw();
      this.#focus(path, ':scope > .plus');
    };
    return [
      entries.map((_, i) => el('fieldset', { class: 'entry' },
        el('legend', {}, `${question.entry} ${i + 1}`),
        el('div', { class: 'questions' }),
        entries.length > fewestEntries(question) && knopf(`${question.entry} ${i + 1} entfernen`, () => remove(i)))),
      entries.length < (question.max ?? Infinity) && knopf(`${question.entry} hinzufügen`, add, { class: 'knopf plus' }),
    ];
  }
}
