import { useState } from 'react';
import { readSelector } from '../../../serialize/src/read/options.js';
import type { AnyField } from '../store/field.js';
import { Button } from './button.js';

/** Other backends send passwords as plain strings, so a text field's name counts too. */
export const isMasked = (field: AnyField): boolean =>
  field.secret ??
  (field.widget === 'password' ||
    readSelector(field)[1].type === 'password' ||
    (field.type === 'string' &&
      /password|secret|token/i.test(field.name ?? '') &&
      !/(url|uri|endpoint|file|path)$/i.test(field.name ?? '')));

/** For a secret, the attributes that mask its input, and the button that reveals it. */
export function useMask(field: AnyField, label: string) {
  const [isShown, setShown] = useState(false);
  if (!isMasked(field)) return undefined;
  return {
    // A spell checker may send the revealed text to its maker.
    attributes: { type: isShown ? 'text' : 'password', spellCheck: false, autoCapitalize: 'none' },
    button: <Button action={isShown ? 'hide' : 'show'} label={label} onClick={() => setShown(!isShown)} />,
  };
}
