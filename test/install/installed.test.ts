// For a package that is already installed, on any system. See docs/installing.md.
import { describe } from 'vitest';
import { smokeTests } from './smoke.ts';

const { SPINDLE_COMMAND: command, SPINDLE_OPENER: opener } = process.env;

describe.skipIf(!command)('the installed package', () => smokeTests({ command, opener }));
