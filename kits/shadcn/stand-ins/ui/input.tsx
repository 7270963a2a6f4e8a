import { INPUT } from '../classes.js';
import { styled } from '../styled.js';

export const Input = styled('input', 'input', INPUT);
