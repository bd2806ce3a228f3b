import type { Message } from './message.ts';

/** The radio's sources: the stick and recordings. */
export const TUNER_MESSAGES = {
  'tuner.fault.noStick': 'No radio is connected. Plug in an RTL-SDR stick, or open a recording.',
  'tuner.fault.unplugged': 'The radio stopped: its stick was unplugged',
  'tuner.fault.busy':
    'The stick is in use. Close other radio programs; on Linux, unload the TV driver dvb_usb_rtl28xxu.',
  'tuner.fault.noAccess':
    'The stick cannot be opened. Linux needs a udev rule for it, and Windows the WinUSB driver.',
  'tuner.fault.unsupported': 'The stick’s tuner does not answer. It must be an R820T, R860 or R828D.',
  'tuner.fault.failed': 'The radio stopped: its signal could not be read',
  'tuner.notice.noStick': 'No radio stick is connected',
  'tuner.notice.unplugged': 'The radio’s stick was unplugged',
  'tuner.notice.busy': 'The stick is in use by another program or driver',
  'tuner.notice.noAccess': 'The stick lacks its driver or udev rule',
  'tuner.notice.unsupported': 'The stick’s tuner does not answer',
  'tuner.notice.failed': 'The radio’s signal could not be read',
  'tuner.seek.none': 'No other station was found',
  'tuner.scan.none': 'The scan found no stations',
  'tuner.scan.found': { one: 'Found 1 station', other: 'Found {count} stations' },
  'tuner.scan.undo': 'Undo',
  'tuner.capture.pick': 'Open an IQ recording',
  'tuner.capture.notFile': 'Not a file',
  'tuner.capture.empty': 'The recording is empty',
  'tuner.capture.shrunk': 'The recording is shorter than when it was opened',
  'tuner.capture.notIq': 'Not an IQ recording: it needs two channels of 8, 16 or 32 bits',
  'tuner.capture.question': 'How was this recorded?',
  'tuner.capture.centre': 'Centre frequency (MHz)',
  'tuner.capture.rate': 'Sample rate ({min} to {max} MS/s)',

  'tuner.capture.play': 'Play',
} satisfies Record<string, Message>;
