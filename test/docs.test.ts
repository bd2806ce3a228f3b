import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT_DIR } from '../build/setup/paths.ts';

const SOURCE_PATH = /^(\.ci|\.github|build|docs|main|renderer|shared|test)\/|\w\.(ts|svelte|yml)$/;
const PLACEHOLDER = /[<*]/;

const pages = readdirSync(join(PROJECT_DIR, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const exists = (path) => existsSync(join(PROJECT_DIR, path));
const proseOf = (page) => readFileSync(join(PROJECT_DIR, page), 'utf8').replace(/^```[^]*?^```/gm, '');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** As GitHub makes them. */
const anchorsOf = (page) =>
  captures(proseOf(page), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(link, page) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return exists(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

describe.each(['README.md', ...pages])('%s', (page) => {
  test('has links that resolve', () => {
    const links = captures(proseOf(page), /\]\(([^)]+)\)/g).filter((link) => !/^\w+:/.test(link));
    expect(links.filter((link) => !resolves(link, page))).toEqual([]);
  });

  test('names source files that exist, by their whole paths', () => {
    const words = captures(proseOf(page), /`([^`]+)`/g).flatMap((code) => code.split(' '));
    const paths = words.filter((word) => SOURCE_PATH.test(word) && !PLACEHOLDER.test(word));
    expect(paths.filter((path) => !exists(path))).toEqual([]);
  });
});
