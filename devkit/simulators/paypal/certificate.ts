/** Signing certificates like PayPal's, made at run time so that no private key is committed. */

import { KeyObject, webcrypto } from "node:crypto";

import { X509CertificateGenerator } from "@peculiar/x509";

const ALGORITHM = {
  name: "RSASSA-PKCS1-v1_5",
  hash: "SHA-256",
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
};

export interface CertificateOptions {
  commonName: string;
  notBefore: Date;
  notAfter: Date;
}

export interface Certificate {
  pem: string;
  privateKey: KeyObject;
}

// Making an RSA key is slow, so all the certificates of one process certify the same one.
let sharedKeys: Promise<webcrypto.CryptoKeyPair> | undefined;

export async function makeCertificate(options: CertificateOptions): Promise<Certificate> {
  const keys = await (sharedKeys ??= generateKeys());
  const certificate = await X509CertificateGenerator.createSelfSigned({
    name: [{ C: ["US"] }, { O: ["Simulated PayPal"] }, { CN: [options.commonName] }],
    notBefore: options.notBefore,
    notAfter: options.notAfter,
    signingAlgorithm: ALGORITHM,
    keys,
  });
  // PayPal serves one leaf with CRLF line ends, sometimes without a last one.
  const pem = certificate.toString("pem").replaceAll("\n", "\r\n");
  return { pem, privateKey: KeyObject.from(keys.privateKey) };
}

/** A key that no certificate vouches for. */
export async function forgersKey(): Promise<KeyObject> {
  return KeyObject.from((await generateKeys()).privateKey);
}

function generateKeys(): Promise<webcrypto.CryptoKeyPair> {
  return webcrypto.subtle.generateKey(ALGORITHM, true, ["sign", "verify"]);
}
