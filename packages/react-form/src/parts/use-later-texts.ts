import { englishLater } from '../../../form/src/messages/en-later.js';
import type { Texts } from '../../../form/src/texts/texts.js';
import { useForm } from './context.js';

/** The catalog, for a control that brings its own part of it along. */
export function useLaterTexts(): Texts['message'] {
  const { message } = useForm().texts;
  return (key, params) => message(key, params, englishLater);
}
