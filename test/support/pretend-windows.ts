// A disk that behaves as Node's docs and libuv say that Windows does, kept in a temporary folder. A test file puts
// it in place with `vi.mock` of node:path, node:fs and node:fs/promises.
import { afterEach, beforeEach } from 'vitest';

const [fs, os, { win32, join }] = ['fs', 'os', 'path'].map((name) => process.getBuiltinModule(name));

let top;
/** A test may add to these. Paths are spelled as the disk has them. */
export const oddities = {};

const failure = (code, path) => Object.assign(new Error(`${code}: ${path}`), { code });
const alike = (a, b) => a.toUpperCase() === b.toUpperCase();

/** The path in the disk's own letter case, with mapped drives followed, and where it is kept. */
function look(given) {
  const plain = win32.resolve(String(given));
  const mapped = oddities.mappedDrives[plain.slice(0, 2).toUpperCase()];
  const path = mapped ? win32.join(mapped, plain.slice(2)) : plain;
  const isShare = path.startsWith('\\\\');
  // A server by itself is no folder.
  if (!isShare && path[1] !== ':') throw failure('ENOENT', given);
  const names = [];
  for (const name of (isShare ? path : path.replace(':', '').replace(/^./, (c) => c.toUpperCase())).split(
    '\\',
  )) {
    if (name === '') continue;
    const folder = join(top, ...names);
    const listed = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ? fs.readdirSync(folder)
      : [];
    names.push(listed.find((each) => alike(each, oddities.shortNames[name] ?? name)) ?? name);
  }
  if (isShare) oddities.askedServers.add(names[0]);
  const real = isShare ? `\\\\${names.join('\\')}` : `${names[0]}:\\${names.slice(1).join('\\')}`;
  return { real, kept: join(top, ...names) };
}

function keptUnlessLocked(path, code) {
  const { real, kept } = look(path);
  if (oddities.lockedForCalls[real]-- > 0) throw failure(code, path);
  return kept;
}

function finalPath(path) {
  fs.statSync(look(path).kept);
  if (oddities.ramDisks.includes(path.slice(0, 2))) throw failure('EISDIR', path);
  return look(path).real;
}

const CALLS = {
  readFile: (path, ...rest) => fs.readFileSync(keptUnlessLocked(path, 'EBUSY'), ...rest),
  rm: (path, options) => fs.rmSync(keptUnlessLocked(path, 'EBUSY'), options),
  rename(from, to) {
    const [source, old] = [keptUnlessLocked(from, 'EBUSY'), keptUnlessLocked(to, 'EPERM')];
    fs.renameSync(source, old);
    fs.renameSync(old, join(look(win32.dirname(to)).kept, win32.basename(to)));
  },
  mkdir(path, options) {
    if (win32.dirname(path) === path) throw failure('EPERM', path);
    fs.mkdirSync(look(path).kept, options);
  },
  readdir(path, options) {
    const { real, kept } = look(path);
    if (real.endsWith('System Volume Information')) throw failure('EPERM', path);
    const entries = fs.readdirSync(kept, options);
    const asLink = { isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false };
    return real.includes('\\OneDrive') ? entries.map((entry) => Object.assign(entry, asLink)) : entries;
  },
};
for (const name of ['access', 'lstat', 'stat'])
  CALLS[name] = (path, ...rest) => fs[`${name}Sync`](look(path).kept, ...rest);

const withDefault = (module) => ({ ...module, default: module });
const callsAs = (wrap) => Object.fromEntries(Object.entries(CALLS).map(([name, call]) => wrap(name, call)));

export const pathModule = withDefault(win32);
export const fsModule = withDefault({
  ...fs,
  ...callsAs((name, call) => [`${name}Sync`, call]),
  existsSync: (path) => fs.existsSync(look(path).kept),
  openSync: (path, ...rest) => fs.openSync(look(path).kept, ...rest),
  // Node's own way follows only links, and leaves the letter case alone.
  realpathSync: Object.assign((path) => path, { native: finalPath }),
  realpath: (path, answer) => answer(null, path),
});
export const promisesModule = withDefault({
  ...fs.promises,
  ...callsAs((name, call) => [name, async (...args) => call(...args)]),
  open: (path, ...rest) => fs.promises.open(look(path).kept, ...rest),
  realpath: async (path) => finalPath(path),
});

export function put(files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(join(look(path).kept, '..'), { recursive: true });
    fs.writeFileSync(look(path).kept, content);
  }
  oddities.askedServers.clear();
}

export const textAt = (path) => fs.readFileSync(look(path).kept, 'utf8');

/** Gives each test an empty machine. */
export function pretendWindows() {
  const { platform } = process;
  beforeEach(() => {
    top = fs.mkdtempSync(join(os.tmpdir(), 'spindle-'));
    Object.assign(oddities, {
      mappedDrives: {},
      shortNames: {},
      lockedForCalls: {},
      ramDisks: [],
      askedServers: new Set(),
    });
    Object.defineProperty(process, 'platform', { value: 'win32' });
  });
  afterEach(() => {
    Object.defineProperty(process, 'platform', { value: platform });
    fs.rmSync(top, { recursive: true, force: true });
  });
}
