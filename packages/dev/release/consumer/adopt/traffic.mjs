// Clients that never stop, and the builds that serve them.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { EventEmitter, once } from "node:events";

const CLIENTS = 2;
/** Enough for each route to meet each build many times. */
const VISITS_IN_A_STEP = 40;

export class Traffic extends EventEmitter {
  /** Whether the clients have been updated to take a key that comes as a string. */
  takesStrings = false;
  requests = 0;
  /** Each row that a request made, with its key, the times of that request, and what it should hold by now. */
  users = [];
  posts = [];
  #servers = [];
  #clients = [];
  #isOver = false;

  constructor(orm) {
    super();
    this.orm = orm;
  }

  /** Starts a build, lets it serve beside the one before, and then stops that one. */
  async deploy(build) {
    const child = fork(new URL("server.mjs", import.meta.url), [this.orm, build]);
    const exited = once(child, "exit").then(() => assert.fail(`The build ${build} did not start.`));
    const [port] = await Promise.race([once(child, "message"), exited]);
    this.#servers.push({ child, build, url: `http://127.0.0.1:${port}`, running: new Set() });
    if (this.#clients.length === 0) this.#clients = Array.from({ length: CLIENTS }, () => this.#client());
    await this.goOn();
    if (this.#servers.length === 1) return;
    const old = this.#servers.shift();
    await Promise.all(old.running);
    old.child.disconnect();
  }

  async goOn() {
    for (let visit = 0; visit < VISITS_IN_A_STEP; visit++) await once(this, "visit");
  }

  async end() {
    this.#isOver = true;
    await Promise.all(this.#clients);
  }

  /** A request that fails ends the process, as nothing handles it. */
  async #client() {
    while (!this.#isOver) {
      await this.#visit();
      this.emit("visit");
    }
  }

  async #visit() {
    const user = await this.#create(this.users, "/sign-up", { name: `user ${this.requests}` });
    // Every other visit also uses the token of a user from an earlier step.
    const known = user.number % 2 ? user : this.users[user.number / 2];
    const post = await this.#create(this.posts, "/write", { token: user.token, title: `post ${this.requests}` });
    post.authorId = user.id;
    user.name += " renamed";
    await this.#send("/rename", { id: user.id, name: user.name });
    assert.deepEqual(await this.#send("/read", { token: user.token, id: post.id }), {
      id: post.id,
      title: post.title,
      author: { id: user.id, name: user.name },
      isOwn: true,
    });
    user.post = post;
    if (known.post) assert.deepEqual(await this.#send("/newest", { token: known.token }), { id: known.post.id });
  }

  async #create(rows, path, body) {
    const startedAt = performance.now();
    const made = await this.#send(path, body);
    assert(typeof made.id === "number" || this.takesStrings, `An old client cannot read the key "${made.id}".`);
    const row = { ...body, ...made, startedAt, endedAt: performance.now(), number: rows.length };
    rows.push(row);
    return row;
  }

  async #send(path, body) {
    const server = this.#servers[this.requests++ % this.#servers.length];
    const sent = fetch(server.url + path, { method: "POST", body: JSON.stringify(body) }).then(async (response) => {
      const answer = await response.json();
      assert.equal(response.status, 200, `${path} failed on the build ${server.build}: ${answer}`);
      return answer;
    });
    server.running.add(sent);
    return sent.finally(() => server.running.delete(sent));
  }
}
