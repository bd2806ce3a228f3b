// The threads and processes that tests start load the same source files as the tests do.
// With `npm test`'s cache written out, they need not strip and compile them again.
import { flushCompileCache } from 'node:module';
import { afterAll } from 'vitest';

afterAll(() => flushCompileCache());
