import { BOX } from '../classes.js';
import { styled } from '../styled.js';

export const Textarea = styled('textarea', 'textarea', BOX, 'block field-sizing-content min-h-16 w-full py-2');
