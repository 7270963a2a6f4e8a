import { createRoot, type Root } from 'react-dom/client';
import { ConfigFlow, flowClient } from '../../react-form/src/index.js';
import { BaseElement, reflect } from './base-element.js';
import { complain } from './complain.js';

const ATTRIBUTES = ['api', 'handler', 'entry-id', 'step', 'flow-id', 'strings-path', 'heading-level'];
const HEADING_LEVELS = [1, 2, 3, 4, 5, 6] as const;

/** `<fieldwright-flow api handler>`: a wizard for one flow. */
export class FlowElement extends BaseElement {
  static override observedAttributes = [...BaseElement.observedAttributes, ...ATTRIBUTES];

  /** The base address of the flow API. */
  declare api: string | undefined;
  declare handler: string | undefined;
  /** Reconfigures this entry. */
  declare entryId: string | undefined;
  /** Opens the entry at this one of the flow's `entrySteps`. */
  declare step: string | undefined;
  /** Continues this flow. */
  declare flowId: string | undefined;
  /** Where in `strings` this flow's texts are. */
  declare stringsPath: string | undefined;
  /** Of each step's heading, from 1 to 6. The default is 2. */
  declare headingLevel: string | number | undefined;

  #root: Root | undefined;

  protected update(): void {
    const { api, handler } = this;
    if (!this.isConnected || !api || !handler) {
      if (this.isConnected) complain(this, 'It shows nothing until it has the attributes "api" and "handler".');
      // This ends its polling and saves its draft. Put back, it resumes as after a reload.
      this.#root?.unmount();
      this.#root = undefined;
      return;
    }
    this.#root ??= createRoot(this.shadow);
    this.#root.render(
      <ConfigFlow
        {...this.textOptions()}
        client={flowClient(api, { headers: this.currentHeaders })}
        handler={handler}
        // A template writes an empty attribute where it has no value.
        entryId={this.entryId || undefined}
        step={this.step || undefined}
        flowId={this.flowId || undefined}
        stringsPath={this.stringsPath || undefined}
        headingLevel={HEADING_LEVELS.find((level) => level === Number(this.headingLevel)) ?? 2}
        onStep={(result) => this.emit('step', result)}
        onDone={(entry) => this.emit('done', entry)}
        onAbort={(reason) => this.emit('abort', { reason })}
      />,
    );
  }
}

reflect(FlowElement, ATTRIBUTES);
