import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A TCP relay to a local port that a test can silence or cut. */
export interface TcpProxy {
  readonly port: number;
  /** Swallows all traffic and closes nothing, like a pulled cable. */
  silence(): void;
  /** New connections work again; the silenced ones stay dead. */
  restore(): void;
  /** New connections go to this port. */
  retarget(port: number): void;
  /** So do the open ones, which stay open, as behind a proxy that hides a failover. */
  swap(port: number): void;
  /** Each open connection loses the next thing that its client sends, and carries on. */
  loseRequest(): void;
  stop(): Promise<void>;
}

export async function proxy(target: number): Promise<TcpProxy> {
  const sockets = new Set<Socket>();
  let silent = false;
  const track = (socket: Socket): Socket => {
    sockets.add(socket);
    return socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  };
  const relays = new Map<Socket, Socket>();
  const relay = (near: Socket): void => {
    const far = track(connect(target, "127.0.0.1"));
    relays.set(near, far);
    near.pipe(far).pipe(near);
    far.on("error", () => near.destroy());
  };
  const server = createServer((near) => {
    track(near).on("close", () => relays.delete(near));
    if (silent) near.resume();
    else relay(near);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    port: (server.address() as AddressInfo).port,
    silence(): void {
      silent = true;
      for (const socket of sockets) socket.unpipe().resume();
    },
    restore(): void {
      silent = false;
    },
    retarget(port: number): void {
      target = port;
    },
    swap(port: number): void {
      target = port;
      for (const [near, far] of [...relays]) {
        near.unpipe();
        far.unpipe().destroy();
        relay(near);
      }
    },
    loseRequest(): void {
      for (const [near, far] of relays)
        near
          .unpipe()
          .once("data", () => near.pipe(far))
          .resume();
    },
    async stop(): Promise<void> {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
