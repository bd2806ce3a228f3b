import type { Message } from './message.ts';

export const FM_PRESET_MESSAGES = {
  'settings.group.radio': 'FM radio',
  'setting.fmRegion': 'Region',
  'setting.fmRegion.text': 'Sets the band, the tuning step and the de-emphasis',
  'fmRegion.eu': 'Europe',
  'fmRegion.us': 'US / Canada',
  'fmRegion.jp': 'Japan',
  'fmRegion.kr': 'Korea',
  'fmRegion.it': 'Italy',
  'fmRegion.wo': 'Other',
  'setting.fmForceMono': 'Force mono',
  'setting.fmForceMono.text': 'A weak station hisses less in mono',

  'fmPresets.nameCut': 'A player keeps {bytes} bytes of a name, and cuts this one after “{kept}”.',
  'fmPresets.outsideRegion': '{frequency} MHz is outside the region’s band ({region}: {min} to {max} MHz).',
  'fmPresets.tooMany': {
    one: 'A player loads only {max} presets, and leaves out the last one.',
    other: 'A player loads only {max} presets, and leaves out the last {count}.',
  },
  'fmPresets.badLines': {
    one: 'Line {lines} is not a preset such as “101.7:Name”. Saving keeps it as a comment.',
    other: 'Lines {lines} are not presets such as “101.7:Name”. Saving keeps them as comments.',
  },
  'fmPresets.typedLines': {
    one: 'A player would misread line {lines}. Saving writes it in Hz.',
    other: 'A player would misread lines {lines}. Saving writes them in Hz.',
  },
  'fmPresets.moreLines': '{lines} and {count} more',
  'fmPresets.none': 'Holds no FM presets: line {line} is not one such as “101.7:Name”',
  'fmPresets.notFound': 'fmr: “{name}” was not found',
  'fmPresets.nameTaken': 'A file of this name exists. To replace it, choose it with its .fmr ending',
  'fmPresets.title': 'FM presets',
  'cfg.report.facts.onlyPresets': 'Only FM presets',
  'fmPresets.report.show': 'Show presets',

  'fmPresets.pick.load': 'Load FM presets',
  'fmPresets.pick.save': 'Save FM presets',
  'fmPresets.pick.saveChanged': 'Save FM presets: “{name}” has changed since it was loaded',
  'fmPresets.pick.art': 'Choose a picture for {name}',
  'fmPresets.pictures': 'Pictures',
  'fmPresets.art.unnamed': 'A picture is found by its station’s name, so name the station first',
  'fmPresets.art.unfitName':
    'A picture takes its station’s name, and “{name}” cannot be a file’s on a player',
  'fmPresets.art.unreadable': 'Not a picture that can be read',

  'fmPresets.question.title': 'Save the current presets?',
  'fmPresets.question.text': 'They have unsaved changes, and “{name}” is about to take their place.',
  'fmPresets.question.save': 'Save',
  'fmPresets.question.discard': 'Discard',
} as const satisfies Record<string, Message>;
