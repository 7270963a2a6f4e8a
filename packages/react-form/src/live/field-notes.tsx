import type { CSSProperties, ReactNode } from 'react';
import {
  type FieldState,
  isBlank,
  type LiveField,
  liveNote,
  liveText,
  type Texts,
} from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { elementById } from '../parts/element-by-id.js';

/** It takes no room, and its text stands in the gap below the field, so that nothing moves when that comes and goes. */
const IN_GAP: CSSProperties = { height: 0, display: 'flex', justifyContent: 'end', pointerEvents: 'none' };
const SMALL: CSSProperties = { display: 'block', fontSize: '0.75rem', lineHeight: '1rem', whiteSpace: 'nowrap' };

function Progress({ live }: { live: LiveField }) {
  const { texts, components, hasOwnLook } = useForm();
  const isLoading = live.source?.status === 'loading' && !live.source.query && !live.source.listed.length;
  return (
    <div className={hasOwnLook ? 'fw-pending' : undefined} style={IN_GAP}>
      <components.Text variant="detail">
        <span style={SMALL} role="status">
          {live.isChecking && liveText(texts, 'checking')}
        </span>
        {/* The control announces this itself, and only while it is in use. */}
        {isLoading && !live.isChecking && <span style={SMALL}>{liveText(texts, 'options_loading')}</span>}
      </components.Text>
    </div>
  );
}

export const progressOf = ({ live }: FieldState): ReactNode =>
  (live?.hasCheck || live?.source) && <Progress live={live} />;

function Retry({ state, label }: { state: FieldState; label: string }) {
  const { texts, components, element } = useForm();
  const text = liveText(texts, 'options_retry');
  const retry = () => {
    // The button is about to go.
    elementById(element.current, state.id)?.focus();
    state.live?.source?.retry();
  };
  return (
    <>
      <span role="status">{liveText(texts, state.live?.source?.takesText ? 'options_typed' : 'options_failed')}</span>{' '}
      <components.Button
        variant="small"
        action="retry"
        type="button"
        aria-label={texts.message('action', { action: text, label })}
        onClick={retry}
      >
        {text}
      </components.Button>
    </>
  );
}

export function noteOn(state: FieldState, label: string, texts: Texts): ReactNode {
  if (state.live?.source?.status === 'failed') return <Retry state={state} label={label} />;
  if (!state.stored) return liveNote(state, texts);
  // The error says it, and the note that the secret is kept must not come back.
  if (isBlank(state) && [state.live?.problem, state.serverError].some((each) => each?.code === 'secret_again'))
    return false;
  return isBlank(state) ? liveNote(state, texts) : undefined;
}
