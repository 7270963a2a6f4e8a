import { englishLater, type Texts } from '../../../form/src/internal.js';
import { useForm } from './context.js';

/** The catalog, for a control that brings its own part of it along. */
export function useLaterTexts(): Texts['message'] {
  const { message } = useForm().texts;
  return (key, params) => message(key, params, englishLater);
}
