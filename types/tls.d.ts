// The parts of the SDK's TLS and arithmetic that drivers/tls uses.

declare module "bin" {
  const Bin: { comp(a: ArrayBuffer | Uint8Array, b: ArrayBuffer | Uint8Array): number };
  export default Bin;
}

declare module "crypt" {
  export class Digest {
    constructor(name: string);
    write(bytes: ArrayBuffer | Uint8Array): void;
    process(...parts: (ArrayBuffer | Uint8Array)[]): ArrayBuffer;
  }
}

declare module "modular" {
  export default class Modular {
    constructor(modulus: bigint);
    exp(base: bigint, exponent: bigint): bigint;
  }
}

declare module "pkcs1" {
  /** Reads big-endian bytes. */
  const PKCS1: { OS2IP(bytes: Uint8Array): bigint };
  export default PKCS1;
}

declare module "ecp" {
  export default class ECPoint {
    constructor(x: bigint, y: bigint);
    readonly x: bigint;
    readonly y: bigint;
  }
}

declare module "curve" {
  export default class Curve {
    constructor(name: "secp256r1" | "secp384r1");
    readonly ec: { a: bigint; b: bigint; m: bigint };
    readonly n: bigint;
    readonly orderSize: number;
  }
}

declare module "ecdsa" {
  import type Curve from "curve";
  import type ECPoint from "ecp";
  export default class ECDSA {
    constructor(key: ECPoint, curve: Curve);
    /** The signature is r and s, each as long as the curve's order. */
    verify(hash: ArrayBuffer, signature: Uint8Array): boolean;
  }
}

declare module "ssl/stream" {
  /** Reading past the end throws. */
  export default class SSLStream {
    constructor(bytes: Uint8Array);
    readonly bytesAvailable: number;
    readChars(count: number): number;
    readChunk(count: number, asView: true): Uint8Array;
  }
}

declare module "ssl/ciphersuites" {
  export interface CipherSuite {
    value: readonly number[];
  }
  const suites: readonly CipherSuite[];
  export default suites;
}

declare module "ssl/record" {
  import type { Digest } from "crypt";
  import type { CipherSuite } from "ssl/ciphersuites";
  /** The state that the SDK's protocol modules share. They add keys and counters of their own. */
  export interface Session {
    /** True for a client. */
    connectionEnd: boolean;
    protocolVersion: number;
    minProtocolVersion: number;
    maxProtocolVersion: number;
    /** The ClientHello's extensions. */
    options: Record<string, unknown>;
    traceProtocol(): void;
    putData(bytes: Uint8Array): void;
    chosenCipher?: CipherSuite;
    clientRandom?: ArrayBuffer;
    serverRandom?: ArrayBuffer;
    dhparams?: { named_curve: number; dh_Ys: ArrayBuffer };
    handshakeDigests?: { SHA256: Digest };
    /** The type of the last handshake message read. */
    handshakeProcess?: number;
    alert?: { level: number; description: number };
  }
  const record: {
    unpacketize(session: Session, record: Uint8Array): void;
    packetize(session: Session, type: number, fragment: Uint8Array): Uint8Array;
  };
  export default record;
}

declare module "ssl/handshake" {
  import type { CipherSuite } from "ssl/ciphersuites";
  import type { Session } from "ssl/record";
  import type SSLStream from "ssl/stream";
  const handshake: {
    unpacketize(session: Session, message: SSLStream): void;
    helloProtocol: { packetize(session: Session, suites: CipherSuite[], compressions: number[], type: number): Uint8Array };
    certificate: { packetize(session: Session, chain: []): Uint8Array };
    clientKeyExchange: { packetize(session: Session): Uint8Array };
    finished: { packetize(session: Session): Uint8Array };
  };
  export default handshake;
}

declare module "ssl/changecipher" {
  import type { Session } from "ssl/record";
  const changeCipher: { packetize(session: Session): Uint8Array };
  export default changeCipher;
}
