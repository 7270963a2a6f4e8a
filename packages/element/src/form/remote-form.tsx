import { type ReactNode, useEffect, useRef, useState } from 'react';
import { createTexts, english, englishFlow, type TextOptions } from '../../../form/src/internal.js';
import { SchemaForm } from '../../../react-form/src/index.js';
import type { HeaderValues } from '../requests.js';
import { type Described, failureOf, fetchDescriptors, postInput } from './backend.js';

interface Props {
  src: string;
  action: string;
  headers(): Promise<HeaderValues>;
  values: Record<string, unknown> | undefined;
  textOptions: TextOptions;
  onDone(outcome: { input: unknown; answer: unknown }): void;
  onFailure(error: unknown): void;
}

function useDescriptors({ src, headers, onFailure }: Props) {
  const [state, setState] = useState<{ fields?: Described; failure?: string }>({});
  async function load() {
    setState({});
    try {
      setState({ fields: await fetchDescriptors(src, await headers()) });
    } catch (error) {
      onFailure(error);
      setState({ failure: failureOf(error) ?? 'unknown' });
    }
  }
  // biome-ignore lint/correctness/useExhaustiveDependencies: another `src` makes another form
  useEffect(() => void load(), []);
  return { ...state, load };
}

/** A form between two addresses. Until its descriptors are here, it says why they are not. */
export function RemoteForm(props: Props): ReactNode {
  const { action, headers, values, textOptions, onDone, onFailure } = props;
  const { fields, failure, load } = useDescriptors(props);
  const [isSaved, setSaved] = useState(false);
  const edits = useRef(0);
  const texts = createTexts(textOptions, { ...english, ...englishFlow });

  async function submit(input: unknown) {
    const editsWhenSent = edits.current;
    setSaved(false);
    try {
      const outcome = await postInput(action, await headers(), input);
      if ('errors' in outcome) return outcome;
      // What was typed meanwhile is not saved.
      setSaved(edits.current === editsWhenSent);
      return onDone({ input, answer: outcome.answer });
    } catch (error) {
      onFailure(error);
      return { errors: { base: texts.message(failureOf(error) ?? 'submit_failed') } };
    }
  }

  function noteEdit() {
    edits.current += 1;
    setSaved(false);
  }

  if (fields) {
    return (
      <SchemaForm {...textOptions} fields={fields} initialValues={values} onSubmit={submit} onChange={noteEdit}>
        <span className="fw-affix" role="status">
          {isSaved && (texts.shared('create_entry', 'default') ?? texts.message('created_untitled'))}
        </span>
      </SchemaForm>
    );
  }
  return (
    <div className="fw-form">
      {failure ? (
        <div key="failure" className="fw-alert" role="alert">
          <p>{texts.message(failure)}</p>
          <button type="button" className="fw-button" onClick={load}>
            {texts.message('retry')}
          </button>
        </div>
      ) : (
        <div className="fw-description" role="status">
          {texts.message('loading')}
        </div>
      )}
    </div>
  );
}
