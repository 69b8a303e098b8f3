// A bare HTTP/1.1 client. It shares the machine with the server, and a library's client would be
// the slower of the two: that lowers the floor, and flatters every ratio to it.
import { connect, type Socket } from 'node:net';

export interface Request {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH';
  path: string;
  apiKey?: string;
  body?: string;
  /** The caller's address, as a proxy would give it. */
  forwardedFor?: string;
}

interface Waiting {
  resolve(body: Buffer): void;
  reject(error: Error): void;
}

export class Connection {
  readonly #socket: Socket;
  #chunks: Buffer[] = [];
  /** Of the body, once the head has said how long that is. */
  #missingBytes = 0;
  #waiting: Waiting | undefined;

  constructor(port: number) {
    this.#socket = connect({ host: '127.0.0.1', port, noDelay: true })
      .on('data', (chunk) => this.#take(chunk))
      .on('error', (error) => this.#waiting?.reject(error))
      .on('close', () => this.#waiting?.reject(new Error('The server closed the connection.')));
  }

  /** One at a time. Gives the answer's body, and rejects on any status but success. */
  send({ method, path, apiKey = 'none', body = '', forwardedFor }: Request): Promise<Buffer> {
    const content =
      body && `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n`;
    const forwarding = forwardedFor ? `x-forwarded-for: ${forwardedFor}\r\n` : '';
    this.#socket.write(
      `${method} ${path} HTTP/1.1\r\nhost: localhost\r\nauthorization: Bearer ${apiKey}\r\n${forwarding}${content}\r\n${body}`,
    );
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject }));
  }

  async json<Answer>(request: Request): Promise<Answer> {
    return JSON.parse((await this.send(request)).toString()) as Answer;
  }

  close(): void {
    this.#socket.destroy();
  }

  #take(chunk: Buffer): void {
    this.#chunks.push(chunk);
    if ((this.#missingBytes -= chunk.length) > 0) return;
    const received = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks);
    const headEnd = received.indexOf('\r\n\r\n');
    if (headEnd < 0) return;
    const head = received.toString('latin1', 0, headEnd);
    const body = received.subarray(headEnd + 4);
    this.#missingBytes = Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0) - body.length;
    if (this.#missingBytes > 0) return;
    this.#chunks = [];
    if (head.startsWith('HTTP/1.1 2')) this.#waiting?.resolve(body);
    else this.#waiting?.reject(new Error(`${head.split('\r', 1)[0]}: ${body.toString()}`));
  }
}
