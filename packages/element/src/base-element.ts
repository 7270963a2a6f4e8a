import type { Messages, Strings, TextOptions } from '../../form/src/internal.js';
import { CATALOGS, catalogFor } from './catalogs.js';
import { complain } from './complain.js';
import { localeOf } from './locale.js';
import type { HeaderValues } from './requests.js';
import { Setting } from './setting.js';
import { adoptStyles } from './styles.js';

type HeaderSource = HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
type Given<Value> = Value | string | null | undefined;

/** A server has no `HTMLElement`, and never makes an element. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

const propertyOf = (attribute: string) => attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Gives each of these attributes a property that stands for it: `entryId` for `entry-id`. */
export function reflect({ prototype }: { prototype: HTMLElement }, attributes: string[]): void {
  for (const attribute of attributes) {
    Object.defineProperty(prototype, propertyOf(attribute), {
      get(this: HTMLElement) {
        return this.getAttribute(attribute) ?? undefined;
      },
      set(this: HTMLElement, value: unknown) {
        if (value === undefined || value === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, `${value}`);
      },
    });
  }
}

/** What both elements have: a styled shadow root, texts, headers, and one drawing for each batch of changes. */
export abstract class BaseElement extends Base {
  static observedAttributes = ['lang', 'strings', 'messages', 'headers'];

  protected readonly shadow = this.attachShadow({ mode: 'open' });
  readonly #settings = new Map<string, { set(text: string | null): void }>();
  readonly #strings = this.addSetting<Strings>('strings', true);
  readonly #messages = this.addSetting<Messages>('messages', true);
  readonly #headers = this.addSetting<HeaderSource>('headers');
  readonly #langObserver = new MutationObserver(() => this.#schedule());
  #isScheduled = false;

  /** The author's texts, their JSON, or the address of that. */
  get strings(): Given<Strings> {
    return this.#strings.given;
  }
  set strings(strings: Given<Strings>) {
    this.#strings.set(strings);
  }

  /** Replaces built-in texts, ahead of the language's catalog. It is given as `strings` is. */
  get messages(): Given<Messages> {
    return this.#messages.given;
  }
  set messages(messages: Given<Messages>) {
    this.#messages.set(messages);
  }

  /** Sent with every request to the backend. A function is asked each time. */
  get headers(): Given<HeaderSource> {
    return this.#headers.given;
  }
  set headers(headers: Given<HeaderSource>) {
    this.#headers.set(headers);
  }

  connectedCallback(): void {
    this.#takeEarlyProperties();
    adoptStyles(this.shadow);
    addEventListener(CATALOGS, this.#schedule);
    this.#langObserver.observe(this.ownerDocument, { attributeFilter: ['lang'], subtree: true });
    this.#schedule();
  }

  disconnectedCallback(): void {
    removeEventListener(CATALOGS, this.#schedule);
    this.#langObserver.disconnect();
    this.#schedule();
  }

  attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    if (text === before) return;
    this.#settings.get(name)?.set(text);
    this.#schedule();
  }

  /** Brings the shadow root up to date with the attributes, and with whether the element is in a page. */
  protected abstract update(): void;

  protected addSetting<Value>(name: string, mayBeFetched?: boolean): Setting<Value> {
    const owner = { onChange: () => this.#schedule(), onProblem: (problem: string) => complain(this, problem) };
    const setting = new Setting<Value>(name, owner, mayBeFetched);
    this.#settings.set(name, setting);
    return setting;
  }

  protected textOptions(): TextOptions {
    const locale = localeOf(this);
    return { locale, strings: this.#strings.value, messages: { ...catalogFor(locale), ...this.#messages.value } };
  }

  protected readonly currentHeaders = async (): Promise<HeaderValues> => {
    const source = this.#headers.value;
    return typeof source === 'function' ? source() : { ...source };
  };

  protected emit(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(`fieldwright-${type}`, { detail, bubbles: true, composed: true }));
  }

  /** Changes made together are drawn together, so that a move or two new attributes start no needless request. */
  readonly #schedule = (): void => {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.update();
    });
  };

  /** A property that was set before the element was defined hides the accessor of that name. */
  #takeEarlyProperties(): void {
    for (const name of (this.constructor as typeof BaseElement).observedAttributes.map(propertyOf)) {
      if (!Object.hasOwn(this, name)) continue;
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }
}
