import { describe, expect, it, onTestFinished } from 'vitest';
import { menuTemplate } from '../../../../main/app/shell/menu-template.ts';
import { translateWith } from '../../../../shared/messages/catalogue.ts';

const settings = { muted: false, repeat: 'one', shuffle: true };
const menuOn = (isMac, hasDevTools = false) => menuTemplate({ isMac, hasDevTools, settings }, {});
const itemsOf = (items) => items.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);
const namesOf = (items) => items.map(({ label, role }) => label ?? role).filter(Boolean);

describe('on macOS', () => {
  const menu = menuOn(true);

  it('begins with the application’s menu, which alone has About and Quit', () => {
    expect(namesOf(menu)).toEqual(['Spindle', 'File', 'Edit', 'View', 'Playback', 'windowMenu', 'Help']);
    expect(namesOf(menu[0].submenu)).toEqual([
      'about',
      'Settings…',
      'services',
      'hide',
      'hideOthers',
      'unhide',
      'quit',
    ]);
    expect(itemsOf(menu).filter(({ role }) => role === 'quit' || role === 'about')).toHaveLength(2);
  });

  it('has the items without which a text field has no clipboard keys', () => {
    expect(itemsOf(menu).map(({ role }) => role)).toEqual(
      expect.arrayContaining(['undo', 'cut', 'copy', 'paste', 'selectAll', 'close']),
    );
  });

  it('takes no key that could be typed', () => {
    const keys = itemsOf(menu).flatMap(({ accelerator }) => accelerator ?? []);
    expect(keys).toContain('CmdOrCtrl+,');
    expect(keys.filter((key) => !key.startsWith('CmdOrCtrl+'))).toEqual([]);
  });
});

it('has Quit under File and About under Help on the other systems', () => {
  const menu = menuOn(false);
  expect(namesOf(menu)).toEqual(['File', 'Edit', 'View', 'Playback', 'windowMenu', 'Help']);
  expect([menu[0].submenu.at(-1).role, menu[5].submenu.at(-1).role]).toEqual(['quit', 'about']);
});

it.each([true, false])('gives no key twice, and ticks what is set (macOS: %s)', (isMac) => {
  const items = itemsOf(menuOn(isMac));
  const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect([...new Set(keys)]).toEqual(keys);
  expect(namesOf(items.filter(({ checked }) => checked))).toEqual(['Shuffle', 'One']);
});

it('has developer tools only where asked', () => {
  expect(namesOf(itemsOf(menuOn(false)))).not.toContain('toggleDevTools');
  expect(namesOf(itemsOf(menuOn(false, true)))).toContain('toggleDevTools');
});

it('shows a translation’s ampersand', () => {
  translateWith(() => ({ messages: new Map([['keys.toggle', 'Play & pause']]), phrases: new Map() }));
  onTestFinished(() => translateWith(() => undefined));
  expect(namesOf(itemsOf(menuOn(false)))).toContain('Play && pause');
});
