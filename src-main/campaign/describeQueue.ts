import { InputError } from '../../src-core/input/InputError.ts';

/** The address without its password, to show to people. Throws an InputError if it is no Redis address. */
export function describeQueue(address: string): string {
  const url = URL.parse(address);
  if (!url?.hostname || !['redis:', 'rediss:'].includes(url.protocol) || !/^\/?\d*$/.test(url.pathname) || url.search) {
    throw new InputError('The queue must be the address of a Redis server, such as redis://127.0.0.1:6379');
  }
  return `${url.protocol}//${url.host}${url.pathname}`;
}
