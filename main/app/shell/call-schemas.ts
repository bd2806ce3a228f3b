import * as v from 'valibot';
import { nothing } from '../argument-schemas.ts';
import { Coordinate } from '../player-window/call-schemas.ts';

export const SHELL_CALL_SCHEMAS = {
  'shell.pickFiles': nothing,
  'shell.showLog': nothing,
  'shell.showMenu': v.object({ x: Coordinate, y: Coordinate }),
};
