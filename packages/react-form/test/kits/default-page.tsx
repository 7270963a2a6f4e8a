import 'fieldwright/react/styles.css';
import { startPage } from './page.js';

startPage();
