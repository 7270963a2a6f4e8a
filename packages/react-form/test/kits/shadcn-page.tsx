import '../../../../kits/shadcn/stand-ins/app.css';
import { shadcnKit } from '@/components/fieldwright/kit';
import { startPage } from './page.js';

startPage(shadcnKit, ({ children }) => <div style={{ padding: 16 }}>{children}</div>);
