import { type CSSProperties, useLayoutEffect, useState } from 'react';
import {
  type Action,
  actionErrors,
  actionLabel,
  actionMessage,
  createSignal,
  liveText,
  notify,
  type Signal,
  subscribe,
} from '../../../form/src/internal.js';
import { type Store, useForm, useVersion } from '../parts/context.js';

/** The names of the actions that a `<FormAction>` draws. */
const placements = new WeakMap<Store, Signal & { names: string[] }>();

function placementOf(store: Store) {
  const placement = placements.get(store) ?? { ...createSignal(), names: [] };
  placements.set(store, placement);
  return placement;
}

const LINE: CSSProperties = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '0.5rem 0.75rem' };
const WHOLE_LINE: CSSProperties = { flexBasis: '100%', minWidth: 0 };

function ActionButton({ action }: { action: Action }) {
  const { store, texts, components, readOnly } = useForm();
  const { Button, Text, Alert } = components;
  useVersion(action);
  useVersion(store.status);
  const { isBusy, result } = action;
  const errors = result ? actionErrors(result, store, texts) : [];
  return (
    <div style={LINE}>
      <Button
        variant="secondary"
        action={`action:${action.name}`}
        type="button"
        aria-disabled={isBusy || readOnly || store.status.isBusy || undefined}
        onClick={() => readOnly || action.run()}
      >
        {actionLabel(action, texts)}
      </Button>
      <Text variant="detail" role="status">
        {isBusy && liveText(texts, 'action_busy')}
        {result?.isSuccess && (
          <>
            <span aria-hidden>✓ </span>
            {actionMessage(result, texts)}
          </>
        )}
      </Text>
      {!!errors.length && (
        <div style={WHOLE_LINE}>
          <Alert role="alert">
            {errors.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </Alert>
        </div>
      )}
    </div>
  );
}

export function Buttons({ name }: { name?: string }) {
  const { store } = useForm();
  const placement = placementOf(store);
  const [placed, setPlaced] = useState<readonly string[]>([]);
  // Before the paint, so that no button is seen twice. A server never draws this.
  useLayoutEffect(() => {
    if (name === undefined) {
      const follow = () => setPlaced([...placement.names]);
      follow();
      return subscribe(placement, follow);
    }
    placement.names.push(name);
    notify(placement);
    return () => {
      placement.names.splice(placement.names.indexOf(name), 1);
      notify(placement);
    };
  }, [placement, name]);
  const isDrawn = (action: Action) => (name === undefined ? !placed.includes(action.name) : action.name === name);
  return store.live
    ?.actions()
    .filter(isDrawn)
    .map((action) => <ActionButton key={action.name} action={action} />);
}
