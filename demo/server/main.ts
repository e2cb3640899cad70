import { demoServices } from './demo';
import { startServer } from './server';

const USUAL_PORT = 3000;

const port = Number(process.env.PORT || USUAL_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  process.exit(1);
}

const services = demoServices();
const server = await startServer(services, port).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error;
  console.log(`Port ${port} is not available, so the demo takes a free one.`);
  return startServer(services);
});

console.log(`
The Switchboard demo is running.

  Shop        ${server.origin}/
  Playground  ${server.origin}/playground/
  Examples    ${server.origin}/examples/

Press Ctrl+C to stop it.`);
