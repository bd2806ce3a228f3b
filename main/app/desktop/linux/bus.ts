import { once, type EventEmitter } from 'node:events';
import {
  interface as dbusInterface,
  Message,
  MessageType,
  NameFlag,
  RequestNameReply,
  sessionBus,
  type MessageBus,
} from '@jellybrick/dbus-next';
import { Emitter } from '../../../../shared/emitter.ts';

const { Interface } = dbusInterface;

/** An interface of an object that some program has on the bus. */
export interface Peer {
  destination: string;
  path: string;
  interface: string;
}

export interface Property {
  signature: string;
  get: () => unknown;
  set?: (value: never) => void;
}

export interface Members {
  properties?: Record<string, Property>;
  methods?: Record<
    string,
    { inSignature?: string; outSignature?: string; run: (...args: never[]) => unknown }
  >;
  /** Their signatures. */
  signals?: Record<string, string>;
}

export interface Offered {
  signal: (name: string, ...body: unknown[]) => void;
  /** Announces those of the properties whose values differ from when it was last called. */
  announceChanges: (names: string[]) => void;
}

export const DAEMON: Peer = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};

const textOf = (value: unknown): string =>
  JSON.stringify(value, (_key, each: unknown) => (typeof each === 'bigint' ? String(each) : each));

/** A connection to a D-Bus. Once that is lost, nothing more is sent and no call is answered. */
export class Bus {
  readonly lost = new Emitter();
  readonly #bus: MessageBus;
  #isLost = false;

  /** Rejects when nothing listens at the address. */
  static async connect(address: string): Promise<Bus> {
    const bus = new Bus(sessionBus({ busAddress: address }));
    await once(bus.#bus, 'connect');
    return bus;
  }

  private constructor(bus: MessageBus) {
    this.#bus = bus;
    // The library keeps the end of the stream to itself, and would queue all later messages for ever.
    (bus as unknown as { _connection: EventEmitter })._connection.on('end', () => this.close());
    (bus as EventEmitter).on('error', () => this.close());
  }

  /** Answers whether the name was free. */
  async claim(name: string): Promise<boolean> {
    return (await this.#bus.requestName(name, NameFlag.DO_NOT_QUEUE)) === RequestNameReply.PRIMARY_OWNER;
  }

  async call(peer: Peer, member: string, signature: string = '', body: unknown[] = []): Promise<Message> {
    if (this.#isLost) throw new Error('The bus has gone');
    return (await this.#bus.call(new Message({ ...peer, member, signature, body })))!;
  }

  /** Hears a peer's signal, or only those whose first argument is `arg0`. */
  async hear(peer: Peer, member: string, listener: (body: unknown[]) => void, arg0?: string): Promise<void> {
    this.#bus.on('message', (message) => {
      const isIt = message.interface === peer.interface && message.member === member;
      if (isIt && message.type === MessageType.SIGNAL && (!arg0 || message.body[0] === arg0))
        listener(message.body);
    });
    const rule = `type='signal',sender='${peer.destination}',interface='${peer.interface}',member='${member}'`;
    await this.call(DAEMON, 'AddMatch', 's', [arg0 ? `${rule},arg0='${arg0}'` : rule]);
  }

  offer(path: string, name: string, { properties = {}, methods = {}, signals = {} }: Members): Offered {
    // The library reads an interface from the prototype of a class.
    class Served extends Interface {}
    for (const [key, { get, set }] of Object.entries(properties))
      Object.defineProperty(Served.prototype, key, { get, set });
    for (const [key, { run }] of Object.entries(methods)) Reflect.set(Served.prototype, key, run);
    for (const key of Object.keys(signals)) Reflect.set(Served.prototype, key, () => undefined);
    Served.configureMembers({
      properties: mapValues(properties, ({ signature, set }) => ({
        signature,
        access: set ? 'readwrite' : 'read',
      })),
      methods,
      signals: mapValues(signals, (signature) => ({ signature })),
    });
    // Its constructor hides the prototype's tables behind empty fields.
    const { $properties, $methods, $signals } = Served.prototype;
    const served = Object.assign(new Served(name), { $properties, $methods, $signals });
    this.#bus.export(path, served);

    const announced = new Map<string, string>();
    return {
      signal: (member, ...body) => {
        if (!this.#isLost) this.#bus.send(Message.newSignal(path, name, member, signals[member], body));
      },
      announceChanges: (names) => {
        const changes: Record<string, unknown> = {};
        for (const key of names) {
          const value = properties[key]!.get();
          if (textOf(value) !== announced.get(key)) changes[key] = value;
          announced.set(key, textOf(value));
        }
        if (!this.#isLost && Object.keys(changes).length > 0)
          Interface.emitPropertiesChanged(served, changes);
      },
    };
  }

  close(): void {
    if (this.#isLost) return;
    this.#isLost = true;
    // Answers that are on their way out go first: the library throws on a closed stream.
    setImmediate(() => this.#bus.disconnect());
    this.lost.emit();
  }
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
