import { inAnApp } from './mui-in-an-app.js';
import { muiLook } from './mui-look.js';
import { describeLook } from './suite.js';

describeLook(muiLook, inAnApp);
