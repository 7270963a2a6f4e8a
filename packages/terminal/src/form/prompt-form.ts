import type { Schema } from '../../../core/src/index.js';
import {
  createTexts,
  descriptorsOf,
  type GivenValues,
  type LiveProps,
  type TextOptions,
} from '../../../form/src/internal.js';
import type { Descriptor, Field, SerializeOptions } from '../../../serialize/src/index.js';
import { plainText } from '../markdown.js';
import { sayLast, sayText, sayTitle } from '../screen/say.js';
import { withScreen } from '../screen/screen.js';
import type { Streams } from '../screen/streams.js';
import { FORM_CATALOG } from '../texts.js';
import { fillIn } from './fill-in.js';
import { withForm } from './open-form.js';

interface CommonOptions<Data> extends TextOptions, Omit<LiveProps, 'live'>, Streams {
  /** Prefills the questions, ahead of suggested values and defaults. */
  initialValues?: GivenValues<NoInfer<Data>> | NonNullable<unknown> | null | undefined;
  /** Gets valid data before the form ends. Errors that it returns are asked about, as in `<SchemaForm>`. */
  onSubmit?(data: Data): unknown;
}

interface FromSchema<Data> extends CommonOptions<Data>, Pick<SerializeOptions, 'customSerializer'> {
  schema: Schema<Data>;
  fields?: never;
}

interface FromFields extends CommonOptions<Record<string, unknown>> {
  fields: readonly Field[] | Descriptor;
  schema?: never;
}

export type PromptFormOptions<Data = unknown> = FromSchema<Data> | FromFields;

/** Asks for a form in the terminal. Resolves to the schema's output, or for descriptors to the input. */
export function promptForm<Data>(options: FromSchema<Data>): Promise<Data>;
export function promptForm(options: FromFields): Promise<Record<string, unknown>>;
export async function promptForm(options: PromptFormOptions): Promise<unknown> {
  const { schema, sources, checks, actions, initialValues: initial } = options;
  const fields = descriptorsOf(options);
  const texts = createTexts(options, FORM_CATALOG);
  let sent: { data: unknown } | undefined;

  function onSubmit(data: never): unknown {
    sent = { data };
    return options.onSubmit?.(data);
  }

  return withScreen(options, async (screen) => {
    const handlers = { schema, sources, checks, actions, onSubmit };
    sayTitle(screen, texts.fill(texts.ofStep('title') ?? ''), [texts.message('terminal_key_back')], true);
    sayText(screen, plainText(texts.ofStep('description'), texts));
    try {
      await withForm({ screen, fields, initial, handlers, texts: () => texts }, (form) =>
        fillIn(form, {
          submitLabel: texts.fill(texts.ofStep('submit') ?? texts.message('submit')),
          isOver() {
            if (form.store.status.given.length) sent = undefined;
            return !!sent;
          },
        }),
      );
    } catch (error) {
      sayLast(screen, texts.message('terminal_stopped'));
      throw error;
    }
    sayLast(screen, texts.message('terminal_done'));
    return sent?.data;
  });
}
