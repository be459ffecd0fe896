import { InputError } from '../../references/input-error.ts';

/** The error, with the file and key at which it arose. A key within `place` may come from an inner call. */
export function placed(place: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${place}${error.message.startsWith('.') ? '' : ': '}${error.message}`);
}

/** Names the place of bad input. Calls nest: an inner place starts with a dot, as in `.time`. */
export function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(place, error);
  }
}

export function refuse(key: string, message: string): never {
  throw new InputError(`.${key}: ${message}`);
}
