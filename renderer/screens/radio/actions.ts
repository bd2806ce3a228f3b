// What can be done with the presets.
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Image from '@lucide/svelte/icons/image';
import LocateFixed from '@lucide/svelte/icons/locate-fixed';
import Pencil from '@lucide/svelte/icons/pencil';
import Play from '@lucide/svelte/icons/play';
import RadioTower from '@lucide/svelte/icons/radio-tower';
import Save from '@lucide/svelte/icons/save';
import SavePlus from '@lucide/svelte/icons/save-plus';
import Trash from '@lucide/svelte/icons/trash';
import Undo2 from '@lucide/svelte/icons/undo-2';
import { clamp } from '../../../shared/clamp.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { FmPreset, FmPresetEdit, FmPresetRow } from '../../../shared/radio/presets.ts';
import type { App } from '../../state/app.ts';
import type { MenuItem } from '../../state/overlays.svelte.ts';
import { nameOf } from '../../text/names.ts';
import PresetDialog from './PresetDialog.svelte';
import { withUnit } from './scale.ts';
import { hasTuner } from './station.ts';

export const edit = ({ bridge }: App, change: FmPresetEdit): Promise<void> =>
  bridge.call('fmPresets.edit', change);

export const load = ({ bridge }: App): Promise<void> => bridge.call('fmPresets.load');

export async function save({ bridge, toasts }: App, call: 'save' | 'saveAs' = 'save'): Promise<void> {
  const path = await bridge.call(`fmPresets.${call}`);
  if (path) toasts.showNotice(t('dial.presets.saved', { name: nameOf(path) }));
}

async function undo({ bridge, fmPresets, toasts }: App): Promise<void> {
  if (!fmPresets.state?.canUndo) return toasts.showNotice(t('playlist.notice.nothingToUndo'));
  fmPresets.list.moveTo(fmPresets.list.cursor, 'nearest');
  await bridge.call('fmPresets.undo');
  toasts.showNotice(t('playlist.notice.undone'));
}

/** With no tuner it only moves the dial. */
export function playPreset({ radio }: App, { frequencyHz }: FmPreset): void {
  radio.tune(frequencyHz);
  if (hasTuner(radio.state)) radio.start();
}

export function askToAdd(app: App): void {
  const { frequencyHz, stationName = '' } = app.radio.state;
  async function submit(preset: FmPreset): Promise<void> {
    await edit(app, { kind: 'add', preset });
    app.fmPresets.list.moveTo(app.fmPresets.rows.length - 1, 'nearest');
  }
  const preset = { frequencyHz, name: stationName };
  app.overlays.showComponent(PresetDialog, { app, purpose: 'add', preset, submit });
}

/** Looks for the preset only now: a scan or a load may have moved it while a menu or a dialog was open. */
function withIndex({ fmPresets }: App, { id }: FmPresetRow, act: (index: number) => unknown): void {
  const index = fmPresets.rows.findIndex((row) => row.id === id);
  if (index >= 0) act(index);
}

function askToChange(app: App, row: FmPresetRow, purpose: 'rename' | 'retune'): void {
  const submit = (preset: FmPreset): void =>
    withIndex(app, row, (index) => edit(app, { kind: 'change', index, preset }));
  app.overlays.showComponent(PresetDialog, { app, purpose, preset: row, submit });
}

async function remove(app: App, chosen: FmPresetRow[]): Promise<void> {
  const { list, rows } = app.fmPresets;
  const ids = new Set(chosen.map(({ id }) => id));
  const indexes = rows.flatMap(({ id }, index) => (ids.has(id) ? index : []));
  const count = indexes.length;
  if (count === 0) return;
  list.moveTo(clamp(indexes[0]!, 0, rows.length - count - 1), 'nearest');
  await edit(app, { kind: 'delete', indexes });
  app.toasts.showNotice(t('dial.presets.deleted', { count }), {
    label: t('action.undo'),
    run: () => undo(app),
  });
}

/** The context menu of these presets. */
export function presetItems(app: App, chosen: FmPresetRow[]): MenuItem[] {
  const deletion = {
    label: t('dial.preset.delete'),
    icon: Trash,
    chord: 'Delete',
    run: () => remove(app, chosen),
  };
  const [row] = chosen;
  if (!row || chosen.length > 1) return [deletion];
  const { frequencyHz } = app.radio.state;
  const play = { label: t('dial.play'), icon: Play, chord: 'Enter', run: () => playPreset(app, row) };
  const retuneHere = {
    label: t('dial.preset.retuneHere', { frequency: withUnit(frequencyHz) }),
    icon: LocateFixed,
    run: () => withIndex(app, row, (index) => edit(app, { kind: 'retune', index, frequencyHz })),
  };
  return [
    ...(hasTuner(app.radio.state) ? [play] : []),
    { label: t('dial.preset.rename'), icon: Pencil, chord: 'F2', run: () => askToChange(app, row, 'rename') },
    {
      label: t('dial.preset.retune'),
      icon: RadioTower,
      chord: 'Shift+F2',
      run: () => askToChange(app, row, 'retune'),
    },
    ...(row.frequencyHz === frequencyHz ? [] : [retuneHere]),
    {
      label: t('dial.preset.art'),
      icon: Image,
      run: () => withIndex(app, row, (index) => app.bridge.call('fmPresets.pickArt', { index })),
    },
    { ...deletion, startsGroup: true },
  ];
}

/** For the whole list. Their chords work anywhere on the screen. */
export function listItems(app: App): MenuItem[] {
  return [
    { label: t('action.undo'), icon: Undo2, chord: 'Mod+Z', run: () => undo(app) },
    { label: t('dial.presets.load'), icon: FolderOpen, chord: 'Mod+O', run: () => load(app) },
    { label: t('dial.presets.save'), icon: Save, chord: 'Mod+S', run: () => save(app) },
    { label: t('dial.presets.saveAs'), icon: SavePlus, chord: 'Mod+Shift+S', run: () => save(app, 'saveAs') },
  ];
}
