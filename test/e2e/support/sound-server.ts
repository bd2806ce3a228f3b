import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { setTimeout as sleep } from 'node:timers/promises';
import { floatsFrom } from '../../support/audio.ts';

/** PulseAudio's null sink stands in for the sound card, which only Linux has. */
export const hasSoundServer = process.platform === 'linux';

/**
 * Options for tests that compare a recording. A busy machine can make the sound server itself drop
 * a period, which spoils a take; no fault in the player can make a take right.
 */
export const RECORDING = { retry: 2 };

async function stop(child) {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}

/** Starts a private PulseAudio with one float sink, on a socket in `dir`. */
export async function startSoundServer(dir, rateHz = 44100) {
  const socketPath = join(dir, 'pulse.socket');
  const env = { PULSE_SERVER: `unix:${socketPath}` };
  const ownEnv = {
    ...process.env,
    ...env,
    HOME: dir,
    XDG_RUNTIME_DIR: dir,
    XDG_CONFIG_HOME: dir,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const server = spawn(
    'pulseaudio',
    [
      '-n',
      '--daemonize=no',
      '--exit-idle-time=-1',
      '--use-pid-file=no',
      '--disable-shm=yes',
      `--load=module-native-protocol-unix auth-anonymous=1 socket=${socketPath}`,
      // A rewind rewrites samples that the monitor has already given out.
      `--load=module-null-sink sink_name=card format=float32le rate=${rateHz} channels=2 norewinds=1`,
    ],
    { env: ownEnv, stdio: 'ignore' },
  );
  const pactl = async (...args) => (await promisify(execFile)('pactl', args, { env: ownEnv })).stdout.trim();
  const answers = () =>
    pactl('info').then(
      () => true,
      () => false,
    );
  for (let attempt = 0; !(await answers()); attempt++) {
    if (attempt === 100 || server.exitCode !== null) throw new Error('PulseAudio did not start');
    await sleep(100);
  }

  /** Adds a sink, which the app lists under this name. Resolves with the function that takes it away. */
  async function plugIn(name) {
    const id = await pactl(
      'load-module',
      'module-null-sink',
      `sink_name=${name}`,
      `sink_properties=device.description=${name}`,
      'norewinds=1',
    );
    return () => pactl('unload-module', id);
  }

  /** The names of the sinks to which a stream is open. */
  async function sinksInUse() {
    const rows = async (kind) =>
      (await pactl('list', 'short', kind)).split('\n').map((row) => row.split('\t'));
    const [sinks, streams] = [await rows('sinks'), await rows('sink-inputs')];
    return sinks.filter(([id]) => streams.some((stream) => id && stream[1] === id)).map(([, name]) => name);
  }

  const recorders = [];
  /** Records all that reaches the sink from now on. */
  async function record(sinkName = 'card') {
    const args = [
      `--device=${sinkName}.monitor`,
      '--format=float32le',
      `--rate=${rateHz}`,
      '--channels=2',
      '--latency-msec=100',
    ];
    const recorder = spawn('parec', args, { env: ownEnv, stdio: ['ignore', 'pipe', 'inherit'] });
    recorders.push(recorder);
    const chunks = [];
    recorder.stdout.on('data', (chunk) => chunks.push(chunk));
    await once(recorder.stdout, 'data');
    const samples = () => floatsFrom(Buffer.concat(chunks));

    /** Resolves, once there has been sound and then this much silence, with the sound alone. */
    async function soundUntilSilence(silenceSeconds = 1) {
      for (;;) {
        await sleep(250);
        const all = samples();
        const [first, last] = [all.findIndex(Boolean), all.findLastIndex(Boolean)];
        if (first >= 0 && all.length - last > 2 * rateHz * silenceSeconds)
          return all.subarray(first & ~1, (last | 1) + 1);
        if (recorder.exitCode !== null) throw new Error('The recording ended');
      }
    }
    return { samples, soundUntilSilence, stop: () => stop(recorder) };
  }

  return {
    env,
    pactl,
    plugIn,
    sinksInUse,
    record,
    stop: () => Promise.all(recorders.map(stop)).then(() => stop(server)),
  };
}
