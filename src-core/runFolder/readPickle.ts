import { strFromU8 } from 'fflate';
import { InputError } from '../input/InputError.ts';

/** A Python function or class, by name alone. */
export class PythonName {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** A call that Python would make to build an object. It is noted and never made. */
export class PythonCall {
  /** Without its module; empty if what is called has no name. */
  readonly name: string;
  readonly args: readonly unknown[];
  /** What Python would then pass to `__setstate__`. */
  state: unknown;

  constructor(callee: unknown, args: readonly unknown[]) {
    this.name = callee instanceof PythonName ? callee.name : '';
    this.args = args;
  }
}

const STOP = 0x2e;

/** The stack machine of pickle protocols 4 and 5, for plain data: a dict is a Map, and a list or a tuple an array. */
class Unpickler {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #stack: unknown[] = [];
  readonly #marks: number[] = [];
  readonly #memo: unknown[] = [];
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  read(): unknown {
    for (let code = this.#unsigned(1); code !== STOP; code = this.#unsigned(1)) {
      if (!this.#arrange(code)) this.#stack.push(this.#value(code));
    }
    return this.#pop(1)[0];
  }

  /** Carries out an instruction that adds nothing to the stack, if it is one. The names are those of `pickletools`. */
  #arrange(code: number): boolean {
    switch (code) {
      case 0x80: // PROTO
        return this.#skip(1) >= 0;
      case 0x95: // FRAME
        return this.#skip(8) >= 0;
      case 0x28: // MARK
        this.#marks.push(this.#stack.length);
        return true;
      case 0x94: // MEMOIZE
        this.#memo.push(this.#stack.at(-1));
        return true;
      case 0x98: // READONLY_BUFFER
        return true;
      case 0x61: // APPEND
      case 0x65: // APPENDS
        for (const item of code === 0x61 ? this.#pop(1) : this.#popToMark()) this.#top(Array).push(item);
        return true;
      case 0x73: // SETITEM
      case 0x75: {
        // SETITEMS
        const items = code === 0x73 ? this.#pop(2) : this.#popToMark();
        for (let i = 0; i < items.length; i += 2) this.#top(Map).set(items[i], items[i + 1]);
        return true;
      }
      case 0x62: {
        // BUILD
        const [state] = this.#pop(1);
        this.#top(PythonCall).state = state;
        return true;
      }
      default:
        return false;
    }
  }

  #value(code: number): unknown {
    switch (code) {
      case 0x4e: // NONE
        return null;
      case 0x88: // NEWTRUE
      case 0x89: // NEWFALSE
        return code === 0x88;
      case 0x4b: // BININT1
        return this.#unsigned(1);
      case 0x4d: // BININT2
        return this.#unsigned(2);
      case 0x4a: // BININT
        return this.#view.getInt32(this.#skip(4), true);
      case 0x47: // BINFLOAT
        return this.#view.getFloat64(this.#skip(8));
      case 0x8c: // SHORT_BINUNICODE
        return strFromU8(this.#counted(1));
      case 0x58: // BINUNICODE
        return strFromU8(this.#counted(4));
      case 0x43: // SHORT_BINBYTES
        return this.#counted(1);
      case 0x42: // BINBYTES
        return this.#counted(4);
      case 0x96: // BYTEARRAY8
        return this.#counted(8);
      case 0x7d: // EMPTY_DICT
        return new Map();
      case 0x5d: // EMPTY_LIST
      case 0x29: // EMPTY_TUPLE
        return [];
      case 0x74: // TUPLE
        return this.#popToMark();
      case 0x85: // TUPLE1
      case 0x86:
      case 0x87:
        return this.#pop(code - 0x84);
      case 0x68: // BINGET
        return this.#memo[this.#unsigned(1)];
      case 0x6a: // LONG_BINGET
        return this.#memo[this.#unsigned(4)];
      case 0x93: {
        // STACK_GLOBAL
        const [, name] = this.#pop(2);
        return new PythonName(typeof name === 'string' ? name : '');
      }
      case 0x52: {
        // REDUCE
        const [callee, args] = this.#pop(2);
        return new PythonCall(callee, Array.isArray(args) ? args : []);
      }
      default:
        throw new InputError('it holds more than numbers, text, lists and arrays');
    }
  }

  /** Moves past some bytes, and returns where they begin. */
  #skip(count: number): number {
    if (count > this.#bytes.length - this.#offset) throw new InputError('it is cut short');
    return (this.#offset += count) - count;
  }

  #unsigned(size: number): number {
    const start = this.#skip(size);
    return this.#bytes.subarray(start, start + size).reduceRight((sum, byte) => 256 * sum + byte, 0);
  }

  #counted(countSize: number): Uint8Array {
    const start = this.#skip(this.#unsigned(countSize));
    return this.#bytes.subarray(start, this.#offset);
  }

  #pop(count: number): unknown[] {
    if (!(count >= 0 && count <= this.#stack.length)) throw new InputError('it is damaged');
    return this.#stack.splice(this.#stack.length - count);
  }

  #popToMark(): unknown[] {
    return this.#pop(this.#stack.length - (this.#marks.pop() ?? NaN));
  }

  #top<T>(type: abstract new (...args: never[]) => T): T {
    const top = this.#stack.at(-1);
    if (top instanceof type) return top;
    throw new InputError('it is damaged');
  }
}

/** The data in a Python pickle. Unlike Python, it imports nothing and calls nothing, so a stranger's file is safe. */
export function readPickle(bytes: Uint8Array): unknown {
  return new Unpickler(bytes).read();
}
