import { FlowElement } from './flow-element.js';
import { FormElement } from './form-element.js';
import { evenOutPreact } from './preact.js';

export type { FlowElement, FormElement };

declare global {
  interface HTMLElementTagNameMap {
    'fieldwright-flow': FlowElement;
    'fieldwright-form': FormElement;
  }
}

/** A server has no registry, and a page may have loaded this script before. */
function define(name: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) customElements.define(name, element);
}

evenOutPreact();
define('fieldwright-flow', FlowElement);
define('fieldwright-form', FormElement);
