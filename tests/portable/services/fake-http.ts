import { encodeUtf8 } from "../../../base/kernels/text.js";

/** An Http whose `answer(request)` gives `{status, headers, body}` or throws. Bodies arrive in small pieces. */
export function fakeHttp(answer, piece = 61) {
  const http = {
    requests: [],
    open: 0,
    async request(request) {
      http.requests.push(request);
      const { status = 200, headers = {}, body = "" } = answer(request);
      const text = typeof body === "string" ? body : JSON.stringify(body);
      let isOpen = true;
      http.open++;
      const close = () => {
        if (isOpen) http.open--;
        isOpen = false;
      };
      return {
        status,
        host: "service.test",
        header: (name) => headers[name],
        close,
        text: async () => (close(), text),
        async read(sink) {
          close();
          const bytes = encodeUtf8(text);
          for (let at = 0; at < bytes.length; at += piece) sink(bytes.subarray(at, at + piece));
        },
      };
    },
  };
  return http;
}
