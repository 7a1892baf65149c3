import { hot } from '@needle/dev';

export const app = hot('wiring.ts');
