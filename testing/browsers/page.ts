// The form page with a probe. The probe comes first, so that it hears of a fault in loading the rest.
import { probe } from './probe.js';
import '../form-page.js';

Object.assign(window, { probe });
