declare namespace Cloudflare {
  interface Env {
    /** The server that has `GET /prices` and `POST /audit`. */
    ORIGIN: string;
  }
}
