// Stands in for Electron's default app, which the fallback runtime lacks: `electron DIR` runs the app in DIR.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { app } from 'electron';

const appDir = resolve(process.argv.slice(1).find((arg) => !arg.startsWith('-')) ?? '.');
/** @type {{ main: string, name: string, productName?: string }} */
const manifest = JSON.parse(readFileSync(join(appDir, 'package.json'), 'utf8'));

Object.defineProperty(process, 'defaultApp', { value: true });
process.env.SPINDLE_SQLITE_BINDING = fileURLToPath(new URL('better_sqlite3.node', import.meta.url));
app.setName(manifest.productName ?? manifest.name);
await import(pathToFileURL(join(appDir, manifest.main)).href);
