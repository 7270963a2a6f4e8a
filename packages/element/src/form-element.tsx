import { createRoot } from 'react-dom/client';
import { BaseElement, reflect } from './base-element.js';
import { complain } from './complain.js';
import { RemoteForm } from './form/remote-form.js';

const ATTRIBUTES = ['src', 'action', 'step'];

type Values = Record<string, unknown>;

/** `<fieldwright-form src action>`: a form that fetches its descriptors, and posts its input as JSON. */
export class FormElement extends BaseElement {
  static override observedAttributes = [...BaseElement.observedAttributes, ...ATTRIBUTES, 'values'];

  /** The address of the descriptors. */
  declare src: string | undefined;
  /** Where the input is posted. The default is `src`. */
  declare action: string | undefined;
  /** The step of `strings` whose texts apply, where there are several. */
  declare step: string | undefined;

  readonly #values = this.addSetting<Values>('values');
  readonly #root = createRoot(this.shadow);

  /** Prefills the form, as an object or its JSON. Later values fill the fields that are untouched. */
  get values(): Values | string | null | undefined {
    return this.#values.given;
  }
  set values(values: Values | string | null | undefined) {
    this.#values.set(values);
  }

  protected update(): void {
    // Out of the page it stays as it is, so that what was typed is there when it is put back.
    if (!this.isConnected) return;
    const { src } = this;
    if (!src) complain(this, 'It shows nothing until it has the attribute "src".');
    this.#root.render(
      src ? (
        <RemoteForm
          key={src}
          src={src}
          action={this.action || src}
          headers={this.currentHeaders}
          values={this.#values.value}
          textOptions={{ ...this.textOptions(), step: this.step || undefined }}
          onDone={(detail) => this.emit('done', detail)}
          onFailure={(error) => complain(this, `${error}`)}
        />
      ) : null,
    );
  }
}

reflect(FormElement, ATTRIBUTES);
