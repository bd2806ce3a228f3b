import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { sandboxArgs } from '../../build/setup/window.ts';

const QUIT_WITHIN_MS = 15_000;

/** `ask` calls a method of the inspector at this address. */
async function connect(url) {
  const socket = new WebSocket(url);
  await once(socket, 'open');
  const waiting = new Map();
  let lastId = 0;
  socket.onmessage = ({ data }) => {
    const { id, result, error } = JSON.parse(data);
    waiting.get(id)?.(result ?? { exceptionDetails: error });
    waiting.delete(id);
  };
  socket.onclose = () => waiting.forEach((answer) => answer({ exceptionDetails: 'The app has ended' }));
  async function ask(method, params) {
    if (socket.readyState !== WebSocket.OPEN) throw new Error('The app has ended');
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const answer = await new Promise((resolve) => waiting.set(lastId, resolve));
    if (answer.exceptionDetails) throw new Error(JSON.stringify(answer.exceptionDetails));
    return answer;
  }
  return { ask, disconnect: () => socket.close() };
}

/**
 * Starts an Electron app with nothing attached to its page, and steers it from its main process. Playwright would
 * keep a hidden page drawing, and its records of requests and messages would count as the app's memory.
 */
export async function launchUnwatched(args, home, env) {
  const child = spawn(process.env.SPINDLE_ELECTRON, [...sandboxArgs(), '--inspect=0', ...args], {
    env: { ...process.env, HOME: home, XDG_CONFIG_HOME: home, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const url = await new Promise((resolve, reject) => {
    createInterface(child.stderr).on(
      'line',
      (line) => /ws:\/\//.test(line) && resolve(/ws:\S+/.exec(line)[0]),
    );
    void exited.then(() => reject(new Error('The app did not start')));
  });
  const { ask, disconnect } = await connect(url);

  /** Runs a function in main, with Electron's module, the first window and this value. */
  async function inMain(run, value = undefined) {
    const electron = `process.getBuiltinModule('node:module').createRequire(process.execPath)('electron')`;
    const first = `${electron}.BrowserWindow.fromId(1)`;
    const expression = `(async () => (${run})({ ...${electron}, window: ${first} }, ${JSON.stringify(value)}))()`;
    return (await ask('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result
      .value;
  }
  const inPage = (run, value = undefined) =>
    inMain(
      ({ window }, code) => window.webContents.executeJavaScript(code),
      `(${run})(${JSON.stringify(value)})`,
    );

  /** Node would wait for its inspector to leave. */
  async function close() {
    disconnect();
    child.kill();
    const timer = setTimeout(() => child.kill('SIGKILL'), QUIT_WITHIN_MS);
    await exited;
    clearTimeout(timer);
  }

  // Until Electron has set itself up, there is neither its module nor a window.
  for (let attempt = 0; !(await inPage(() => document.body.innerText).catch(() => false)); attempt++) {
    if (attempt === 300) throw await close().then(() => new Error('The window stayed empty'));
    await sleep(200);
  }
  return {
    pid: child.pid,
    inMain,
    inPage,
    call: (name, request = undefined) =>
      inPage(([name, request]) => window.spindle.call(name, request ?? undefined), [name, request]),
    /** Takes Electron's name for a key. */
    press: (keyCode, modifiers = []) =>
      inMain(
        ({ window }, key) =>
          ['keyDown', 'keyUp'].forEach((type) => window.webContents.sendInputEvent({ type, ...key })),
        { keyCode, modifiers },
      ),
    collectGarbage: () => ask('HeapProfiler.collectGarbage'),
    close,
  };
}
