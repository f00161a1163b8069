export type Argument = string | number;

export const SILENCE = "no reply in time";
export const OUT_OF_STEP = "it sent the reply to another request";
/** WAIT's reply cannot carry a request's tag. This script's can, so WAIT is sent between two tagged scripts. */
export const ECHO = "return { ARGV[#ARGV] }";

/** One client, whichever library it is from. */
export interface Commands {
  /** Whether it may send two requests in a row to different servers, with no sign of that. */
  readonly routes: boolean;
  readonly isCluster: boolean;
  /** Another value after each reconnect. */
  socket(): unknown;
  run(command: "eval" | "evalsha", script: string, key: string, args: Argument[]): Promise<unknown>;
  /** The same, followed on its connection by WAIT, and by `ECHO` with the same key and arguments. Gives all replies. */
  runAndWait(
    command: "eval" | "evalsha",
    script: string,
    key: string,
    args: Argument[],
    wait: [replicas: number, ms: number],
  ): Promise<unknown[]>;
}

/** Where a store gets its client. */
export interface Connection {
  /** Safe to print. */
  readonly address: string;
  readonly passwords: readonly unknown[];
  client(): Commands | Promise<Commands>;
  /** Disconnects, if the client is ours. The next `client()` connects again. */
  readonly drop: () => void;
  /** A separate connection to the same server, if it can be made. */
  another?(): Connection;
}

function leaveOpen(): void {}

/** The application's client, which stays the application's to connect, configure and close. */
export function borrowedConnection(commands: Commands, passwords: readonly unknown[]): Connection {
  return { address: "Redis", passwords, client: () => commands, drop: leaveOpen };
}
