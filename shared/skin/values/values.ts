/** What the evaluator asks of a tag. */
import { clamp } from '../../clamp.ts';
import type { ValueName, ValueTag } from '../../formats/skin/tags.ts';
import { CLOCK_SOURCES } from './clock.ts';
import type { TagContext } from './context.ts';
import { HARDWARE_SOURCES } from './hardware.ts';
import { logicSources, numberIn } from './logic.ts';
import { PLAYBACK_SOURCES } from './playback.ts';
import { RADIO_SOURCES } from './radio.ts';
import type { Reading, Source, Sources } from './reading.ts';
import { SCREEN_SOURCES } from './screen.ts';
import { SOUND_SOURCES } from './sound.ts';
import { TRACK_SOURCES } from './track.ts';

const SOURCES: Sources = {
  ...TRACK_SOURCES,
  ...PLAYBACK_SOURCES,
  ...SOUND_SOURCES,
  ...HARDWARE_SOURCES,
  ...CLOCK_SOURCES,
  ...RADIO_SOURCES,
  ...SCREEN_SOURCES,
  ...logicSources(read),
};

function read(tag: ValueTag, context: TagContext): Reading {
  return (SOURCES[tag.name] as Source<ValueName>)(context, tag);
}

/** On one line, and empty where there is nothing to tell. */
export function textOf(tag: ValueTag, context: TagContext): string {
  return read(tag, context).text?.replace(/[\r\n\t]+/g, ' ') ?? '';
}

/** What `%if` compares with a number. */
export const numberOf = (tag: ValueTag, context: TagContext): number => numberIn(read(tag, context));

/** Which of a conditional's branches runs, from 0. Undefined where its only branch does not. */
export function branchOf(tag: ValueTag, context: TagContext, count: number): number | undefined {
  const { text, choose } = read(tag, context);
  if (!choose) return text ? 0 : count > 1 ? count - 1 : undefined;
  const choice = choose(Math.max(2, count));
  return choice >= 1 && choice <= count ? choice - 1 : count - 1;
}

/** Which frame `%xd` draws, from 0, or undefined for none. For the icon set, the player takes 1 off the offset. */
export function frameOf(
  tag: ValueTag,
  context: TagContext,
  frameCount: number,
  offset: number,
): number | undefined {
  const { text, choose } = read(tag, context);
  const frame = (choose?.(frameCount) ?? (text ? 1 : 2)) - 1 + offset;
  return frame >= 0 && frame < frameCount ? frame : undefined;
}

/** How full the tag's bar is, from 0 to 1. */
export function fractionOf(tag: ValueTag, context: TagContext): number {
  return clamp(read(tag, context).fraction || 0, 0, 1);
}
