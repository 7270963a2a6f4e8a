import { hydrateRoot } from 'react-dom/client';
import { app } from './app.js';

window.hydrate = () => void hydrateRoot(document.getElementById('root'), app);
