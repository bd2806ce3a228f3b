import { expect, it } from 'vitest';
import { fitName } from '../../shared/file-names.ts';

it.each([
  ['AC/DC: "Live"?', 'AC_DC_ _Live__'],
  ['NUL.tar.gz', '_NUL.tar.gz'],
  ['com¹', '_com¹'],
  ['aux .m3u', '_aux .m3u'],
  ['Conga.m3u', 'Conga.m3u'],
  ['COM10', 'COM10'],
])('makes %s fit for Windows as %s', (name, fit) => expect(fitName(name)).toBe(fit));
