import { getSystemErrorMap } from 'node:util';

/** Runs `action`, and begins the message of any error with the file's name. */
export function concerning<R>(path: string, action: () => R): R {
  try {
    return action();
  } catch (cause) {
    const { errno, code, message } = cause as NodeJS.ErrnoException;
    const ofSystem =
      code === 'EISDIR' ? 'this is a folder' : getSystemErrorMap().get(errno ?? 0)?.[1];
    throw new Error(`${path}: ${ofSystem ?? message}`, { cause });
  }
}
