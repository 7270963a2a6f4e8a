// Runs in the page: what a test may ask of it. Arguments and answers are JSON.
import type { Point } from './driver.js';
import { takeFaults } from './faults.js';
import { find, nameOf, shown, type Target, textsOfIds } from './find.js';

/** By its middle, since WebKit scrolls to a focused control only as far as its caret. */
function isInView(element: Element): boolean {
  const { top, height } = element.getBoundingClientRect();
  const middle = top + height / 2;
  return middle >= 0 && middle <= innerHeight;
}

function findInput(target: Target): HTMLInputElement | HTMLTextAreaElement {
  const element = find(target);
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) return element;
  throw new Error(`"${nameOf(element)}" is a <${element.localName}>, which holds no text.`);
}

/** The room between the end of a box's last child and its own end, less its padding and border. */
function blankAtEndOf(box: Element): number {
  const ends = [...box.children]
    .filter((child) => child.checkVisibility())
    .map((child) => child.getBoundingClientRect().bottom + Number.parseFloat(getComputedStyle(child).marginBottom));
  const { paddingBottom, borderBottomWidth } = getComputedStyle(box);
  const edge = Number.parseFloat(paddingBottom) + Number.parseFloat(borderBottomWidth);
  return box.getBoundingClientRect().bottom - edge - Math.max(...ends);
}

/** Resolves when what has happened so far is drawn, and the scrolling that WebKit puts off is done. */
const drawn = () => new Promise<void>((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

export const probe = {
  takeFaults,
  drawn,

  /** Scrolls to an element, and gives a point at which a click reaches it. */
  async aimAt(target: Target): Promise<Point> {
    await drawn();
    const element = find(target);
    element.scrollIntoView({ block: 'center' });
    const { left, top, width, height } = element.getBoundingClientRect();
    const point = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    const hit = document.elementFromPoint(point.x, point.y);
    if (!element.contains(hit)) throw new Error(`"${nameOf(element)}" is covered by ${hit?.outerHTML.slice(0, 200)}`);
    return point;
  },

  focus: (target: Target) => find(target).focus(),
  selectText: (target: Target) => findInput(target).select(),
  textOf: (target: Target) => findInput(target).value,

  /** Does what a dialog of the operating system does, which no driver can reach. */
  pick(target: Target, value: string) {
    const input = findInput(target);
    // React wraps the element's own setter, and would take a value that went through it for one that it knows.
    Reflect.set(HTMLInputElement.prototype, 'value', value, input);
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  },

  focused() {
    const element = document.activeElement ?? document.body;
    return {
      name: nameOf(element),
      isInvalid: element.getAttribute('aria-invalid') === 'true',
      isInView: isInView(element),
      descriptions: textsOfIds(element.getAttribute('aria-describedby')),
    };
  },

  headings: () => shown('heading').map(nameOf),
  alerts: () => [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent),
  progress: () => document.querySelector('progress')?.position,
  isSettled: () => !!document.querySelector('form') && !document.querySelector('[aria-busy=true]'),
  sidewaysScroll: () => document.documentElement.scrollWidth - document.documentElement.clientWidth,

  /** Each group and each box around one, with the blank pixels at its end and the name of its first named group. */
  blankSpace() {
    const groups = shown('group').filter(nameOf);
    return [...document.querySelectorAll('form, form *')].flatMap((box) => {
      const group = groups.find((each) => box.contains(each));
      return group ? [{ box: box.localName, group: nameOf(group), pixels: Math.round(blankAtEndOf(box)) }] : [];
    });
  },
};

export type Probe = typeof probe;
