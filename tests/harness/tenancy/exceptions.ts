/** The SQL that may touch a tenant table without the brand, under the reason why. */

export const EXCEPTIONS: Record<string, RegExp[]> = {};
