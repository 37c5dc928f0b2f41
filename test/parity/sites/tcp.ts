import { createServer } from 'node:net';
import { listenOnLoopback } from '../../../common/listen.ts';

/** Echoes what it gets. A message that holds "!" is followed by a close, and one that holds "~" gets a reset instead. */
export async function startEchoServer() {
  const dialogues = [];
  const server = createServer((socket) => {
    let text = '';
    let ending = 'closed';
    dialogues.push(new Promise((resolve) => socket.on('close', () => resolve(`${text} (${ending})`))));
    socket.on('error', ({ code }) => {
      ending = code;
    });
    socket.on('data', (message) => {
      text += message.toString('latin1');
      if (message.includes('~')) socket.resetAndDestroy();
      else if (message.includes('!')) socket.end(message);
      else socket.write(message);
    });
  });
  const port = await listenOnLoopback(server);
  return {
    values: { _TCP_: port },
    received: () => Promise.all(dialogues),
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
