/** Random identifiers in the providers' alphabets. */

import { randomInt } from "node:crypto";

function randomText(alphabet: string, length: number): string {
  return Array.from({ length }, () => alphabet.charAt(randomInt(alphabet.length))).join("");
}

export function paypalId(length = 17): string {
  return randomText("0123456789ABCDEFGHJKLMNPRSTUVWXY", length);
}

/** An account's id has no character that could be mistaken for another: no 0, 1, I or O. */
export function paypalAccountId(): string {
  return randomText("23456789ABCDEFGHJKLMNPQRSTUVWXYZ", 13);
}

export function btcpayId(length = 22): string {
  return randomText("123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz", length);
}

export function hexId(length: number): string {
  return randomText("0123456789abcdef", length);
}
