import { readFileSync } from 'node:fs';
import { createShop } from './shop.mjs';

const { SHOP_HOST = '127.0.0.1', SHOP_PORT = '8080', SHOP_TLS } = process.env;
// SHOP_TLS names a PEM file that holds a key and its certificate.
const pem = SHOP_TLS && readFileSync(SHOP_TLS);
const shop = createShop(pem && { key: pem, cert: pem }).listen(Number(SHOP_PORT), SHOP_HOST, () => {
  console.log(`The demo shop is at ${pem ? 'https' : 'http'}://${SHOP_HOST}:${shop.address().port}`);
});
// A container's first process gets no default signal handling.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
