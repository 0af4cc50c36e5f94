/** What a worker thread loads. Applications must not import this. */
export { serveRank } from './transport/worker-rank.js';
