// Preloaded into a recorder under test, so that what a browser asks for itself never leaves this machine.
import { Socket } from 'node:net';

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const { host } = args.flat()[0];
  if (host === '127.0.0.1' || host === 'localhost') return connect.apply(this, args);
  this.connecting = true;
  process.nextTick(() => this.destroy(new Error(`${host} is not loopback`)));
  return this;
};
