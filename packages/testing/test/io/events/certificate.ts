import { generateKeyPairSync, sign } from "node:crypto";

/** One DER element, of less than 65,536 bytes. */
function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const size = body.length;
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}
const sequence = (...parts) => der(0x30, ...parts);

const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const ecdsaWithSha256 = sequence(der(6, [0x2a, 0x86, 0x48, 0xce, 0x3d, 4, 3, 2]));
const name = sequence(der(0x31, sequence(der(6, [0x55, 4, 3]), der(0x0c, "localhost"))));
const validity = sequence(der(0x17, "700101000000Z"), der(0x18, "99991231235959Z"));
const spki = publicKey.export({ type: "spki", format: "der" });
const body = sequence(der(2, [1]), ecdsaWithSha256, name, validity, name, spki);
const signed = sequence(body, ecdsaWithSha256, der(3, [0], sign("sha256", body, privateKey)));
const lines = signed.toString("base64").replace(/.{1,64}/g, "$&\n");
const cert = `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`;

/** A self-signed certificate, without which there is no OCSP. Session events need TLS 1.2. */
export const secureServer = {
  cert,
  key: privateKey.export({ type: "pkcs8", format: "pem" }),
  maxVersion: "TLSv1.2" as const,
};
export const secureClient = { ca: cert, servername: "localhost" };
