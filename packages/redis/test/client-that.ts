/** An ioredis client, as far as VIN can tell, that hands each whole script to `run`. */
export const clientThat = (run) => ({
  isCluster: false,
  options: {},
  eval: run,
  evalsha: () => Promise.reject(new Error("NOSCRIPT")),
  pipeline() {},
});
