import type { Checker } from '@mathkern/core/internal';
import { gridOf } from '../../grid/contexts.js';
import type { Grid } from '../../grid/grid.js';

export const openGrid = (check: Checker, context: number): Grid =>
  gridOf(context) ??
  check.fail('ictxt', 'the handle of an open grid that holds this rank', context);
