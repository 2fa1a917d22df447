/** The part of the platform's WebAssembly and base64 support that is used here. The core declares no host types. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { readonly exports: Record<string, unknown> };
};
declare function atob(base64: string): string;

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The functions that a kernel's host.ts declares, by name. */
type Callbacks = Readonly<Record<string, (first: number, second: number) => void>>;

interface Instance {
  readonly functions: object;
  readonly variables: readonly (readonly [name: string, variable: { value: number }])[];
  /** What the kernel's calls reach at present. */
  readonly host: { callbacks: Callbacks };
}

/** A block of memory with the kernels that are bound to it. */
interface Machine {
  readonly memory: Memory;
  readonly instances: Map<object, Instance>;
}

const PAGE = 65536;
/** The compiler takes it that no array lies under this address. */
const FIRST_ADDRESS = 1024;
/** WebAssembly memory never shrinks, so a block that has grown beyond this is left to the garbage collector. */
const MOST_KEPT_BYTES = 32e6;

/** Making a machine takes as long as several iterations, so one is kept. It is wiped before use and carries nothing over. */
let idleMachine: Machine | undefined;

/** Named arrays in one block of WebAssembly memory, which kernels and TypeScript both read and write. */
export class Workspace<Name extends string> {
  readonly machine: Machine;
  readonly arrays: Readonly<Record<Name, Float64Array>>;

  constructor(lengths: Readonly<Record<Name, number>>) {
    this.machine = idleMachine ?? { memory: new WebAssembly.Memory({ initial: 1 }), instances: new Map() };
    idleMachine = undefined;
    // Kernels work on pairs of numbers, so each array is followed by a spare one and starts on a multiple of 16 bytes.
    const bytesFor = (length: number): number => 16 * ((length >> 1) + 1);
    const end = Object.values<number>(lengths).reduce((sum, length) => sum + bytesFor(length), FIRST_ADDRESS);
    const { memory } = this.machine;
    if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE));
    const { buffer } = memory;
    new Uint8Array(buffer, 0, end).fill(0);

    // A copy keeps the object's fixed shape, which is read far faster than one that is built key by key.
    const arrays: Record<Name, unknown> = { ...lengths };
    let address = FIRST_ADDRESS;
    for (const name in lengths) {
      arrays[name] = new Float64Array(buffer, address, lengths[name]);
      address += bytesFor(lengths[name]);
    }
    this.arrays = arrays as Record<Name, Float64Array>;
  }

  /** Leaves the memory to the next workspace. Neither the arrays nor the kernels may be used after this. */
  release(): void {
    for (const { host } of this.machine.instances.values()) host.callbacks = {};
    if (this.machine.memory.buffer.byteLength <= MOST_KEPT_BYTES) idleMachine = this.machine;
  }
}

/** Inner loops from src-kernel, compiled when they are first needed. */
export class Kernel<Functions> {
  private readonly base64: string;
  private module?: object;

  constructor(base64: string) {
    this.base64 = base64;
  }

  /** Sets each variable of the kernel's host.ts to the array or the number of the same name. */
  start(
    { machine, arrays }: Workspace<string>,
    numbers: Readonly<Record<string, number>>,
    callbacks: Callbacks = {},
  ): Functions {
    const instance = machine.instances.get(this) ?? this.instantiate(machine, callbacks);
    instance.host.callbacks = callbacks;
    for (const [name, variable] of instance.variables) {
      const value = numbers[name] ?? arrays[name]?.byteOffset;
      if (value === undefined) throw new Error(`The kernel needs ${name}`);
      variable.value = value;
    }
    return instance.functions as Functions;
  }

  private instantiate({ memory, instances }: Machine, callbacks: Callbacks): Instance {
    const host = { callbacks };
    this.module ??= new WebAssembly.Module(decode(this.base64));
    const relays = Object.keys(callbacks).map((name) => [name, (a: number, b: number) => host.callbacks[name](a, b)]);
    const imports = { env: { memory }, host: Object.fromEntries(relays) };
    const exported = Object.entries(new WebAssembly.Instance(this.module, imports).exports);
    const instance = {
      functions: Object.fromEntries(exported.filter(([, value]) => typeof value === 'function')),
      variables: exported.filter((entry): entry is [string, { value: number }] => typeof entry[1] !== 'function'),
      host,
    };
    instances.set(this, instance);
    return instance;
  }
}

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
