import type { Handle } from '../../../form/src/internal.js';
import type { Store } from '../parts/context.js';
import type { Widgets } from '../widgets/widget.js';

/** A form as code sees it. It is the same object in every render. */
// biome-ignore lint/suspicious/noExplicitAny: with no argument, it stands for the handle of any form
export interface FormHandle<Input = any> extends Handle<Input> {
  readonly '~store': Store;
  /** Tells the store which widgets it is drawn with. */
  '~drawWith'(widgets: Widgets | undefined): Store;
}
