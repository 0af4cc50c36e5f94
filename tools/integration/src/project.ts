/** A user's project: an empty folder outside the checkout. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { type Output, run } from './shell.js';

export class Project {
  readonly directory = mkdtempSync(join(inject('scratch'), 'project-'));

  /** The tarballs stand in for the registry: npm takes one only if something depends on it. */
  dependOn(...names: string[]): this {
    const source = (name: string) => [name, `file:${inject('tarballs')[name]}`];
    const dependencies = Object.fromEntries(names.map(source));
    const overrides = Object.fromEntries(Object.keys(inject('tarballs')).map(source));
    this.write('package.json', JSON.stringify({ private: true, dependencies, overrides }));
    return this;
  }

  install(...args: string[]): Promise<Output> {
    return this.run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args]);
  }

  write(name: string, text: string): void {
    writeFileSync(this.path(name), text);
  }

  path(...names: string[]): string {
    return join(this.directory, ...names);
  }

  run(command: string[], variables = {}): Promise<Output> {
    return run(this.directory, command, variables);
  }

  node(name: string, code: string, variables = {}): Promise<Output> {
    this.write(name, code);
    return this.run([process.execPath, name], variables);
  }
}
